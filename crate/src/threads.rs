//! Sharing one large operation among cores. The caller waits, so no thread outlives its call.

use std::sync::{Mutex, OnceLock};
use std::thread;

/// Memory bandwidth runs out at about this many.
const MAX_THREADS: usize = 8;

/// How many threads are worth using. It respects CPU affinity and container limits.
pub fn available() -> usize {
    static CORES: OnceLock<usize> = OnceLock::new();
    let cores = || thread::available_parallelism().map_or(1, usize::from);
    (*CORES.get_or_init(cores)).min(MAX_THREADS)
}

/// glibc aborts the process if a thread gets its stack but then cannot allocate its locals, so
/// none is started near an address space limit. malloc never keeps a block this large cached.
fn has_headroom() -> bool {
    let mut probe = Vec::<u8>::new();
    let reserved = probe.try_reserve_exact(40 << 20).is_ok();
    std::hint::black_box(probe);
    reserved
}

/// Runs both: side by side, or one after the other if no thread can be started in time.
pub fn join(first: impl FnOnce(), second: impl FnOnce() + Send) {
    let second = Mutex::new(Some(second));
    let claim = || {
        if let Some(job) = second.lock().ok().and_then(|mut job| job.take()) {
            job();
        }
    };
    thread::scope(|scope| {
        let helper = has_headroom().then(|| thread::Builder::new().spawn_scoped(scope, claim));
        first();
        claim();
        // The scope alone would not wait for the thread to exit, and Node may unload this library.
        if let Some(Err(panic)) = helper.and_then(Result::ok).map(|helper| helper.join()) {
            std::panic::resume_unwind(panic);
        }
    });
}

#[test]
fn join_runs_each_job_once() {
    let (mut first, mut second) = (0, 0);
    for _ in 0..100 {
        join(|| first += 1, || second += 1);
    }
    assert_eq!((first, second), (100, 100));
}
