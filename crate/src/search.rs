//! Linear search from either end, with the equality of `Array.prototype.includes`.
//!
//! Each block is tested with no early exit, which the compiler turns into vector compares for
//! whichever instruction set `Isa::run` selects. Only a block with a hit is walked.

use crate::element::Element;
use crate::isa::{Isa, split_at_cache_line};

const BLOCK_BYTES: usize = 512;

#[derive(Clone, Copy, Debug)]
pub enum End {
    Front,
    Back,
}

/// The index of the match nearest to `end`.
pub fn find<T: Element>(isa: Isa, items: &[T], needle: T, end: End) -> Option<usize> {
    if needle.is_nan() {
        position(isa, items, end, T::is_nan)
    } else {
        position(isa, items, end, move |item| item == needle)
    }
}

pub fn position<T: Copy>(
    isa: Isa,
    items: &[T],
    end: End,
    hit: impl Fn(T) -> bool + Copy,
) -> Option<usize> {
    isa.run(
        #[inline(always)]
        move || match end {
            End::Front => first(items, hit),
            End::Back => last(items, hit),
        },
    )
}

#[inline(always)]
fn any<T: Copy>(block: &[T], hit: impl Fn(T) -> bool) -> bool {
    if size_of::<T>() == 8 {
        // The compiler would pack these wide masks into bytes, which costs more than the loads.
        return block.iter().map(|&item| u64::from(hit(item))).sum::<u64>() > 0;
    }
    let mut found = false;
    for &item in block {
        found |= hit(item);
    }
    found
}

#[inline(always)]
fn first<T: Copy>(items: &[T], hit: impl Fn(T) -> bool + Copy) -> Option<usize> {
    let (edge, body) = split_at_cache_line(items);
    let mut start = 0;
    if !any(edge, hit) {
        start = edge.len();
        for block in body.chunks_exact(BLOCK_BYTES / size_of::<T>()) {
            if any(block, hit) {
                break;
            }
            start += block.len();
        }
    }
    let rest = &items[start..items.len().min(start + BLOCK_BYTES / size_of::<T>())];
    if !any(rest, hit) {
        return None;
    }
    rest.iter().position(|&item| hit(item)).map(|at| start + at)
}

#[inline(always)]
fn last<T: Copy>(items: &[T], hit: impl Fn(T) -> bool + Copy) -> Option<usize> {
    let (edge, body) = split_at_cache_line(items);
    let blocks = body.chunks_exact(BLOCK_BYTES / size_of::<T>());
    let mut end = items.len();
    if !any(blocks.remainder(), hit) {
        end -= blocks.remainder().len();
        for block in blocks.rev() {
            if any(block, hit) {
                break;
            }
            end -= block.len();
        }
        if end == edge.len() && !any(edge, hit) {
            return None;
        }
    }
    items[..end].iter().rposition(|&item| hit(item))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::element::{for_each_type, random};

    fn agrees<T: Element>(items: &[T], needle: T) {
        let hit = |item: &T| *item == needle || (item.is_nan() && needle.is_nan());
        let naive = (items.iter().position(hit), items.iter().rposition(hit));
        for isa in Isa::available() {
            let found = (
                find(isa, items, needle, End::Front),
                find(isa, items, needle, End::Back),
            );
            assert_eq!(
                found,
                naive,
                "{isa:?}, {needle:?} in {} elements",
                items.len()
            );
        }
    }

    #[test]
    fn matches_naive_search_at_every_short_length_and_alignment() {
        fn check<T: Element>() {
            let (line, block) = (64 / size_of::<T>(), BLOCK_BYTES / size_of::<T>());
            let mut rng = fastrand::Rng::with_seed(1);
            let one = bytemuck::pod_read_unaligned(&[1; 8][..size_of::<T>()]);
            let mut backing = vec![one; 2 * block + 3 * line];
            for start in 0..line {
                for len in 0..2 * block + 2 * line {
                    // The needle surrounds the slice, so a read past either end finds it.
                    backing.fill(one);
                    let items = &mut backing[start..start + len];
                    items.fill(T::zeroed());
                    agrees(items, one);
                    for _ in 0..len.min(2) {
                        items[rng.usize(..len)] = one;
                        agrees(items, one);
                    }
                }
            }
        }
        for_each_type!(check);
    }

    #[test]
    fn finds_a_needle_at_every_position() {
        fn check<T: Element>() {
            let items = random::<T>(&mut fastrand::Rng::with_seed(2), 1500);
            items.iter().for_each(|&needle| agrees(&items, needle));
        }
        for_each_type!(check);
    }

    #[test]
    fn zeros_are_equal_and_so_are_nans() {
        let items = [1.0, -0.0, -f64::NAN];
        assert_eq!(find(Isa::best(), &items, 0.0, End::Front), Some(1));
        assert_eq!(find(Isa::best(), &items, f64::NAN, End::Back), Some(2));
    }
}
