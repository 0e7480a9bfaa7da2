//! First occurrences, with the equality of `Array.prototype.includes`.

use crate::element::Element;
use crate::isa::Isa;
use crate::members::identity_range;
use crate::scratch::{OutOfMemory, scratch};
use foldhash::quality::RandomState;
use std::hash::BuildHasher;

/// Elements whose slots are fetched together, so that their cache misses overlap.
const BATCH: usize = 64;
const FIRST_SLOTS: usize = 1 << 13;

/// Writes the first occurrences to `out`, which is as long as `items`, and returns their number.
/// The rest of `out` is unspecified. Takes O(n) expected for any input: the hash's seed is random.
pub fn distinct<T: Element>(isa: Isa, items: &[T], out: &mut [T]) -> Result<usize, OutOfMemory> {
    let (low, span) = isa.run(
        #[inline(always)]
        || identity_range(items),
    );
    // A bitmap over the range, where that is no larger than a hash table would be.
    if span / (16 * size_of::<T>() as u64) <= items.len() as u64 + 256 {
        by_bitmap(items, out, low, span)
    } else {
        by_hash(items, out)
    }
}

fn by_bitmap<T: Element>(
    items: &[T],
    out: &mut [T],
    low: u64,
    span: u64,
) -> Result<usize, OutOfMemory> {
    let mut seen = scratch((span / 64) as usize + 1, 0u64)?;
    let mut count = 0;
    for &item in items {
        let bit = item.identity().wrapping_sub(low).min(span);
        let word = &mut seen[(bit / 64) as usize];
        out[count] = item;
        count += (!*word >> (bit % 64) & 1) as usize;
        *word |= 1 << (bit % 64);
    }
    Ok(count)
}

/// Open addressing with the elements themselves as slots, which keeps the table small and lets it
/// have huge pages. A zero marks a free slot, so zero itself is remembered apart.
struct Table<T> {
    slots: Vec<T>,
    state: RandomState,
    has_zero: bool,
}

impl<T: Element> Table<T> {
    fn new(slots: usize) -> Result<Self, OutOfMemory> {
        Ok(Self {
            slots: scratch(slots, T::zeroed())?,
            state: RandomState::default(),
            has_zero: false,
        })
    }

    /// Adds at most `BATCH` items, and passes on those that are new. Some slot must stay free.
    #[inline(always)]
    fn add(&mut self, batch: &[T], mut on_new: impl FnMut(T)) {
        let slots = &mut self.slots[..];
        let mut homes = [0; BATCH];
        let mut fetched = 0;
        for (home, item) in homes.iter_mut().zip(batch) {
            let hash = self.state.hash_one(item.identity());
            *home = ((u128::from(hash) * slots.len() as u128) >> 64) as usize;
            fetched |= bytemuck::bytes_of(&slots[*home])[0];
        }
        std::hint::black_box(fetched);
        for (mut at, &item) in homes.into_iter().zip(batch) {
            if item == T::zeroed() {
                if !std::mem::replace(&mut self.has_zero, true) {
                    on_new(item);
                }
                continue;
            }
            while slots[at] != T::zeroed() && slots[at].identity() != item.identity() {
                at = if at + 1 < slots.len() { at + 1 } else { 0 };
            }
            if slots[at] == T::zeroed() {
                slots[at] = item;
                on_new(item);
            }
        }
    }
}

fn by_hash<T: Element>(items: &[T], out: &mut [T]) -> Result<usize, OutOfMemory> {
    // The table is never more than half full. It starts small, as the distinct values may be few.
    let enough = 2 * (items.len() + BATCH);
    let mut table = Table::new(FIRST_SLOTS.min(2 * enough))?;
    let mut count = 0;
    for batch in items.chunks(BATCH) {
        let slots = table.slots.len();
        if 2 * (count + BATCH) > slots {
            drop(table);
            table = Table::new(if 64 * slots < enough {
                16 * slots
            } else {
                enough
            })?;
            out[..count]
                .chunks(BATCH)
                .for_each(|old| table.add(old, drop));
        }
        table.add(batch, |item| {
            out[count] = item;
            count += 1;
        });
    }
    Ok(count)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::element::{for_each_type, random};
    use crate::fixtures::{patterns, same};
    use std::collections::HashSet;

    fn agrees<T: Element>(items: &[T]) {
        let mut seen = HashSet::new();
        let mut expected = items.to_vec();
        expected.retain(|item| seen.insert(item.identity()));
        let mut out = vec![T::zeroed(); items.len()];
        for isa in Isa::available() {
            let count = distinct(isa, items, &mut out).unwrap();
            assert!(same(&out[..count], &expected), "{isa:?}, {}", items.len());
        }
        let count = by_hash(items, &mut out).unwrap();
        assert!(same(&out[..count], &expected), "{}", items.len());
    }

    #[test]
    fn matches_a_set() {
        fn check<T: Element>() {
            let mut rng = fastrand::Rng::with_seed(16);
            for len in (0..140).chain([4096, 20_000]) {
                patterns(&random::<T>(&mut rng, len)).for_each(|items| agrees(&items));
            }
        }
        for_each_type!(check);
    }

    #[test]
    fn grows_more_than_once() {
        agrees(
            &(0..300_000i64)
                .map(|at| (at % 250_000) << 32)
                .collect::<Vec<_>>(),
        );
    }

    #[test]
    fn handles_narrow_ranges() {
        agrees(&(0..999).map(|at| at * at % 301 - 150).collect::<Vec<i32>>());
        agrees(&[u64::MAX, 0, 1, u64::MAX]);
        agrees(&[i64::MAX, i64::MAX - 64, i64::MAX]);
    }

    #[test]
    fn keeps_the_first_zero_and_one_nan() {
        let mut out = [9.0; 5];
        let items = [-0.0, f64::NAN, 0.0, -f64::NAN, 1.0];
        assert_eq!(distinct(Isa::best(), &items, &mut out), Ok(3));
        assert!(same(&out[..3], &[-0.0, f64::NAN, 1.0]));
    }
}
