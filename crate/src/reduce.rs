//! Sum, minimum and maximum, written as loops that the compiler vectorises.

use crate::element::{Element, Scalar};
use crate::isa::{Isa, split_at_cache_line};
use crate::search::{End, position};

pub trait Sum: Element {
    /// Exact for integers until the one rounding to a number; pairwise for floats.
    fn sum(isa: Isa, items: &[Self]) -> Scalar;
}

/// Each element is summed as two halves in lanes of its own width, which is several times faster
/// than widening it. A chunk is short enough that neither total overflows.
macro_rules! integer_sums {
    ($($type:ty => $lane:ty, $finish:expr;)*) => {$(
        impl Sum for $type {
            fn sum(isa: Isa, items: &[Self]) -> Scalar {
                const HALF: u32 = <$lane>::BITS / 2;
                $finish(isa.run(#[inline(always)] || {
                    let mut total = 0i128;
                    for chunk in items.chunks(1 << 14) {
                        let (mut high, mut low): ($lane, $lane) = (0, 0);
                        for &item in chunk {
                            high += <$lane>::from(item) >> HALF;
                            low += <$lane>::from(item) & ((1 << HALF) - 1);
                        }
                        total += (i128::from(high) << HALF) + i128::from(low);
                    }
                    total
                }))
            }
        }
    )*};
}

fn rounded(total: i128) -> Scalar {
    Scalar::Number(total as f64)
}

integer_sums! {
    i8 => i32, rounded;
    u8 => u32, rounded;
    i16 => i32, rounded;
    u16 => u32, rounded;
    i32 => i32, rounded;
    u32 => u32, rounded;
    i64 => i64, Scalar::BigInt;
    u64 => u64, Scalar::BigInt;
}

impl Sum for f32 {
    fn sum(isa: Isa, items: &[Self]) -> Scalar {
        Scalar::Number(pairwise(isa, items) + 0.0)
    }
}

impl Sum for f64 {
    fn sum(isa: Isa, items: &[Self]) -> Scalar {
        Scalar::Number(pairwise(isa, items) + 0.0)
    }
}

const COLUMNS: usize = 32;
const LEAF: usize = 8 * COLUMNS;

/// The TypeScript backend adds in exactly this order, so that both round alike.
fn pairwise<T: Copy + Into<f64>>(isa: Isa, items: &[T]) -> f64 {
    if let Ok(leaf) = items.try_into() {
        return isa.run(
            #[inline(always)]
            || leaf_sum(leaf),
        );
    }
    let middle = match *items {
        [] => return 0.0,
        [a] => return a.into(),
        [a, b] => return a.into() + b.into(),
        [a, b, c] => return a.into() + b.into() + c.into(),
        [a, b, c, d] => return (a.into() + b.into()) + (c.into() + d.into()),
        _ if items.len() < LEAF => items.len().div_ceil(8) * 4,
        _ => items.len().div_ceil(2 * LEAF) * LEAF,
    };
    pairwise(isa, &items[..middle]) + pairwise(isa, &items[middle..])
}

#[inline(always)]
fn leaf_sum<T: Copy + Into<f64>>(leaf: &[T; LEAF]) -> f64 {
    let mut sums = [0.0; COLUMNS];
    for (column, sum) in sums.iter_mut().enumerate() {
        let row = |row: usize| -> f64 { leaf[row * COLUMNS + column].into() };
        *sum = ((row(0) + row(1)) + (row(2) + row(3))) + ((row(4) + row(5)) + (row(6) + row(7)));
    }
    for half in [16, 8, 4, 2, 1] {
        for column in 0..half {
            sums[column] += sums[column + half];
        }
    }
    sums[0]
}

/// The least element as `Math.min` has it: NaN if there is one, and -0 below 0.
pub fn min<T: Element>(isa: Isa, items: &[T]) -> Option<T> {
    extreme(isa, items, -0.0, |a, b| a < b)
}

/// The greatest element as `Math.max` has it.
pub fn max<T: Element>(isa: Isa, items: &[T]) -> Option<T> {
    extreme(isa, items, 0.0, |a, b| a > b)
}

fn extreme<T: Element>(
    isa: Isa,
    items: &[T],
    winning_zero: f64,
    beats: impl Fn(T, T) -> bool + Copy,
) -> Option<T> {
    let first = *items.first()?;
    let (best, any_nan) = isa.run(
        #[inline(always)]
        || scan(items, first, beats),
    );
    let exact = if any_nan {
        position(isa, items, End::Front, T::is_nan)
    } else if T::FLOAT && best == T::zeroed() {
        // Comparisons cannot tell the two zeros apart.
        position(
            isa,
            items,
            End::Front,
            move |item| matches!(item.to_scalar(), Scalar::Number(x) if x.to_bits() == winning_zero.to_bits()),
        )
    } else {
        None
    };
    Some(exact.map_or(best, |at| items[at]))
}

