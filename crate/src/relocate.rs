//! Moving a list to another block: by its pages where that can be done, and else by copying.

use crate::buffer::Gap;
use crate::pages::{self, HUGE_PAGE};
use crate::{remap, threads};
use bytemuck::{Pod, cast_slice_mut};

/// A large copy into new memory waits mostly for the kernel to clear pages, which two cores do
/// twice as fast.
const PARALLEL_FROM_BYTES: usize = 4 << 20;

/// Moves the list to `target` with the gap already open, so each element moves once, and returns
/// the new head. With `discard`, `source` is given up and its contents may be lost.
pub fn relocate<T: Pod>(source: &mut [T], target: &mut [T], gap: Gap, discard: bool) -> usize {
    let head = gap.balanced_head(target.len() - gap.len - gap.count);
    let discard = discard && pages::are_private(source, pages::release_unit(source));
    let (front, back) = source[gap.head..][..gap.len].split_at_mut(gap.index);
    for (part, at) in [(front, head), (back, head + gap.index + gap.count)] {
        let to = cast_slice_mut(&mut target[at..][..part.len()]);
        transfer(cast_slice_mut(part), to, discard);
    }
    if discard {
        pages::release(source);
    }
    head
}

/// `spare` is a block of one huge page more than the list needs. This gives the index at which to
/// cut the target from it, so that the longer side of the gap keeps its offset within a huge page.
pub fn aligned_start<T>(source: &[T], spare: &[T], gap: Gap) -> Option<usize> {
    let width = size_of::<T>();
    let free = spare
        .len()
        .checked_sub(HUGE_PAGE / width + gap.len + gap.count)?;
    let shift = if 2 * gap.index >= gap.len {
        0
    } else {
        gap.count
    };
    let from = source.as_ptr().addr() + gap.head * width;
    let to = spare.as_ptr().addr() + (gap.balanced_head(free) + shift) * width;
    Some(from.wrapping_sub(to) % HUGE_PAGE / width)
}

/// With `discard`, the pages of `source` are known to be private.
fn transfer(source: &mut [u8], target: &mut [u8], discard: bool) {
    let in_step = source.as_ptr().addr() % HUGE_PAGE == target.as_ptr().addr() % HUGE_PAGE;
    let remaps =
        discard && in_step && remap::is_supported() && pages::are_private(target, HUGE_PAGE);
    if remaps || source.len() < PARALLEL_FROM_BYTES || threads::available() < 2 {
        return page_by_page(source, target, discard, remaps.then(remap::find_parking));
    }
    let (low, high) = source.split_at_mut(source.len() / 2);
    let (to_low, to_high) = target.split_at_mut(low.len());
    threads::join(
        || page_by_page(low, to_low, discard, None),
        || page_by_page(high, to_high, discard, None),
    );
}

/// Pages move if there is `parking`. Each one that is copied is released before the next, so
/// the list is never in memory twice.
fn page_by_page(
    mut source: &mut [u8],
    mut target: &mut [u8],
    discard: bool,
    parking: Option<usize>,
) {
    while !source.is_empty() {
        let len = (HUGE_PAGE - source.as_ptr().addr() % HUGE_PAGE).min(source.len());
        let (from, to);
        (from, source) = source.split_at_mut(len);
        (to, target) = target.split_at_mut(len);
        if !parking.is_some_and(|parking| remap::move_page(from, to, parking)) {
            to.copy_from_slice(from);
            if discard {
                pages::release(from);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::buffer::tests::{ROOM, assert_open, block, every_gap};

    #[test]
    fn relocates_around_every_gap() {
        for gap in every_gap() {
            let mut target = vec![usize::MAX; ROOM + 4];
            let head = relocate(&mut block(), &mut target, gap, true);
            assert_open(&target, head, gap);
        }
    }

    #[test]
    fn relocates_a_large_list_in_step_or_not() {
        let (head, len, count) = (77, 3_000_001, 5);
        let room = len + 100;
        for index in [0, len / 3, len / 2, len] {
            for (offset, discard) in [(0, true), (0, false), (1, true)] {
                let gap = Gap {
                    head,
                    len,
                    index,
                    count,
                };
                let mut source: Vec<usize> = (0..head + len).collect();
                let mut spare = vec![0; room + HUGE_PAGE / size_of::<usize>()];
                let start = aligned_start(&source, &spare, gap).unwrap() + offset;
                let target = &mut spare[start..][..room];
                let next = relocate(&mut source, target, gap, discard);
                assert_open(target, next, gap);
                assert!(discard || source.iter().copied().eq(0..head + len));

                let (kept, moved) = if 2 * index >= len {
                    (0, 0)
                } else {
                    (index, index + count)
                };
                let [from, to] = [&source[head + kept], &target[next + moved]]
                    .map(|item| std::ptr::from_ref(item).addr() % HUGE_PAGE);
                assert_eq!(from == to, offset == 0);
            }
        }
    }

    /// Five huge pages of sevens. From the page `from` on, they are a file's, mapped with `flags`.
    #[cfg(target_os = "linux")]
    fn pages_of_a_file(from: usize, flags: libc::c_int) -> (&'static mut [u8], std::fs::File) {
        use std::os::fd::FromRawFd;
        let memory = vec![0u8; 6 * HUGE_PAGE].leak();
        let start = memory.as_ptr().align_offset(HUGE_PAGE);
        let block = &mut memory[start..][..5 * HUGE_PAGE];
        let tail = &mut block[from * HUGE_PAGE..];
        // SAFETY: the descriptor is new. The file is long enough, and replaces only whole pages of
        // memory that is never freed.
        let file = unsafe {
            let fd = libc::memfd_create(c"pages".as_ptr(), 0);
            let file = std::fs::File::from_raw_fd(fd);
            file.set_len(tail.len() as u64).unwrap();
            let (at, access) = (tail.as_mut_ptr().cast(), libc::PROT_READ | libc::PROT_WRITE);
            let mapped = libc::mmap(at, tail.len(), access, flags | libc::MAP_FIXED, fd, 0);
            assert!(tail.is_empty() || mapped == at);
            file
        };
        block.fill(7);
        (block, file)
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn the_pages_of_a_file_are_neither_moved_nor_released() {
        use std::io::Read;
        for flags in [libc::MAP_SHARED, libc::MAP_PRIVATE] {
            for (source_from, target_from) in [(0, 0), (0, 5), (3, 5), (5, 0), (5, 3)] {
                let (source, _) = pages_of_a_file(source_from, flags);
                let (target, mut file) = pages_of_a_file(target_from, flags);
                source.fill(1);
                let gap = Gap {
                    head: 0,
                    len: source.len(),
                    index: source.len(),
                    count: 0,
                };
                relocate(source, target, gap, true);
                assert!(target.iter().all(|&byte| byte == 1));
                assert!(source_from == 5 || source.iter().all(|&byte| byte == 1));
                source.fill(2);
                assert!(target.iter().all(|&byte| byte == 1));
                let mut stored = Vec::new();
                file.read_to_end(&mut stored).unwrap();
                let expected = u8::from(flags == libc::MAP_SHARED);
                assert!(stored.iter().all(|&byte| byte == expected));
            }
        }
    }

    #[test]
    fn a_spare_block_without_the_extra_page_has_no_start() {
        let gap = every_gap().last().unwrap();
        assert_eq!(aligned_start(&block(), &block(), gap), None);
    }
}
