//! The stable order of a block's elements, as positions.
//!
//! Each element's rank is packed above its position, so that the plain integer sort does the work
//! and no two keys tie. Bits that all ranks share are left out. What remains often fits 32 bits;
//! where it overflows 64, elements that tie on the leading bits are sorted again on the rest.

use super::counting::{WHOLE, number};
use super::rank::Ranked;
use super::runs;
use crate::isa::{Isa, prefetch};
use crate::scratch::{OutOfMemory, scratch};
use crate::search::{End, position};
use bytemuck::cast_slice_mut;

/// Fills `indices`, one for each item, with the positions of `items` in natural order or its
/// reverse, ties in their present order. With `refine`, it sorts the positions already there.
pub fn order<T: Ranked>(
    isa: Isa,
    items: &[T],
    indices: &mut [u32],
    descending: bool,
    refine: bool,
) -> Result<(), OutOfMemory> {
    let direction = -i64::from(descending);
    let is_inexact = |item| (number(item) + WHOLE - WHOLE).to_bits() != number(item).to_bits();
    if T::FLOAT && position(isa, items, End::Front, is_inexact).is_none() {
        let rank = move |item| (number(item) + WHOLE).rank() ^ direction;
        order_by(isa, items, indices, refine, rank)
    } else {
        let rank = move |item: T| item.rank().into() ^ direction;
        order_by(isa, items, indices, refine, rank)
    }
}

/// How many keys ahead a tied element is prefetched.
const AHEAD: usize = 48;

/// Maps ranks onto `0..1 << bits`, keeping their order and their differences.
#[derive(Clone, Copy)]
struct Span {
    least: i64,
    shift: u32,
    bits: u32,
}

impl Span {
    #[inline(always)]
    fn of(ranks: &[i64]) -> Self {
        let (mut least, mut most, mut used) = (i64::MAX, i64::MIN, 0);
        for &rank in ranks {
            (least, most) = (least.min(rank), most.max(rank));
            // Low bits that only repeat the sign say nothing. Round floats have many.
            used |= rank ^ rank >> 63;
        }
        let shift = used.trailing_zeros().min(63);
        let bits = 64 - (most >> shift).abs_diff(least >> shift).leading_zeros();
        let least = least >> shift;
        Self { least, shift, bits }
    }

    #[inline(always)]
    fn place(self, rank: i64) -> u64 {
        (rank >> self.shift).wrapping_sub(self.least) as u64
    }
}

fn order_by<T: Copy>(
    isa: Isa,
    items: &[T],
    indices: &mut [u32],
    refine: bool,
    rank: impl Fn(T) -> i64 + Copy,
) -> Result<(), OutOfMemory> {
    if items.len() < 2 {
        indices.fill(0);
        return Ok(());
    }
    let mut keys = scratch(items.len(), 0i64)?;
    let keys = &mut keys[..];
    let span = isa.run(
        #[inline(always)]
        || {
            if refine {
                for (key, &index) in keys.iter_mut().zip(&*indices) {
                    *key = rank(items[index as usize]);
                }
            } else {
                for (key, &item) in keys.iter_mut().zip(items) {
                    *key = rank(item);
                }
            }
            Span::of(keys)
        },
    );
    let index_bits = (items.len() - 1).ilog2() + 1;
    if span.bits + index_bits <= 32 {
        sort_narrow(isa, keys, indices, span, index_bits, refine);
        return Ok(());
    }

    let mask = (1 << index_bits) - 1;
    let dropped = (span.bits + index_bits).saturating_sub(64);
    let settled = dropped == 0 || leading_bits_decide(keys, span, dropped);
    let pack = move |bits: u64, at: i64| (bits << index_bits) as i64 ^ i64::MIN | at;
    isa.run(
        #[inline(always)]
        || {
            for (at, key) in keys.iter_mut().enumerate() {
                *key = pack(span.place(*key) >> dropped, at as i64);
            }
        },
    );
    runs::sort(isa, keys);

    let index_of = |key: i64| match (key & mask) as u32 {
        at if refine => indices[at as usize],
        at => at,
    };
    if !settled {
        for tied in keys.chunk_by_mut(|a, b| a & !mask == b & !mask) {
            if tied.len() > 1 {
                for at in 0..tied.len() {
                    if let Some(&later) = tied.get(at + AHEAD) {
                        prefetch(&items[index_of(later) as usize]);
                    }
                    let place = span.place(rank(items[index_of(tied[at]) as usize]));
                    tied[at] = pack(place & ((1 << dropped) - 1), tied[at] & mask);
                }
                runs::sort(isa, tied);
            }
        }
    }
    if refine {
        keys.iter_mut().for_each(|key| *key = index_of(*key).into());
    }
    let kept = if refine { u32::MAX } else { mask as u32 };
    for (index, &key) in indices.iter_mut().zip(&*keys) {
        *index = key as u32 & kept;
    }
    Ok(())
}

