//! The stable order of whole numbers that lie close together, by counting them.

use crate::element::{Element, Scalar};
use crate::isa::{Isa, prefetch};
use crate::scratch::{OutOfMemory, reserved, scratch};
use crate::threads;
use std::slice::IterMut;

/// Below this many items, starting a thread twice costs more than it saves.
const THREADS_FROM: usize = 1 << 18;
/// So many items get their codes at a time, which are then counted while in the first cache.
const PIECE: usize = 2048;
/// With more codes than this, the places that they write to no longer stay in the cache.
const CACHED_CODES: usize = 2048;
/// How many items ahead such a place is prefetched.
const AHEAD: usize = 24;

/// Doubles are one apart around this, so adding it gives whole numbers consecutive bits. It
/// keeps the order of any numbers that subtracting it again restores.
pub const WHOLE: f64 = (3u64 << 51) as f64;

#[inline(always)]
pub fn number<T: Element>(item: T) -> f64 {
    match item.to_scalar() {
        Scalar::Number(number) => number,
        Scalar::BigInt(integer) => integer as f64,
    }
}

/// Sorts `indices` stably by the codes of their items, and sets `ends`, which starts as zeros, to
/// where each code ends. It has 2 to 65,536 places. The whole numbers from `low` on have the codes
/// from 1 on, and NaN has the last. Any other item is a stray with code 0, which comes first in
/// either direction. Unless `refine` is set, `indices` start as 0, 1, 2…
pub fn count_order<T: Element>(
    isa: Isa,
    items: &[T],
    low: f64,
    ends: &mut [u32],
    indices: &mut [u32],
    descending: bool,
    refine: bool,
) -> Result<(), OutOfMemory> {
    let mut codes = scratch(items.len(), 0u16)?;
    let mut before = Vec::new();
    if refine {
        let mut by_item = scratch(items.len(), 0u16)?;
        encode(isa, items, low, ends.len() - 2, &mut by_item);
        for (code, &index) in codes.iter_mut().zip(&*indices) {
            *code = by_item[index as usize];
        }
        before = reserved(indices.len())?;
        before.extend_from_slice(indices);
    }

    // Each half of a long column is counted and scattered by a thread of its own.
    let shared = items.len() >= THREADS_FROM && threads::available() > 1;
    let middle = if shared { items.len() / 2 } else { items.len() };
    let (first, second) = codes.split_at_mut(middle);
    let mut later_counts = scratch(ends.len(), 0u32)?;
    let tally = |items: &[T], codes: &mut [u16], counts: &mut [u32]| {
        for (items, codes) in items.chunks(PIECE).zip(codes.chunks_mut(PIECE)) {
            if !refine {
                encode(isa, items, low, counts.len() - 2, codes);
            }
            codes.iter().for_each(|&code| counts[code as usize] += 1);
        }
    };
    both(
        shared,
        || tally(&items[..middle], first, ends),
        || tally(&items[middle..], second, &mut later_counts),
    );

    let [mut places, mut later_places] = deal(indices, ends, &later_counts, descending)?;
    let place = |codes: &[u16], start: usize, places: &mut [IterMut<u32>]| {
        if refine {
            scatter(codes, before[start..].iter().copied(), places);
        } else {
            scatter(codes, start as u32.., places);
        }
    };
    both(
        shared,
        || place(first, 0, &mut places),
        || place(second, middle, &mut later_places),
    );
    Ok(())
}

/// Unless the work is shared, the second half is empty.
fn both(shared: bool, first: impl FnOnce(), second: impl FnOnce() + Send) {
    if shared {
        threads::join(first, second);
    } else {
        first();
    }
}

