//! The quicksort itself, written once over `Lanes`.

use super::key::Key;
use super::lanes::{Lanes, MAX_LANES};
use super::network::{self, MAX_ROWS};
use super::partition::partition;
use super::sample;
use crate::threads;
use std::ops::Range;

/// Below this many keys, starting a thread costs more than it saves.
pub const PARALLEL_FROM: usize = 1 << 17;

/// Up to this many keys, an insertion sort is done before a network is loaded.
const TINY: usize = 6;

pub fn sort<L: Lanes>(lanes: L, keys: &mut [L::Key]) {
    if keys.len() <= TINY {
        return L::Key::scalar_sort(keys);
    }
    sort_on_threads(lanes, keys, threads::available());
}

pub fn sort_on_threads<L: Lanes>(lanes: L, keys: &mut [L::Key], threads: usize) {
    if threads < 2 || keys.len() < PARALLEL_FROM {
        return sort_alone(lanes, keys);
    }
    // The longer side sets the time, so this pivot is worth a large sample.
    let mut drawn = [L::Key::GREATEST; 1024];
    sample::draw(keys, &mut drawn, |key| key);
    sort_alone(lanes, &mut drawn);
    let below = partition(lanes, keys, drawn[drawn.len() * (threads / 2) / threads]);
    let (low, high) = keys.split_at_mut(below);
    threads::join(
        || sort_on_threads(lanes, high, threads - threads / 2),
        move || sort_on_threads(lanes, low, threads / 2),
    );
}

fn sort_alone<L: Lanes>(lanes: L, keys: &mut [L::Key]) {
    let len = keys.len();
    if len >= MAX_ROWS * L::COUNT {
        return sort_range(lanes, keys, 0..len, 2 * len.ilog2());
    }
    let mut padded = [L::Key::GREATEST; MAX_ROWS * MAX_LANES];
    padded[..len].copy_from_slice(keys);
    sort_leaf(lanes, &mut padded, 0..len);
    keys.copy_from_slice(&padded[..len]);
}

/// No key before `range` is greater than one in it, and none after it is less. After `depth`
/// levels the pivots are evidently bad, and the standard sort takes over.
pub fn sort_range<L: Lanes>(
    lanes: L,
    keys: &mut [L::Key],
    mut range: Range<usize>,
    mut depth: u32,
) {
    while range.len() > MAX_ROWS * L::COUNT {
        let part = &mut keys[range.clone()];
        if depth == 0 {
            return L::Key::scalar_sort(part);
        }
        depth -= 1;
        let pivot = if part.len() < 2048 {
            ninther(part)
        } else {
            sampled_median(lanes, part)
        };
        let below = partition(lanes, part, pivot);
        if below > 0 {
            sort_range(lanes, keys, range.start..range.start + below, depth);
            range.start += below;
        } else if pivot == L::Key::GREATEST {
            return;
        } else {
            // The pivot is the least key, so its copies are finished once they are in front.
            range.start += partition(lanes, part, pivot.successor());
        }
    }
    sort_leaf(lanes, keys, range);
}

/// A network sorts a fixed number of keys, so it takes in neighbours of the leaf. That is
/// harmless: they are already on the right side of it, and of each other's boundaries.
fn sort_leaf<L: Lanes>(lanes: L, keys: &mut [L::Key], leaf: Range<usize>) {
    let rows = leaf.len().div_ceil(L::COUNT).next_power_of_two().max(4);
    let start = leaf.start.min(keys.len() - rows * L::COUNT);
    match rows {
        4 => network::sort::<L, 4>(lanes, &mut keys[start..]),
        8 => network::sort::<L, 8>(lanes, &mut keys[start..]),
        _ => network::sort::<L, MAX_ROWS>(lanes, &mut keys[start..]),
    }
}

/// The median of three medians of three.
fn ninther<K: Key>(keys: &[K]) -> K {
    let min = |a: K, b: K| if a < b { a } else { b };
    let max = |a: K, b: K| if a < b { b } else { a };
    let median = |a, b, c| max(min(a, b), min(max(a, b), c));
    let step = keys.len() / 9;
    let third = |at: usize| median(keys[at], keys[at + 3 * step], keys[at + 6 * step]);
    median(
        third(step / 2),
        third(step / 2 + step),
        third(step / 2 + 2 * step),
    )
}

fn sampled_median<L: Lanes>(lanes: L, keys: &[L::Key]) -> L::Key {
    const ROWS: usize = 4;
    let count = ROWS * L::COUNT;
    let mut drawn = [L::Key::GREATEST; ROWS * MAX_LANES];
    sample::draw(keys, &mut drawn[..count], |key| key);
    network::sort::<L, ROWS>(lanes, &mut drawn);
    drawn[count / 2]
}
