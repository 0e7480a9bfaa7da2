//! Advice to the kernel about large blocks. Page faults, not copying, are most of what growth
//! costs. Only Linux takes the advice.

use crate::maps;
use std::ops::Range;

pub const HUGE_PAGE: usize = 2 << 20;

enum Advice {
    PreferHuge,
    Release,
    WipeOnFork,
    KeepOnFork,
}

/// Asks for 2 MB pages, which fault 512 times less often. Call it before the block is touched.
pub fn prefer_huge<T>(block: &mut [T]) {
    advise(block, Advice::PreferHuge, HUGE_PAGE);
}

/// Whether the block has whole pages of that size, and all are private anonymous memory. An
/// allocator may hand out pages of a file instead, which stay tied to their place in it.
pub fn are_private<T>(block: &mut [T], page: usize) -> bool {
    // Linux refuses this advice for any other memory. Unlike a search of `/proc/self/maps`, it
    // takes no longer in a process with many mappings.
    let accepted = advise(block, Advice::WipeOnFork, page);
    // Even a refusal may have marked a part of the block.
    advise(block, Advice::KeepOnFork, page);
    // gVisor and kernels before 4.14 refuse it for all memory, so a refusal settles nothing.
    accepted || whole_pages(block, page).is_some_and(maps::is_private)
}

/// The size of the pages in which a block is released.
pub fn release_unit<T>(block: &[T]) -> usize {
    // The smaller is a multiple of every base page size. The allocator soon reuses a short block,
    // which would then only fault again.
    if size_of_val(block) > HUGE_PAGE {
        64 << 10
    } else {
        HUGE_PAGE
    }
}

/// Hands back a block's pages, which must be private, now rather than at the next garbage
/// collection. The block stays valid, but any part of it may read as zero afterwards.
pub fn release<T: bytemuck::Pod>(block: &mut [T]) {
    advise(block, Advice::Release, release_unit(block));
}

/// The addresses of the pages of that size that lie wholly inside the block, if any do.
fn whole_pages<T>(block: &[T], page: usize) -> Option<Range<usize>> {
    let base = block.as_ptr().addr();
    let start = base.next_multiple_of(page);
    let end = (base + size_of_val(block)) / page * page;
    (start < end).then_some(start..end)
}

/// Whether the block has whole pages of that size, and the kernel took the advice for them.
#[cfg(target_os = "linux")]
fn advise<T>(block: &mut [T], advice: Advice, page: usize) -> bool {
    let advice = match advice {
        Advice::PreferHuge => libc::MADV_HUGEPAGE,
        Advice::Release => libc::MADV_DONTNEED,
        Advice::WipeOnFork => libc::MADV_WIPEONFORK,
        Advice::KeepOnFork => libc::MADV_KEEPONFORK,
    };
    let Some(pages) = whole_pages(block, page) else {
        return false;
    };
    let start = block
        .as_mut_ptr()
        .cast::<libc::c_void>()
        .with_addr(pages.start);
    // SAFETY: the range is whole pages inside `block`, which is borrowed exclusively. No advice
    // unmaps them, and `Release`, which zeroes them, is given only for `Pod` elements. A child that
    // another thread forks meanwhile has no copy of this thread, which alone uses the block.
    unsafe { libc::madvise(start, pages.len(), advice) == 0 }
}

#[cfg(not(target_os = "linux"))]
fn advise<T>(_: &mut [T], _: Advice, _: usize) -> bool {
    false
}

#[test]
fn advice_stays_inside_the_block() {
    let mut bytes = vec![7u8; 9 << 20];
    let end = bytes.len() - 1;
    prefer_huge(&mut bytes);
    assert!(bytes.iter().all(|&byte| byte == 7));
    release(&mut bytes[1..end]);
    assert_eq!((bytes[0], bytes[end]), (7, 7));
    assert_eq!(bytes.contains(&0), cfg!(target_os = "linux"));
}
