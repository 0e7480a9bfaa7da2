//! Moving memory by its page tables, which takes microseconds where a copy takes milliseconds.
//!
//! `mremap` with `MREMAP_FIXED` unmaps its target first, and may still fail afterwards. So a page
//! moves in two steps. The first parks it at a free address, and meets the usual reasons to refuse
//! while nothing is at stake: an old kernel, a sandbox, or a limit.
//! The second moves that mapping, whole, over the target. If it is refused, the page is copied.

use crate::pages::HUGE_PAGE;

/// Whether this system moves pages. It needs Linux 5.7, and a sandbox or an emulator may rule it out.
pub fn is_supported() -> bool {
    #[cfg(target_os = "linux")]
    return linux::is_supported();
    #[cfg(not(target_os = "linux"))]
    false
}

/// An address at which a huge page could be parked just now, or 0. The one that an older kernel
/// would pick is not aligned, and a move to there splits the page into small ones.
pub fn find_parking() -> usize {
    #[cfg(target_os = "linux")]
    return linux::find_parking();
    #[cfg(not(target_os = "linux"))]
    0
}

/// Gives `target` the contents of `source`, which then holds anything. If it gives false, as it does
/// unless each is exactly one huge page, nothing has changed. The caller must know both to be
/// private memory, because the kernel would move a file's page too, and leave it in both places.
pub fn move_page(source: &mut [u8], target: &mut [u8], parking: usize) -> bool {
    let is_page =
        |bytes: &[u8]| bytes.len() == HUGE_PAGE && bytes.as_ptr().addr().is_multiple_of(HUGE_PAGE);
    #[cfg(target_os = "linux")]
    return is_page(source)
        && is_page(target)
        && linux::move_page(source, target, parking, linux::mremap);
    #[cfg(not(target_os = "linux"))]
    {
        let _ = (is_page, source, target, parking);
        false
    }
}

#[cfg(target_os = "linux")]
mod linux {
    use crate::pages::HUGE_PAGE;
    use libc::{MAP_ANONYMOUS, MAP_FAILED, MAP_PRIVATE, PROT_READ, PROT_WRITE, c_int, c_void};
    use libc::{MREMAP_DONTUNMAP, MREMAP_FIXED, MREMAP_MAYMOVE};
    use std::ffi::CStr;
    use std::ptr::null_mut;
    use std::sync::OnceLock;

    /// `mremap` with no change of length. The tests pass one that fails.
    type Remap = unsafe fn(from: *mut c_void, len: usize, c_int, to: *mut c_void) -> *mut c_void;

    /// The C library's wrapper may drop `to` where it is only a hint.
    pub unsafe fn mremap(
        from: *mut c_void,
        len: usize,
        flags: c_int,
        to: *mut c_void,
    ) -> *mut c_void {
        // SAFETY: the caller answers for both ranges.
        unsafe {
            libc::syscall(libc::SYS_mremap, from, len, len, flags as usize, to) as *mut c_void
        }
    }

    const READ_WRITE: c_int = PROT_READ | PROT_WRITE;
    const ZEROS: c_int = MAP_PRIVATE | MAP_ANONYMOUS;

    fn kernel_release() -> String {
        // SAFETY: the struct is all bytes, and the call ends each of its fields with a zero.
        unsafe {
            let mut names: libc::utsname = std::mem::zeroed();
            libc::uname(&mut names);
            CStr::from_ptr(names.release.as_ptr())
                .to_string_lossy()
                .into()
        }
    }

    /// These kernels use freed memory when a moved page comes back beside one that was never touched.
    /// Their commit 61f67c230a5e mends that.
    fn has_merge_fault(release: &str) -> bool {
        let mut numbers = release
            .split(|c: char| !c.is_ascii_digit())
            .map(|n| n.parse().unwrap_or(0));
        let version: [u32; 3] = std::array::from_fn(|_| numbers.next().unwrap_or(0));
        ([6, 16, 0]..[6, 18, 8]).contains(&version)
    }

    /// Whether all of the range is mapped, and none of it is locked into memory.
    fn is_mapped_and_unlocked(address: *mut c_void, len: usize) -> bool {
        // SAFETY: on anonymous memory the call does nothing but check those two things.
        unsafe { libc::msync(address, len, libc::MS_ASYNC | libc::MS_INVALIDATE) == 0 }
    }

    pub fn is_supported() -> bool {
        static SUPPORTED: OnceLock<bool> = OnceLock::new();
        *SUPPORTED.get_or_init(|| {
            if has_merge_fault(&kernel_release()) {
                return false;
            }
            // SAFETY: without `MAP_FIXED`, the call replaces no mapping.
            let page = unsafe { libc::mmap(null_mut(), 1, READ_WRITE, ZEROS, -1, 0) };
            if page == MAP_FAILED {
                return false;
            }
            // SAFETY: both mappings were made here, and nothing refers to them. The kernel checks the
            // address that it is to write to, and the names fit in any page.
            unsafe {
                let moved = mremap(page, 1, MREMAP_MAYMOVE | MREMAP_DONTUNMAP, null_mut());
                // QEMU's user mode passes the flag on, but then takes the source for unmapped and
                // later crashes. It gives itself away by refusing a call that writes there.
                let stays_mapped = libc::uname(page.cast()) == 0;
                libc::munmap(page, 1);
                moved != MAP_FAILED && moved != page && libc::munmap(moved, 1) == 0 && stays_mapped
            }
        })
    }

