//! Which of the process's JavaScript threads have died. A shared list's lock names its holder by
//! one of these ids. The record is private memory, so no write from JavaScript can reach it.

use std::collections::BTreeSet;
use std::hash::{BuildHasher, RandomState};
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

/// Ids run from 1 to this, which fits in the lock's word beside its flags.
const LAST_ID: u32 = (1 << 29) - 1;

struct Threads {
    /// It is random, so that another copy of this library in the process gives out other ids.
    offset: u32,
    enrolled: u32,
    living: BTreeSet<u32>,
}

impl Threads {
    fn starting_at(offset: u32) -> Self {
        Self {
            offset: offset % LAST_ID,
            enrolled: 0,
            living: BTreeSet::new(),
        }
    }

    fn enrol(&mut self) -> Option<u32> {
        if self.enrolled == LAST_ID {
            return None;
        }
        let id = (self.offset + self.enrolled) % LAST_ID + 1;
        self.enrolled += 1;
        self.living.insert(id);
        Some(id)
    }

    fn has_died(&self, id: u32) -> bool {
        (1..=LAST_ID).contains(&id)
            && (id - 1 + LAST_ID - self.offset) % LAST_ID < self.enrolled
            && !self.living.contains(&id)
    }
}

fn threads() -> MutexGuard<'static, Threads> {
    static THREADS: LazyLock<Mutex<Threads>> =
        LazyLock::new(|| Mutex::new(Threads::starting_at(RandomState::new().hash_one(0) as u32)));
    THREADS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Node unloads a library with the last worker that uses it, and the record would go too. With glibc
/// the linker's `nodelete` prevents that, musl unloads nothing, and macOS keeps a library that has
/// thread-local variables.
#[cfg(windows)]
fn stay_loaded() {
    use std::ffi::c_void;
    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn GetModuleHandleExW(flags: u32, address: *const c_void, module: *mut *mut c_void) -> i32;
    }
    const PIN: u32 = 1;
    const FROM_ADDRESS: u32 = 4;
    let mut module = std::ptr::null_mut();
    // SAFETY: with `FROM_ADDRESS`, the address only names this library, and is not read. The call
    // writes to `module` alone.
    unsafe {
        GetModuleHandleExW(
            PIN | FROM_ADDRESS,
            stay_loaded as *const c_void,
            &mut module,
        )
    };
}

/// A new id for a living thread, unless all have been given out.
pub fn enrol() -> Option<u32> {
    #[cfg(windows)]
    stay_loaded();
    threads().enrol()
}

pub fn record_death(id: u32) {
    threads().living.remove(&id);
}

/// It is false for an id that was not given out here.
pub fn has_died(id: u32) -> bool {
    threads().has_died(id)
}

#[test]
fn only_an_enrolled_thread_can_die() {
    for offset in [0, 7, LAST_ID - 1] {
        let mut threads = Threads::starting_at(offset);
        let [first, second] = [(); 2].map(|()| threads.enrol().unwrap());
        threads.living.remove(&second);
        assert!(threads.has_died(second));
        for id in [0, first, second + 1, LAST_ID + 1, u32::MAX] {
            assert!(!threads.has_died(id));
        }
    }
}
