//! The sort of keys. It uses the order that is already there, and else leaves them to the quicksort.

use super::dispatch::Dispatch;
use super::merge::Merge;
use crate::isa::Isa;
use crate::scratch::reserved;

/// With more runs than this, the quicksort is as fast as their merges.
const MOST_RUNS: usize = 16;
/// Below this many keys, so is a sorting network or two.
const MERGE_FROM: usize = 1024;
/// A merge copies no more of its first run than this, however long the list is.
const MOST_SCRATCH_BYTES: usize = 64 << 20;

pub fn sort<K: Dispatch>(isa: Isa, keys: &mut [K]) {
    let len = keys.len();
    let mut bounds = [0; MOST_RUNS + 2];
    let mut runs = 0;
    // Random keys use up the allowance within a few dozen places.
    let allowed = if len < MERGE_FROM { 1 } else { MOST_RUNS };
    while runs < allowed && bounds[runs] < len {
        bounds[runs + 1] = bounds[runs] + take_run(isa, &mut keys[bounds[runs]..]);
        runs += 1;
    }
    let ordered = bounds[runs];
    if ordered < len {
        if ordered < len / 2 || len < MERGE_FROM {
            return K::quicksort(isa, keys);
        }
        K::quicksort(isa, &mut keys[ordered..]);
        runs += 1;
        bounds[runs] = len;
    }
    if runs < 2 {
        return;
    }
    match reserved(bounds[runs - 1].min(MOST_SCRATCH_BYTES / size_of::<K>())) {
        Ok(mut spare) => merge_runs(isa, keys, &bounds[..=runs], &mut spare),
        Err(_) => K::quicksort(isa, keys),
    }
}

/// The length of the run at the start, which it turns round if it falls.
fn take_run<K: Dispatch>(isa: Isa, keys: &mut [K]) -> usize {
    let rising = run_length(isa, keys, |a, b| b < a);
    if keys[0] < keys[rising - 1] {
        return rising;
    }
    let falling = run_length(isa, keys, |a, b| a < b);
    keys[..falling].reverse();
    falling
}

/// The keys before the first two neighbours that break the run. There is at least one key.
fn run_length<K: Copy>(isa: Isa, keys: &[K], breaks: impl Fn(K, K) -> bool + Copy) -> usize {
    const BLOCK: usize = 64;
    let find = |from: usize, to: usize| {
        (from + 1..to.min(keys.len())).find(|&at| breaks(keys[at - 1], keys[at]))
    };
    find(0, BLOCK).unwrap_or_else(|| {
        let clear = isa.run(
            #[inline(always)]
            || {
                let (blocks, _) = keys.as_chunks::<BLOCK>();
                let (nexts, _) = keys[1..].as_chunks::<BLOCK>();
                let mut clear = 0;
                for (block, next) in blocks.iter().zip(nexts) {
                    let pairs = block.iter().zip(next);
                    if pairs.map(|(&a, &b)| u32::from(breaks(a, b))).sum::<u32>() > 0 {
                        break;
                    }
                    clear += BLOCK;
                }
                clear
            },
        );
        find(clear, keys.len()).unwrap_or(keys.len())
    })
}

/// Merges the runs between the bounds. Long runs go last, so that they move the fewest times.
fn merge_runs<K: Dispatch>(isa: Isa, keys: &mut [K], bounds: &[usize], spare: &mut Vec<K>) {
    let (start, end) = (bounds[0], bounds[bounds.len() - 1]);
    let middle = (1..bounds.len() - 1).min_by_key(|&at| bounds[at].abs_diff(start.midpoint(end)));
    let Some(middle) = middle else { return };
    merge_runs(isa, keys, &bounds[..=middle], spare);
    merge_runs(isa, keys, &bounds[middle..], spare);
    merge_two(isa, &mut keys[start..end], bounds[middle] - start, spare);
}

/// Merges the runs before and after `middle`. `spare` has room for a key or more, and never grows.
fn merge_two<K: Dispatch>(isa: Isa, keys: &mut [K], middle: usize, spare: &mut Vec<K>) {
    let Some(&first) = keys.get(middle) else {
        return;
    };
    let settled = keys[..middle].partition_point(|&key| key <= first);
    let (keys, right) = (&mut keys[settled..], middle - settled);
    if right > spare.capacity() {
        // Trading the first run's upper half for what goes before it leaves two smaller merges.
        let half = right / 2;
        let traded = keys[right..].partition_point(|&key| key < keys[half]);
        keys[half..right + traded].rotate_right(traded);
        let (low, high) = keys.split_at_mut(half + traded);
        merge_two(isa, low, half, spare);
        return merge_two(isa, high, right - half, spare);
    }
    spare.clear();
    spare.extend_from_slice(&keys[..right]);
    let left = &spare[..];
    K::merge(isa, Merge { left, keys, right });
}

#[cfg(test)]
mod tests {
    use super::*;

    fn some_length(rng: &mut fastrand::Rng) -> usize {
        let longest = [3, 70, 900][rng.usize(..3)];
        rng.usize(..longest)
    }

    fn runs_of(rng: &mut fastrand::Rng, lengths: &[usize], spread: i32) -> Vec<i32> {
        let run = |&len: &usize| {
            let mut run: Vec<i32> = (0..len).map(|_| rng.i32(-spread..=spread)).collect();
            run.sort();
            run
        };
        lengths.iter().flat_map(run).collect()
    }

    #[test]
    fn merges_runs_of_any_lengths_in_any_room() {
        fn check<K: Dispatch + From<i32> + std::fmt::Debug>() {
            let mut rng = fastrand::Rng::with_seed(21);
            for _ in 0..3000 {
                let lengths = [(); 2].map(|()| some_length(&mut rng));
                let spread = [1, 1000][rng.usize(..2)];
                let mut values = runs_of(&mut rng, &lengths, spread);
                let keys: Vec<K> = values.iter().map(|&value| value.into()).collect();
                values.sort();
                let expected: Vec<K> = values.into_iter().map(K::from).collect();
                for isa in Isa::available() {
                    let mut found = keys.clone();
                    let mut spare = Vec::with_capacity([1, 200, 600][rng.usize(..3)]);
                    merge_two(isa, &mut found, lengths[0], &mut spare);
                    assert_eq!(found, expected, "{isa:?}, {lengths:?}");
                }
            }
        }
        check::<i32>();
        check::<i64>();
        check::<f64>();
    }

    #[test]
    fn sorts_any_number_of_rising_and_falling_runs() {
        let mut rng = fastrand::Rng::with_seed(22);
        for count in (1..2 * MOST_RUNS).cycle().take(600) {
            let lengths: Vec<usize> = (0..count).map(|_| 1 + some_length(&mut rng)).collect();
            let spread = [2, 100_000][rng.usize(..2)];
            let mut keys = runs_of(&mut rng, &lengths, spread);
            let turned = rng.usize(..=keys.len());
            keys[turned..].reverse();
            let mut expected = keys.clone();
            expected.sort();
            for isa in Isa::available() {
                let mut found = keys.clone();
                sort(isa, &mut found);
                assert!(found == expected, "{isa:?}, {lengths:?}");
            }
        }
    }

    #[test]
    fn finds_where_a_run_ends() {
        for (isa, len) in Isa::available().flat_map(|isa| (2..300).map(move |len| (isa, len))) {
            let mut keys: Vec<i32> = (0..len).chain([-1; 70]).collect();
            assert_eq!(take_run(isa, &mut keys), len as usize);
            assert_eq!(take_run(isa, &mut keys[..len as usize]), len as usize);
        }
    }
}