/// Whether the ranks are few, and all differ above their `dropped` bits. Finding that out from a
/// small table costs much less than fetching every tied element again from a long block.
fn leading_bits_decide(ranks: &[i64], span: Span, dropped: u32) -> bool {
    const SLOT_BITS: u32 = 14;
    const PROBES: usize = 8;
    if ranks.len() < 8 << SLOT_BITS {
        return false;
    }
    // The least rank has place 0, so that marks a free slot and needs none itself.
    let Ok(mut table) = scratch((1 << SLOT_BITS) + PROBES, 0u64) else {
        return false;
    };
    ranks.iter().all(|&rank| {
        let place = span.place(rank);
        let leading = place >> dropped;
        if leading == 0 {
            return place == 0;
        }
        let home = (leading.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - SLOT_BITS)) as usize;
        for slot in &mut table[home..home + PROBES] {
            if *slot == 0 {
                *slot = place;
            }
            if *slot >> dropped == leading {
                return *slot == place;
            }
        }
        false
    })
}

/// Sorts 32-bit keys in `indices` itself, whose old contents wait in `ranks`.
fn sort_narrow(
    isa: Isa,
    ranks: &mut [i64],
    indices: &mut [u32],
    span: Span,
    index_bits: u32,
    refine: bool,
) {
    isa.run(
        #[inline(always)]
        || {
            for (at, (rank, index)) in ranks.iter_mut().zip(&mut *indices).enumerate() {
                let key = (span.place(*rank) << index_bits) as u32 | at as u32;
                (*rank, *index) = ((*index).into(), key ^ 1 << 31);
            }
        },
    );
    runs::sort::<i32>(isa, cast_slice_mut(indices));
    let mask = u32::MAX >> (32 - index_bits);
    if refine {
        for index in indices {
            *index = ranks[((*index ^ 1 << 31) & mask) as usize] as u32;
        }
    } else {
        for index in indices {
            *index = (*index ^ 1 << 31) & mask;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::element::{for_each_type, random};
    use crate::fixtures::{natural, patterns};

    fn agrees<T: Ranked>(items: &[T], rng: &mut fastrand::Rng) {
        let len = items.len() as u32;
        let given: Vec<u32> = (0..len).map(|_| rng.u32(..len)).collect();
        for (descending, refine) in [(false, false), (false, true), (true, false), (true, true)] {
            let mut expected = if refine {
                given.clone()
            } else {
                (0..len).collect()
            };
            expected.sort_by(|&a, &b| {
                let (a, b) = if descending { (b, a) } else { (a, b) };
                natural(&items[a as usize], &items[b as usize])
            });
            for isa in Isa::available() {
                let mut found = given.clone();
                order(isa, items, &mut found, descending, refine).unwrap();
                assert!(found == expected, "{isa:?}, {len}, {descending}, {refine}");
            }
        }
    }

    #[test]
    fn matches_a_stable_sort() {
        fn check<T: Ranked>() {
            let mut rng = fastrand::Rng::with_seed(9);
            for len in (0..70).chain([255, 256, 257, 1000, 4096]) {
                patterns(&random::<T>(&mut rng, len)).for_each(|items| agrees(&items, &mut rng));
            }
        }
        for_each_type!(check);
    }

    #[test]
    fn tells_close_keys_apart_among_few() {
        let mut rng = fastrand::Rng::with_seed(17);
        let values = [i64::MIN, -1 << 40, 0, i64::MAX];
        let mut items: Vec<i64> = (0..1 << 17).map(|_| values[rng.usize(..4)]).collect();
        for (odd, decided) in [(1 << 40, true), (1, false), (i64::MIN + 1, false)] {
            items[100_000] = odd;
            assert_eq!(leading_bits_decide(&items, Span::of(&items), 17), decided);
            agrees(&items, &mut rng);
        }
    }

    #[test]
    fn packs_keys_of_every_width() {
        let mut rng = fastrand::Rng::with_seed(15);
        let odd = [0.0, -0.0, 0.5, -1e300, -WHOLE, f64::INFINITY, f64::NAN];
        for (bits, len) in (0..63).flat_map(|bits| [2, 33, 300].map(|len| (bits, len))) {
            let base = [0, -1 << bits >> 1, 1_700_000_000_000][rng.usize(..3)];
            let whole: Vec<i64> = (0..len).map(|_| base + rng.i64(0..1 << bits)).collect();
            agrees(&whole, &mut rng);
            let close = |&x: &i64| f64::from_bits(1f64.to_bits().wrapping_add(x as u64));
            let doubles: [Vec<f64>; 2] = [
                whole.iter().map(|&x| x as f64).collect(),
                whole.iter().map(close).collect(),
            ];
            for mut items in doubles {
                agrees(&items, &mut rng);
                for odd in odd {
                    items[len / 2] = odd;
                    agrees(&items, &mut rng);
                }
            }
        }
    }
}
