//! The first few elements of the natural order, or of its reverse.
//!
//! A vector search skips every element past a limit, which tightens as candidates are found. A
//! sample sets the first limit: otherwise input in the opposite order would make all candidates.

use super::key::Key;
use super::order::order;
use super::quickselect::quickselect;
use super::rank::{Rank, Ranked};
use super::{runs, sample};
use crate::isa::Isa;
use crate::scratch::{OutOfMemory, reserved, scratch};
use crate::search::{End, position};

/// Elements sifted at a time, once one of them is a candidate.
const CHUNK: usize = 256;
const SAMPLE: usize = 1024;

/// Fills `out`, which is no longer than `items`, with the least elements in ascending order or
/// the greatest in descending order. Takes O(n + k log k) expected, and O(k) memory.
pub fn top<T: Ranked>(
    isa: Isa,
    items: &[T],
    greatest: bool,
    out: &mut [T],
) -> Result<(), OutOfMemory> {
    let direction = direction::<T::Rank>(greatest);
    let mut ranks = least_ranks(
        isa,
        items,
        move |item| item.rank() ^ direction,
        out.len(),
        None,
    )?;
    runs::sort(isa, &mut ranks);
    for (slot, &rank) in out.iter_mut().zip(&ranks) {
        *slot = T::from_rank(rank ^ direction);
    }
    Ok(())
}

/// As `top`, but it gives the positions, with ties in their present order. NaN comes before every
/// number or after them all, whatever the direction.
pub fn top_indices<T: Ranked>(
    isa: Isa,
    items: &[T],
    greatest: bool,
    nan_first: bool,
    out: &mut [u32],
) -> Result<(), OutOfMemory> {
    let (for_nan, direction) = (
        T::Rank::GREATEST ^ direction(nan_first),
        direction(greatest),
    );
    let rank = move |item: T| {
        if item.is_nan() {
            for_nan
        } else {
            item.rank() ^ direction
        }
    };
    let mut chunks = reserved(items.len().div_ceil(CHUNK))?;
    let mut ranks = least_ranks(isa, items, rank, out.len(), Some(&mut chunks))?;
    let Some(&cut) = ranks.last() else {
        return Ok(());
    };
    // Of the items that tie at the cut, only the first few are wanted.
    let mut ties = ranks.iter().filter(|&&rank| rank == cut).count();
    let mut positions = scratch(out.len(), 0u32)?;
    let mut found = 0;
    for start in chunks {
        let chunk = &items[start..items.len().min(start + CHUNK)];
        for (at, rank) in (start..).zip(chunk.iter().map(|&item| rank(item))) {
            if rank <= cut && (rank < cut || ties > 0) && found < out.len() {
                ties -= usize::from(rank == cut);
                (ranks[found], positions[found]) = (rank, at as u32);
                found += 1;
            }
        }
    }
    order(isa, &ranks, out, false, false)?;
    out.iter_mut().for_each(|at| *at = positions[*at as usize]);
    Ok(())
}

/// What turns a rank round, or leaves it.
fn direction<R: Rank>(turned: bool) -> R {
    if turned { !R::zeroed() } else { R::zeroed() }
}

/// The `k` least ranks, with the greatest of them last. `chunks` gets the start of each chunk that may
/// hold one, so that the others need no second read.
fn least_ranks<T: Copy, R: Rank>(
    isa: Isa,
    items: &[T],
    rank: impl Fn(T) -> R + Copy,
    k: usize,
    mut chunks: Option<&mut Vec<usize>>,
) -> Result<Vec<R>, OutOfMemory> {
    if k == 0 {
        return Ok(Vec::new());
    }
    let mut pool = scratch(items.len().min(2 * k + 2 * CHUNK), R::zeroed())?;
    let mut found = 0;
    for limit in [guess(isa, items, rank, k), None] {
        chunks.iter_mut().for_each(|chunks| chunks.clear());
        let sifted = |start| chunks.iter_mut().for_each(|chunks| chunks.push(start));
        found = gather(isa, items, rank, limit, k, &mut pool, sifted);
        if found >= k {
            break;
        }
    }
    keep_least(isa, &mut pool[..found], k);
    pool.truncate(k);
    Ok(pool)
}

