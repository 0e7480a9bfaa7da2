//! The sums that a variance is made from, in one pass. The TypeScript backend adds in exactly this
//! order, so that both round alike.

use crate::element::{Element, Scalar};
use crate::isa::Isa;

const COLUMNS: usize = 32;
const LEAF: usize = 128 * COLUMNS;

/// The sum of the items' deviations, and that of their squares. A deviation is the difference from
/// the middle item, less `shift`. That difference is exact for close values, however large they are.
pub fn deviations<T: Element>(isa: Isa, items: &[T], shift: f64) -> [f64; 2] {
    let Some(&origin) = items.get(items.len() / 2) else {
        return [0.0; 2];
    };
    pairwise(isa, items, move |item| difference(item, origin) - shift)
}

#[inline(always)]
fn difference<T: Element>(item: T, origin: T) -> f64 {
    match (item.to_scalar(), origin.to_scalar()) {
        (Scalar::Number(item), Scalar::Number(origin)) => item - origin,
        // The distance between two 64-bit integers fits in 64 bits, and its sign does not.
        _ if item >= origin => item.identity().wrapping_sub(origin.identity()) as f64,
        _ => -(origin.identity().wrapping_sub(item.identity()) as f64),
    }
}

fn pairwise<T: Copy>(isa: Isa, items: &[T], deviation: impl Fn(T) -> f64 + Copy) -> [f64; 2] {
    if items.len() > LEAF {
        let (low, high) = items.split_at(items.len().div_ceil(2 * LEAF) * LEAF);
        let [low, high] = [low, high].map(|half| pairwise(isa, half, deviation));
        return [low[0] + high[0], low[1] + high[1]];
    }
    isa.run(
        #[inline(always)]
        || {
            let (mut sums, mut squares) = ([0.0; COLUMNS], [0.0; COLUMNS]);
            let (rows, tail) = items.as_chunks::<COLUMNS>();
            for row in rows {
                add_row(row, deviation, &mut sums, &mut squares);
            }
            add_row(tail, deviation, &mut sums, &mut squares);
            [sums, squares].map(|columns| columns.iter().fold(0.0, |total, sum| total + sum))
        },
    )
}

#[inline(always)]
fn add_row<T: Copy>(
    row: &[T],
    deviation: impl Fn(T) -> f64,
    sums: &mut [f64],
    squares: &mut [f64],
) {
    for ((&item, sum), square) in row.iter().zip(sums).zip(squares) {
        let deviation = deviation(item);
        *sum += deviation;
        *square += deviation * deviation;
    }
}

#[test]
fn counts_every_item_once_whatever_its_offset() {
    fn check<T: Element>(item: impl Fn(i64) -> T) {
        for len in (0..100).chain([LEAF, LEAF + 1, 5 * LEAF + 77]) {
            let small: Vec<i64> = (0..len as i64).map(|at| at * 37 % 101).collect();
            let items: Vec<T> = small.iter().map(|&value| item(value)).collect();
            let exact = small.iter().map(|value| value - small[len / 2] - 3);
            let expected = [exact.clone().sum::<i64>(), exact.map(|d| d * d).sum()];
            for isa in Isa::available() {
                assert_eq!(deviations(isa, &items, 3.0), expected.map(|sum| sum as f64));
            }
        }
    }
    check(|value| value as i8);
    check(|value| u32::MAX - 100 + value as u32);
    check(|value| value as f32);
    check(|value| 1e15 + value as f64);
    check(|value| i64::MIN + value);
    check(|value| u64::MAX - 100 + value as u64);
    let widest = deviations(Isa::best(), &[i64::MIN, i64::MAX], 0.0);
    assert_eq!(widest, [-(2f64.powi(64)), 2f64.powi(128)]);
}
