use super::*;
use crate::element::{for_each_type, random};
use crate::fixtures::{natural, patterns, same};
use crate::isa::Isa;

/// Sorts `backing[range]` with every instruction set, and checks the keys around it too.
fn agrees<T: Sort>(backing: &[T], range: std::ops::Range<usize>) {
    let mut expected = backing.to_vec();
    expected[range.clone()].sort_by(natural);
    for isa in Isa::available() {
        let mut found = backing.to_vec();
        T::sort(isa, &mut found[range.clone()]);
        assert!(
            same(&found, &expected),
            "{isa:?}, {}, {range:?}",
            std::any::type_name::<T>()
        );
    }
}

#[test]
fn sorts_every_short_length_and_alignment() {
    fn check<T: Sort>() {
        let mut rng = fastrand::Rng::with_seed(6);
        for len in 0..600 {
            for start in 0..16 {
                agrees(&random::<T>(&mut rng, start + len + 16), start..start + len);
            }
        }
    }
    for_each_type!(check);
}

#[test]
fn sorts_patterns() {
    fn check<T: Sort>() {
        let mut rng = fastrand::Rng::with_seed(7);
        for len in [300, 5000, 20_000, quick::PARALLEL_FROM + 77] {
            patterns(&random::<T>(&mut rng, len)).for_each(|items| agrees(&items, 0..len));
        }
    }
    for_each_type!(check);
}

#[test]
fn steps_past_a_repeated_least_double() {
    // The successor of the first is -0, and the last has none.
    for common in [
        -f64::from_bits(1),
        0.0,
        f64::NEG_INFINITY,
        f64::MAX,
        f64::INFINITY,
    ] {
        let others = [0.0, -0.0, 1.0, f64::INFINITY];
        let key = |at: usize| if at % 9 == 1 { others[at % 4] } else { common };
        agrees(&(0..3000).map(key).collect::<Vec<_>>(), 0..3000);
    }
}

#[test]
fn any_depth_limit_and_thread_count_gives_the_same_result() {
    fn check<L: lanes::Lanes<Key: From<i32>>>(lanes: L) {
        let mut values = random::<i32>(&mut fastrand::Rng::with_seed(8), 5 * quick::PARALLEL_FROM);
        let as_keys = |values: &[i32]| values.iter().map(|&x| x.into()).collect::<Vec<L::Key>>();
        let keys = as_keys(&values);
        values.sort();
        let expected = as_keys(&values);
        for n in [0, 1, 3, 8] {
            let (mut limited, mut threaded) = (keys.clone(), keys.clone());
            quick::sort_range(lanes, &mut limited, 0..keys.len(), n);
            quick::sort_on_threads(lanes, &mut threaded, n as usize);
            assert!(limited == expected && threaded == expected);
        }
    }
    #[cfg(target_arch = "x86_64")]
    for isa in Isa::available() {
        macro_rules! check_keys {
            ($($key:ty),*) => {$(
                avx2::Avx2::<$key>::new(isa).into_iter().for_each(check);
                avx512::Avx512::<$key>::new(isa).into_iter().for_each(check);
            )*};
        }
        check_keys!(i32, i64, f64);
    }
    #[cfg(target_arch = "aarch64")]
    check(neon::Neon);
}
