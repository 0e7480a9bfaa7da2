//! The sort of each element type. Always in place, and O(n log n) at worst.
//!
//! Bytes and shorts are counted. Every wider type is mapped onto one of three key types for the
//! vectorised quicksort.

use super::dispatch::Dispatch;
use super::key::{flip_float, sort_flipped};
use crate::element::Element;
use crate::isa::Isa;
use crate::scratch::scratch;
use crate::search::{End, position};
use bytemuck::cast_slice_mut;

pub trait Sort: Element {
    fn sort(isa: Isa, items: &mut [Self]);
}

macro_rules! counted {
    ($($type:ty),*) => {$(
        impl Sort for $type {
            fn sort(_: Isa, items: &mut [Self]) {
                const VALUES: usize = 1 << <$type>::BITS;
                let table = (items.len() >= VALUES / 4).then(|| scratch(VALUES, 0usize));
                let Some(Ok(mut counts)) = table else {
                    return items.sort_unstable();
                };
                for item in &*items {
                    counts[usize::from(item.abs_diff(<$type>::MIN))] += 1;
                }
                let mut start = 0;
                for (value, count) in (<$type>::MIN..=<$type>::MAX).zip(counts) {
                    items[start..start + count].fill(value);
                    start += count;
                }
            }
        }
    )*};
}
counted!(i8, u8, i16, u16);

/// Moves the elements that `pick` accepts to the end, and returns the others and them.
fn set_aside<T: Copy>(
    isa: Isa,
    items: &mut [T],
    pick: impl Fn(T) -> bool + Copy,
) -> (&mut [T], &mut [T]) {
    let first = position(isa, items, End::Front, pick).unwrap_or(items.len());
    let mut others = first;
    for at in first..items.len() {
        if !pick(items[at]) {
            items.swap(others, at);
            others += 1;
        }
    }
    items.split_at_mut(others)
}

impl Sort for i32 {
    fn sort(isa: Isa, items: &mut [Self]) {
        Self::quicksort(isa, items);
    }
}

impl Sort for i64 {
    fn sort(isa: Isa, items: &mut [Self]) {
        Self::quicksort(isa, items);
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
        let (numbers, _) = set_aside(isa, items, f64::is_nan);
        let (plain, zeros) = set_aside(isa, numbers, |x| x.to_bits() == (-0.0f64).to_bits());
        Self::quicksort(isa, plain);
        let (negatives, zeros) = (plain.partition_point(|&x| x < 0.0), zeros.len());
        if zeros > 0 {
            numbers[negatives..].rotate_right(zeros);
        }
    }
}