/// A limit that almost surely has `k` ranks below it, and not many more.
fn guess<T: Copy, R: Rank>(isa: Isa, items: &[T], rank: impl Fn(T) -> R, k: usize) -> Option<R> {
    let count = SAMPLE.min(items.len() / 32);
    let at = sample::bracket(k, items.len(), count)[1]?;
    let drawn = &mut [R::GREATEST; SAMPLE][..count];
    sample::draw(items, drawn, rank);
    quickselect(isa, drawn, &[at as u32], 0);
    (drawn[at] < R::GREATEST).then(|| drawn[at].successor())
}

/// Puts candidates at the front of `pool`, and returns how many. If at least `k` ranks are below
/// `limit`, the `k` least are among them. Otherwise there are fewer than `k`.
fn gather<T: Copy, R: Rank>(
    isa: Isa,
    mut items: &[T],
    rank: impl Fn(T) -> R + Copy,
    mut limit: Option<R>,
    k: usize,
    pool: &mut [R],
    mut sifted: impl FnMut(usize),
) -> usize {
    let (len, mut found) = (items.len(), 0);
    while !items.is_empty() {
        if found + items.len().min(CHUNK) > pool.len() {
            keep_least(isa, &mut pool[..found], k);
            (found, limit) = (k, Some(pool[k - 1]));
        }
        if let Some(limit) = limit {
            match position(isa, items, End::Front, move |item| rank(item) < limit) {
                Some(at) => items = &items[at..],
                None => break,
            }
        }
        sifted(len - items.len());
        let chunk;
        (chunk, items) = items.split_at(items.len().min(CHUNK));
        let ranks = &mut pool[found..found + chunk.len()];
        isa.run(
            #[inline(always)]
            || {
                for (slot, &item) in ranks.iter_mut().zip(chunk) {
                    *slot = rank(item);
                }
            },
        );
        found += limit.map_or(chunk.len(), |limit| R::partition(isa, ranks, limit));
    }
    found
}

/// Moves the `k` least to the front, with the greatest of them last.
fn keep_least<R: Rank>(isa: Isa, ranks: &mut [R], k: usize) {
    match u32::try_from(k - 1) {
        Ok(last) => quickselect(isa, ranks, &[last], 0),
        Err(_) => R::quicksort(isa, ranks),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::element::{for_each_type, random};
    use crate::fixtures::{natural, patterns, same};

    fn agrees<T: Ranked>(items: &[T]) {
        let len = items.len();
        let mut sorted = items.to_vec();
        sorted.sort_by(natural);
        for greatest in [false, true] {
            for k in [0, 1, 2, 100, len / 7, len / 2, len].map(|k| k.min(len)) {
                for isa in Isa::available() {
                    let mut out = vec![T::zeroed(); k];
                    top(isa, items, greatest, &mut out).unwrap();
                    assert!(same(&out, &sorted[..k]), "{isa:?}, {k} of {len}");
                }
            }
            sorted.reverse();
        }
    }

    fn indices_agree<T: Ranked>(items: &[T]) {
        let len = items.len();
        for (greatest, nan_first) in [(false, false), (false, true), (true, false), (true, true)] {
            let mut sorted: Vec<u32> = (0..len as u32).collect();
            sorted.sort_by(|&a, &b| {
                let [a, b] = [a, b].map(|at| items[at as usize]);
                let by_value = if greatest {
                    natural(&b, &a)
                } else {
                    natural(&a, &b)
                };
                (a.is_nan() != nan_first)
                    .cmp(&(b.is_nan() != nan_first))
                    .then(by_value)
            });
            for k in [0, 1, 100, len / 2, len].map(|k| k.min(len)) {
                for isa in Isa::available() {
                    let mut out = vec![0; k];
                    top_indices(isa, items, greatest, nan_first, &mut out).unwrap();
                    assert!(out == sorted[..k], "{isa:?}, {k} of {len}");
                }
            }
        }
    }

    #[test]
    fn matches_a_sort() {
        fn check<T: Ranked>() {
            let mut rng = fastrand::Rng::with_seed(14);
            for len in (0..40).chain([255, 256, 257, 514, 515, 713, 3000, 12_000]) {
                for items in patterns(&random::<T>(&mut rng, len)) {
                    agrees(&items);
                    indices_agree(&items);
                }
            }
        }
        for_each_type!(check);
    }

    #[test]
    fn survives_a_misleading_sample() {
        let mut items: Vec<i32> = (0..32 * SAMPLE as i32).collect();
        let mut drawn = [0; SAMPLE];
        sample::draw(&items, &mut drawn, |at| at as usize);
        drawn.iter().for_each(|&at| items[at] *= -1);
        agrees(&items);
    }
}
