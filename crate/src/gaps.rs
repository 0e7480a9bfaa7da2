//! Leaving the NaNs out of a column.

use crate::element::Element;

/// Copies the items that are not NaN to the start of `out`, which is as long as `items`, and
/// returns how many they are.
pub fn copy_numbers<T: Element>(items: &[T], out: &mut [T]) -> usize {
    const GROUP: usize = 8;
    let mut kept = 0;
    // One bounds check serves a group, and writing always leaves no branch to mispredict.
    let mut copy = |group: &[T]| {
        let slots = &mut out[kept..kept + group.len()];
        let mut next = 0;
        for &item in group {
            slots[next] = item;
            next += usize::from(!item.is_nan());
        }
        kept += next;
    };
    let (groups, rest) = items.as_chunks::<GROUP>();
    groups.iter().for_each(|group| copy(group));
    copy(rest);
    kept
}

#[test]
fn keeps_the_numbers_in_order() {
    fn check<T: Element>() {
        let mut rng = fastrand::Rng::with_seed(22);
        for len in (0..40).chain([1000]) {
            let items = crate::element::random::<T>(&mut rng, len);
            let mut out = vec![T::zeroed(); len];
            let count = copy_numbers(&items, &mut out);
            let expected: Vec<T> = items.into_iter().filter(|item| !item.is_nan()).collect();
            assert!(crate::fixtures::same(&out[..count], &expected));
        }
    }
    crate::element::for_each_type!(check);
}