/// Cuts `indices` into the places for each code, of the first half and then of the second. `counts`
/// are those of the first half, and become where each code ends.
fn deal<'a>(
    mut indices: &'a mut [u32],
    counts: &mut [u32],
    later_counts: &[u32],
    descending: bool,
) -> Result<[Vec<IterMut<'a, u32>>; 2], OutOfMemory> {
    let mut halves = [reserved(counts.len())?, reserved(counts.len())?];
    let mut total = 0;
    for nth in 0..counts.len() {
        let turned = descending && nth > 0;
        let code = if turned { counts.len() - nth } else { nth };
        for (half, count) in halves.iter_mut().zip([counts[code], later_counts[code]]) {
            let places;
            (places, indices) = indices.split_at_mut(count as usize);
            half.push(places.iter_mut());
            total += count;
        }
        counts[code] = total;
    }
    if descending {
        halves.iter_mut().for_each(|half| half[1..].reverse());
    }
    Ok(halves)
}

fn encode<T: Element>(isa: Isa, items: &[T], low: f64, wholes: usize, codes: &mut [u16]) {
    let offset = WHOLE - low;
    isa.run(
        #[inline(always)]
        || {
            for (code, &item) in codes.iter_mut().zip(items) {
                let shifted = number(item) + offset;
                let place = shifted.to_bits().wrapping_sub(WHOLE.to_bits());
                // Comparing bits makes a stray of -0.
                let is_whole = (shifted - offset).to_bits() == number(item).to_bits();
                let other = if item.is_nan() { wholes as u64 + 1 } else { 0 };
                let counted = is_whole & (place < wholes as u64);
                *code = (if counted { place + 1 } else { other }) as u16;
            }
        },
    );
}

fn scatter(codes: &[u16], indices: impl Iterator<Item = u32>, places: &mut [IterMut<u32>]) {
    let looks_ahead = places.len() > CACHED_CODES;
    for (at, (&code, index)) in codes.iter().zip(indices).enumerate() {
        if looks_ahead && let Some(&later) = codes.get(at + AHEAD) {
            prefetch(places[usize::from(later)].as_slice().as_ptr());
        }
        if let Some(place) = places[usize::from(code)].next() {
            *place = index;
        }
    }
}

#[test]
fn matches_a_stable_sort_by_code() {
    use crate::element::{for_each_type, random};
    fn check<T: Element>() {
        agrees::<T>(900);
    }
    fn agrees<T: Element>(len: u32) {
        let mut rng = fastrand::Rng::with_seed(21);
        let mut items = random::<T>(&mut rng, len as usize);
        for item in items.iter_mut().skip(200) {
            let whole = rng.i8(-9..30);
            let near = [Scalar::Number(whole.into()), Scalar::BigInt(whole.into())];
            *item = near.into_iter().find_map(T::from_scalar).unwrap_or(*item);
        }
        let code = |&index: &u32| match number(items[index as usize]) {
            x if x.is_nan() => 21,
            x => (-3..17)
                .position(|whole| f64::from(whole).to_bits() == x.to_bits())
                .map_or(0, |place| place + 1),
        };
        let given: Vec<u32> = (0..len).map(|_| rng.u32(..len)).collect();
        for (descending, refine) in [(false, false), (false, true), (true, false), (true, true)] {
            let mut expected: Vec<u32> = (0..len).collect();
            if refine {
                expected.clone_from(&given);
            }
            let turned = |code: usize| if descending { (22 - code) % 22 } else { code };
            expected.sort_by_cached_key(|index| turned(code(index)));
            for isa in Isa::available() {
                let (mut found, mut ends) = (given.clone(), [0; 22]);
                count_order(isa, &items, -3.0, &mut ends, &mut found, descending, refine).unwrap();
                assert!(found == expected, "{isa:?}, {len}, {descending}, {refine}");
                for (at, &end) in ends.iter().enumerate() {
                    let ended = |index: &u32| turned(code(index)) <= turned(at);
                    assert_eq!(end as usize, expected.partition_point(ended));
                }
            }
        }
    }
    for_each_type!(check);
    agrees::<f32>(THREADS_FROM as u32 + 1);
}
