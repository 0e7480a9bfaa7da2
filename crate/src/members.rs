//! Which elements occur in another collection: the work behind `removeAll` and its relatives.

use crate::element::Element;
use crate::scratch::{OutOfMemory, scratch};
use foldhash::fast::RandomState;
use std::collections::HashSet;
use std::hash::BuildHasher;

/// The least identity, as signed numbers go, and how far the greatest is above it.
#[inline(always)]
pub fn identity_range<T: Element>(items: &[T]) -> (u64, u64) {
    let (mut low, mut high) = (i64::MAX, i64::MIN);
    for item in items {
        let identity = item.identity() as i64;
        (low, high) = (low.min(identity), high.max(identity));
    }
    (low as u64, high.abs_diff(low))
}

/// Sets `marks[i]` to 1 if `items[i]` is among `members`, else to 0. Takes O(n + m).
pub fn mark<T: Element>(items: &[T], members: &[T], marks: &mut [u8]) -> Result<(), OutOfMemory> {
    let (low, span) = identity_range(members);
    // A bitmap over the members' range, where that is no larger than a hash set would be.
    if span / 128 <= members.len() as u64 {
        let place = |item: T| item.identity().wrapping_sub(low).min(span + 1) as usize;
        return mark_by_bitmap(items, members, marks, span as usize + 2, place);
    }

    // Otherwise a bitmap of hashes, which fits the cache, rules out most misses with no branch.
    let state = RandomState::default();
    let bits = (16 * members.len()).next_power_of_two();
    let place = |item: T| state.hash_one(item.identity()) as usize & (bits - 1);
    mark_by_bitmap(items, members, marks, bits, place)?;
    let mut set = HashSet::with_hasher(RandomState::default());
    set.try_reserve(members.len())?;
    set.extend(members.iter().map(|member| member.identity()));
    for (items, marks) in items.chunks(64).zip(marks.chunks_mut(64)) {
        let mut candidates = marks
            .iter()
            .rev()
            .fold(0u64, |bits, &mark| bits << 1 | u64::from(mark));
        while candidates != 0 {
            let at = candidates.trailing_zeros() as usize;
            marks[at] = set.contains(&items[at].identity()).into();
            candidates &= candidates - 1;
        }
    }
    Ok(())
}

fn mark_by_bitmap<T: Copy>(
    items: &[T],
    members: &[T],
    marks: &mut [u8],
    bits: usize,
    place: impl Fn(T) -> usize,
) -> Result<(), OutOfMemory> {
    let mut bitmap = scratch(bits.div_ceil(64), 0u64)?;
    for bit in members.iter().map(|&member| place(member)) {
        bitmap[bit / 64] |= 1 << (bit % 64);
    }
    for (mark, bit) in marks.iter_mut().zip(items.iter().map(|&item| place(item))) {
        *mark = (bitmap[bit / 64] >> (bit % 64) & 1) as u8;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::element::{for_each_type, random};

    fn agrees<T: Element>(items: &[T], members: &[T]) {
        let mut marks = vec![9; items.len()];
        mark(items, members, &mut marks).unwrap();
        for (item, mark) in items.iter().zip(marks) {
            let naive = members
                .iter()
                .any(|x| x == item || (x.is_nan() && item.is_nan()));
            assert_eq!(mark, u8::from(naive), "{item:?}");
        }
    }

    #[test]
    fn marks_scattered_members() {
        fn check<T: Element>() {
            let items = random::<T>(&mut fastrand::Rng::with_seed(5), 1000);
            for count in [0, 1, 2, 30, 500] {
                agrees(&items, &items[100..100 + count]);
            }
        }
        for_each_type!(check);
    }

    #[test]
    fn marks_members_in_a_narrow_range() {
        agrees(&(-200..200).collect::<Vec<i32>>(), &[-64, -1, 0, 63]);
        agrees(&[i64::MIN, -1, 0, i64::MAX], &[i64::MAX - 1, i64::MAX]);
        agrees(&[0.0, -0.0, -f64::NAN, 1.0], &[-0.0, f64::NAN]);
    }
}
