//! The sort of each element type. O(n log n) at worst, and in place if memory is short.
//!
//! Bytes and shorts are counted. Every wider type is mapped onto one of three key types for the
//! vectorised merge and quicksort.

use super::key::{flip_float, sort_flipped};
use super::runs;
use crate::element::Element;
use crate::isa::Isa;
use crate::scratch::scratch;
use crate::search::{End, position};
use bytemuck::cast_slice_mut;

pub trait Sort: Element {
    fn sort(isa: Isa, items: &mut [Self]);
}

macro_rules! counted {
    ($($type:ty: $ways:literal),*) => {$(
        impl Sort for $type {
            fn sort(_: Isa, items: &mut [Self]) {
                const VALUES: usize = 1 << <$type>::BITS;
                let table = (items.len() >= VALUES / 4).then(|| scratch(VALUES, [0usize; $ways]));
                let Some(Ok(mut counts)) = table else {
                    return items.sort_unstable();
                };
                let mut tally = |group: &[Self]| {
                    for (way, item) in group.iter().enumerate() {
                        counts[usize::from(item.abs_diff(<$type>::MIN))][way] += 1;
                    }
                };
                let (groups, rest) = items.as_chunks::<$ways>();
                groups.iter().for_each(|group| tally(group));
                tally(rest);
                let mut start = 0;
                for (value, ways) in (<$type>::MIN..=<$type>::MAX).zip(&counts) {
                    let count: usize = ways.iter().sum();
                    items[start..start + count].fill(value);
                    start += count;
                }
            }
        }
    )*};
}
// Neighbours take turns among several counters, or each of a run would wait for the one before.
// A short's table is too large for that.
counted!(i8: 4, u8: 4, i16: 1, u16: 1);

/// Moves the elements that `pick` accepts to the end, and returns the others and them.
fn set_aside<T: Copy>(
    isa: Isa,
    items: &mut [T],
    pick: impl Fn(T) -> bool + Copy,
) -> (&mut [T], &mut [T]) {
    let first = position(isa, items, End::Front, pick).unwrap_or(items.len());
    let mut others = first;
    for at in first..items.len() {
        let is_other = !pick(items[at]);
        items.swap(others, at);
        others += usize::from(is_other);
    }
    items.split_at_mut(others)
}

impl Sort for i32 {
    fn sort(isa: Isa, items: &mut [Self]) {
        runs::sort(isa, items);
    }
}

impl Sort for i64 {
    fn sort(isa: Isa, items: &mut [Self]) {
        runs::sort(isa, items);
    }
}

impl Sort for u32 {
    fn sort(isa: Isa, items: &mut [Self]) {
        sort_flipped(
            cast_slice_mut(items),
            |key| key ^ i32::MIN,
            |keys| i32::sort(isa, keys),
        );
    }
}

impl Sort for u64 {
    fn sort(isa: Isa, items: &mut [Self]) {
        sort_flipped(
            cast_slice_mut(items),
            |key| key ^ i64::MIN,
            |keys| i64::sort(isa, keys),
        );
    }
}

impl Sort for f32 {
    fn sort(isa: Isa, items: &mut [Self]) {
        let (numbers, _) = set_aside(isa, items, f32::is_nan);
        sort_flipped(cast_slice_mut(numbers), flip_float, |keys| {
            i32::sort(isa, keys)
        });
    }
}

/// Doubles are compared as doubles, because AVX2 has no minimum of 64-bit integers. That cannot
/// place NaN or -0, so those wait outside.
impl Sort for f64 {
    fn sort(isa: Isa, items: &mut [Self]) {
        let is_odd = |x: f64| x.is_nan() | (x.to_bits() == (-0.0f64).to_bits());
        let (plain, odd) = set_aside(isa, items, is_odd);
        let (zeros, _) = set_aside(isa, odd, f64::is_nan);
        runs::sort(isa, plain);
        if !zeros.is_empty() {
            let (negatives, end) = (
                plain.partition_point(|&x| x < 0.0),
                plain.len() + zeros.len(),
            );
            let zeros = zeros.len();
            items[negatives..end].rotate_right(zeros);
        }
    }
}