#[inline(always)]
fn scan<T: Element>(items: &[T], first: T, beats: impl Fn(T, T) -> bool) -> (T, bool) {
    let pick = |best, item| if beats(item, best) { item } else { best };
    if !T::FLOAT {
        return (items.iter().copied().fold(first, pick), false);
    }
    // The compiler may not reorder float comparisons, so the independent columns are spelled out.
    let (edge, body) = split_at_cache_line(items);
    let (rows, tail) = body.as_chunks::<COLUMNS>();
    let mut columns = [first; COLUMNS];
    let mut any_nan = false;
    for row in rows {
        for (best, &item) in columns.iter_mut().zip(row) {
            *best = pick(*best, item);
        }
        let (left, right) = row.split_at(COLUMNS / 2);
        for (a, b) in left.iter().zip(right) {
            any_nan |= a.is_nan() | b.is_nan();
        }
    }
    let mut best = first;
    for part in [edge, tail, &columns] {
        for &item in part {
            best = pick(best, item);
            any_nan |= item.is_nan();
        }
    }
    (best, any_nan)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::element::{for_each_type, random};

    fn every_slice<T>(backing: &[T], mut check: impl FnMut(Isa, &[T])) {
        for start in 0..64 / size_of::<T>() {
            for end in start..=backing.len() {
                Isa::available().for_each(|isa| check(isa, &backing[start..end]));
            }
        }
    }

    #[test]
    fn integer_sums_are_exact() {
        fn check<T: Sum + Into<i128>>() {
            let agrees = |isa, items: &[T]| {
                let exact = items.iter().map(|&item| item.into()).sum();
                let wide = size_of::<T>() == 8;
                let expected = if wide {
                    Scalar::BigInt(exact)
                } else {
                    rounded(exact)
                };
                assert_eq!(T::sum(isa, items), expected, "{isa:?}");
            };
            let items = random::<T>(&mut fastrand::Rng::with_seed(3), 300);
            every_slice(&items, agrees);
            for extreme in [min(Isa::best(), &items), max(Isa::best(), &items)] {
                Isa::available().for_each(|isa| agrees(isa, &[extreme.unwrap()].repeat(100_000)));
            }
        }
        for_each_type!(check: i8, u8, i16, u16, i32, u32, i64, u64);
    }

    #[test]
    fn float_sums_count_every_element_once() {
        let items: Vec<f32> = (1..1100).map(|n| n as f32).collect();
        every_slice(&items, |isa, items| {
            let naive = items.iter().fold(0.0, |sum, &item| sum + f64::from(item));
            assert_eq!(f32::sum(isa, items), Scalar::Number(naive));
        });
    }

    #[test]
    fn float_sums_do_not_drift() {
        for isa in Isa::available() {
            assert!((pairwise(isa, &vec![0.1; 1_000_000]) - 1e5).abs() < 3e-11);
        }
    }

    #[test]
    fn extremes_match_a_naive_scan() {
        fn check<T: Element>() {
            let mut items = random::<T>(&mut fastrand::Rng::with_seed(4), 300);
            items.retain(|item| !item.is_nan());
            every_slice(&items, |isa, items| {
                let order = |a: &T, b: &T| a.partial_cmp(b).unwrap();
                assert_eq!(min(isa, items), items.iter().copied().min_by(order));
                assert_eq!(max(isa, items), items.iter().copied().max_by(order));
            });
        }
        for_each_type!(check);
    }

    #[test]
    fn a_nan_or_the_winning_zero_is_found_anywhere() {
        for (isa, at) in Isa::available().flat_map(|isa| (0..150).map(move |at| (isa, at))) {
            let with = |filler: f64, odd| {
                let mut items = [filler; 150];
                items[at] = odd;
                (min(isa, &items).unwrap(), max(isa, &items).unwrap())
            };
            let (least, greatest) = with(1.0, f64::NAN);
            assert!(least.is_nan() && greatest.is_nan());
            for (least, greatest) in [with(0.0, -0.0), with(-0.0, 0.0)] {
                assert!(least.is_sign_negative() && greatest.is_sign_positive());
            }
        }
    }
}
