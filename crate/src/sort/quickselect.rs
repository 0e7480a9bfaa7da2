//! Selection in place: a quicksort that skips the parts in which nothing is wanted.

use super::dispatch::Dispatch;
use super::sample;
use crate::isa::Isa;

/// A sorting network or two beats partitioning below this many keys.
const SORT_BELOW: usize = 256;

/// Puts the key that belongs at each of `places` there, with no greater key before it and no
/// lesser one after. `places` ascend, and count from `offset` before the first key.
pub fn quickselect<K: Dispatch>(isa: Isa, keys: &mut [K], places: &[u32], offset: usize) {
    descend(isa, keys, places, offset, 2 * (keys.len() | 1).ilog2());
}

/// After `depth` levels the pivots are evidently bad, and the sort's own bound takes over.
fn descend<K: Dispatch>(isa: Isa, keys: &mut [K], places: &[u32], offset: usize, depth: u32) {
    if places.is_empty() {
        return;
    }
    if depth == 0 || keys.len() <= SORT_BELOW.max(64 * places.len()) {
        return K::quicksort(isa, keys);
    }
    let mut drawn = [K::GREATEST; 31];
    sample::draw(keys, &mut drawn, |key| key);
    K::quicksort(isa, &mut drawn);
    let pivot = drawn[drawn.len() / 2];

    let below = K::partition(isa, keys, pivot);
    let (low, high) = keys.split_at_mut(below);
    let before = |end: usize| places.partition_point(|&place| (place as usize) < offset + end);
    let (low_places, high_places) = places.split_at(before(below));
    descend(isa, low, low_places, offset, depth - 1);
    if high_places.is_empty() || pivot == K::GREATEST {
        return;
    }
    // A pivot that the sample repeats is common, and its copies are finished once they are in front.
    let copies = if below == 0 || drawn[drawn.len() / 2 + 1] == pivot {
        K::partition(isa, high, pivot.successor())
    } else {
        0
    };
    let done = below + copies;
    let rest = &places[before(done)..];
    descend(isa, &mut high[copies..], rest, offset + done, depth - 1);
}

#[test]
fn any_depth_limit_gives_the_same_result() {
    for isa in Isa::available() {
        for depth in 0..5 {
            let mut keys: Vec<i32> = (0..5000).map(|at| at * 1237 % 5000).collect();
            descend(isa, &mut keys, &[17, 4010], 10, depth);
            assert_eq!((keys[7], keys[4000]), (7, 4000));
            for (at, key) in (0..).zip(keys) {
                assert_eq!((key < 7, key < 4000), (at < 7, at < 4000));
            }
        }
    }
}
