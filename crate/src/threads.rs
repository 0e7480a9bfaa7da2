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

/// Runs both: side by side, or one after the other if no thread can be started in time.
pub fn join(first: impl FnOnce(), second: impl FnOnce() + Send) {
    let second = Mutex::new(Some(second));
    let claim = || {
        if let Some(job) = second.lock().ok().and_then(|mut job| job.take()) {
            job();
        }
    };
    thread::scope(|scope| {
        let _ = thread::Builder::new().spawn_scoped(scope, claim);
        first();
        claim();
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