    pub fn find_parking() -> usize {
        let len = 2 * HUGE_PAGE;
        // SAFETY: without `MAP_FIXED`, the call replaces no mapping. Only that one is unmapped.
        unsafe {
            let free = libc::mmap(null_mut(), len, libc::PROT_NONE, ZEROS, -1, 0);
            if free == MAP_FAILED {
                return 0;
            }
            libc::munmap(free, len);
            free.addr().next_multiple_of(HUGE_PAGE)
        }
    }

    /// Both slices are whole pages, and of one length.
    pub fn move_page(source: &mut [u8], target: &mut [u8], parking: usize, remap: Remap) -> bool {
        let len = source.len();
        let (from, to) = (source.as_mut_ptr().cast(), target.as_mut_ptr().cast());
        // A move would unlock the rest of a locked mapping.
        if !is_mapped_and_unlocked(from, len) || !is_mapped_and_unlocked(to, len) {
            return false;
        }
        let hint = std::ptr::without_provenance_mut(parking);
        // SAFETY: `source` is borrowed exclusively. With this flag it stays mapped, and any bytes are
        // valid in it. Without `MREMAP_FIXED`, no other mapping is replaced, even if one is at `hint`.
        let parked = unsafe { remap(from, len, MREMAP_MAYMOVE | MREMAP_DONTUNMAP, hint) };
        if parked == MAP_FAILED {
            return false;
        }
        // SAFETY: only this call knows of `parked`, and `target` is borrowed exclusively. A call that
        // succeeds replaces it under the lock of the address space, so no other thread comes between.
        if unsafe { remap(parked, len, MREMAP_MAYMOVE | MREMAP_FIXED, to) } == MAP_FAILED {
            fill_hole(to, len);
            // SAFETY: a failed call leaves `parked` as it was, and `fill_hole` has seen to `target`.
            unsafe {
                std::ptr::copy_nonoverlapping(parked.cast::<u8>(), to.cast(), len);
                libc::munmap(parked, len);
            }
        }
        true
    }

    /// Maps the target again if a failed move has unmapped it, which takes a kernel with no memory
    /// for its own tables. A mapping that another thread has put over the whole of it in that instant
    /// cannot be told from the old one.
    fn fill_hole(address: *mut c_void, len: usize) {
        let flags = ZEROS | libc::MAP_FIXED_NOREPLACE;
        // SAFETY: with this flag, the call replaces no mapping.
        let filled = unsafe { libc::mmap(address, len, READ_WRITE, flags, -1, 0) } == address;
        if !filled && !is_mapped_and_unlocked(address, len) {
            // To go on would leave an `ArrayBuffer` over memory that is gone, or is someone else's.
            std::process::abort();
        }
    }

    #[cfg(test)]
    mod tests {
        use super::*;

        unsafe fn refuse(_: *mut c_void, _: usize, _: c_int, _: *mut c_void) -> *mut c_void {
            MAP_FAILED
        }

        /// Fails the second step: after it has unmapped the target, if `HOLE` is set.
        unsafe fn refuse_fixed<const HOLE: bool>(
            from: *mut c_void,
            len: usize,
            flags: c_int,
            to: *mut c_void,
        ) -> *mut c_void {
            // SAFETY: the caller answers for both ranges, as for the real call.
            unsafe {
                if flags & MREMAP_FIXED == 0 {
                    return mremap(from, len, flags, to);
                }
                if HOLE {
                    libc::munmap(to, len);
                }
            }
            MAP_FAILED
        }

        #[test]
        fn knows_the_kernels_with_the_merge_fault() {
            for release in ["6.16.0", "6.17.0-8-generic", "6.18.7-arch1-1"] {
                assert!(has_merge_fault(release));
            }
            for release in ["", "5.15.0-1", "6.15.11", "6.18.8", "6.19", "7.0.1+"] {
                assert!(!has_merge_fault(release));
            }
        }

        #[test]
        fn a_page_is_parked_where_it_is_asked_to_be() {
            /// The kernel would not pick an address so far from all others by itself.
            const PARKING: usize = 1 << 30;
            unsafe fn watch(
                from: *mut c_void,
                len: usize,
                flags: c_int,
                to: *mut c_void,
            ) -> *mut c_void {
                assert!(flags & MREMAP_FIXED == 0 || from.addr() == PARKING);
                // SAFETY: the caller answers for both ranges, as for the real call.
                unsafe { mremap(from, len, flags, to) }
            }
            let found = find_parking();
            assert!(found != 0 && found.is_multiple_of(HUGE_PAGE));
            let mut memory = vec![1u8; 3 * HUGE_PAGE];
            let start = memory.as_ptr().align_offset(HUGE_PAGE);
            let (source, target) = memory[start..][..2 * HUGE_PAGE].split_at_mut(HUGE_PAGE);
            assert!(!is_supported() || move_page(source, target, PARKING, watch));
        }

        #[test]
        fn the_contents_survive_every_failure() {
            let calls: [(Remap, bool); 4] = [
                (mremap, true),
                (refuse, false),
                (refuse_fixed::<false>, true),
                (refuse_fixed::<true>, true),
            ];
            for (remap, moves) in calls {
                if moves && !is_supported() {
                    continue;
                }
                let mut memory = vec![1u8; 4 * HUGE_PAGE];
                let start = memory.as_ptr().align_offset(HUGE_PAGE);
                let (source, rest) = memory[start..].split_at_mut(HUGE_PAGE);
                source.fill(7);
                let (target, after) = rest.split_at_mut(HUGE_PAGE);
                assert_eq!(move_page(source, target, find_parking(), remap), moves);
                let (holder, other) = if moves { (target, 0) } else { (source, 7) };
                assert!(holder.iter().all(|&byte| byte == 7));
                assert!(after.iter().all(|&byte| byte == 1));
                assert_eq!(memory[start], other);
            }
        }
    }
}
