//! The elements at given places in natural order, for quantiles.

use super::key::Key;
use super::natural::Sort;
use super::quickselect::quickselect;
use super::rank::{Ranked, rank_all};
use super::sieve::{Found, sieve};
use crate::element::Scalar;
use crate::isa::Isa;
use crate::scratch::{OutOfMemory, reserved, scratch};

/// Below this many elements a copy stays in the cache, and costs less than a sample.
pub const SIEVE_FROM: usize = 1 << 15;

/// Sets `out[i]` to the element that a sort would put at `places[i]`, or all of `out` to NaN if
/// any element is. `places` ascend. Takes O(n log places) expected and O(n log n) at worst.
pub fn select<T: Ranked + Sort>(
    isa: Isa,
    items: &[T],
    places: &[u32],
    out: &mut [T],
) -> Result<(), OutOfMemory> {
    if places.is_empty() {
        return Ok(());
    }
    let sieved = (items.len() >= SIEVE_FROM).then(|| sieve(isa, items, places, out));
    let found = match sieved.flatten() {
        Some(found) => found,
        None => from_copy(isa, items, places, out)?,
    };
    if let (Found::Nan, Some(nan)) = (found, T::from_scalar(Scalar::Number(f64::NAN))) {
        out.fill(nan);
    }
    Ok(())
}

fn from_copy<T: Ranked + Sort>(
    isa: Isa,
    items: &[T],
    places: &[u32],
    out: &mut [T],
) -> Result<Found, OutOfMemory> {
    // The ranks of bytes and shorts would take more room than the elements.
    if size_of::<T>() < size_of::<T::Rank>() {
        let mut copy = reserved(items.len())?;
        copy.extend_from_slice(items);
        T::sort(isa, &mut copy);
        for (slot, &place) in out.iter_mut().zip(places) {
            *slot = copy[place as usize];
        }
        return Ok(Found::All);
    }
    let mut ranks = scratch(items.len(), T::Rank::GREATEST)?;
    if rank_all(isa, items, &mut ranks) {
        return Ok(Found::Nan);
    }
    quickselect(isa, &mut ranks, places, 0);
    for (slot, &place) in out.iter_mut().zip(places) {
        *slot = T::from_rank(ranks[place as usize]);
    }
    Ok(Found::All)
}

#[cfg(test)]
mod tests {
    use super::super::sample;
    use super::*;
    use crate::element::{for_each_type, random};
    use crate::fixtures::{natural, patterns, same};

    fn agrees<T: Ranked + Sort>(items: &[T], rng: &mut fastrand::Rng) {
        let mut sorted = items.to_vec();
        sorted.sort_by(natural);
        let last = items.len() as u32 - 1;
        let mut some = |count| (0..count).map(|_| rng.u32(..=last)).collect::<Vec<_>>();
        let middle = vec![last / 2, last / 2, last.div_ceil(2)];
        for mut places in [
            vec![],
            vec![0, last],
            middle,
            some(1),
            some(3),
            some(40),
            some(900),
        ] {
            places.sort();
            let any_nan = sorted[last as usize].is_nan();
            let at = |&place: &u32| sorted[if any_nan { last } else { place } as usize];
            let expected: Vec<T> = places.iter().map(at).collect();
            for isa in Isa::available() {
                let mut out = vec![T::zeroed(); places.len()];
                select(isa, items, &places, &mut out).unwrap();
                assert!(same(&out, &expected), "{isa:?}, {places:?} of {last}");
            }
        }
    }

    #[test]
    fn matches_a_sort() {
        fn check<T: Ranked + Sort>() {
            let mut rng = fastrand::Rng::with_seed(10);
            for len in (1..40).chain([255, 257, 700, 5000, SIEVE_FROM + 77]) {
                let mut items = random::<T>(&mut rng, len);
                agrees(&items, &mut rng);
                for item in items.iter_mut().filter(|item| item.is_nan()) {
                    *item = T::zeroed();
                }
                patterns(&items).for_each(|items| agrees(&items, &mut rng));
            }
        }
        for_each_type!(check);
    }

    #[test]
    fn finds_a_lone_nan_anywhere() {
        for at in [0, 2047, 2048, SIEVE_FROM] {
            let mut items = vec![1.0; SIEVE_FROM + 1];
            items[at] = -f64::NAN;
            agrees(&items, &mut fastrand::Rng::with_seed(11));
        }
    }

    #[test]
    fn the_sieve_serves_every_pattern() {
        let items = random::<i64>(&mut fastrand::Rng::with_seed(12), 200_000);
        for items in patterns(&items) {
            let places = [0, 50_000, 50_001, 100_000, 198_000, 199_999];
            let (mut sorted, mut found) = (items.clone(), [0; 6]);
            sorted.sort();
            assert!(sieve(Isa::best(), &items, &places, &mut found).is_some());
            assert_eq!(found, places.map(|place| sorted[place as usize]));
        }
    }

    #[test]
    fn survives_a_misleading_sample() {
        let mut items: Vec<i32> = (0..SIEVE_FROM as i32).collect();
        let mut drawn = [0; 512];
        sample::draw(&items, &mut drawn, |at| at as usize);
        // First the wanted cell overflows, and then it is the wrong one.
        for shift in [256, 0] {
            for (nth, at) in (0..).zip(drawn) {
                items[at] = (nth - shift) << 16;
            }
            assert!(sieve(Isa::best(), &items, &[SIEVE_FROM as u32 / 2], &mut [0]).is_none());
            agrees(&items, &mut fastrand::Rng::with_seed(13));
        }
    }
}
