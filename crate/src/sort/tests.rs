use super::*;
use crate::element::{Element, Scalar, for_each_type, random};
use crate::isa::Isa;
use std::cmp::Ordering;

fn natural<T: Element>(a: &T, b: &T) -> Ordering {
    match (a.to_scalar(), b.to_scalar()) {
        _ if a.is_nan() || b.is_nan() => a.is_nan().cmp(&b.is_nan()),
        (Scalar::Number(a), Scalar::Number(b)) => a.total_cmp(&b),
        _ => a.partial_cmp(b).unwrap(),
    }
}

/// Sorts `backing[range]` with every instruction set, and checks the keys around it too.
fn agrees<T: Sort>(backing: &[T], range: std::ops::Range<usize>) {
    let mut expected = backing.to_vec();
    expected[range.clone()].sort_by(natural);
    for isa in Isa::available() {
        let mut found = backing.to_vec();
        T::sort(isa, &mut found[range.clone()]);
        let same = found
            .iter()
            .zip(&expected)
            .all(|(a, b)| natural(a, b).is_eq());
        assert!(same, "{isa:?}, {}, {range:?}", std::any::type_name::<T>());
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
            let shuffled = random::<T>(&mut rng, len);
            let mut sorted = shuffled.clone();
            sorted.sort_by(natural);
            let patterns: [&dyn Fn(usize) -> T; 8] = [
                &|at| shuffled[at],
                &|at| sorted[at],
                &|at| sorted[len - 1 - at],
                &|_| shuffled[0],
                &|at| shuffled[at * at % 5],
                &|at| sorted[at.min(len - 1 - at)],
                &|at| sorted[at * 64 % len],
                &|at| sorted[if at % 50 == 0 { at } else { len - 1 }],
            ];
            for pattern in patterns {
                agrees(&(0..len).map(pattern).collect::<Vec<_>>(), 0..len);
            }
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
    fn check(lanes: impl lanes::Lanes<Key = i32>) {
        let keys = random::<i32>(&mut fastrand::Rng::with_seed(8), 5 * quick::PARALLEL_FROM);
        let mut expected = keys.clone();
        expected.sort();
        for n in [0, 1, 3, 8] {
            let (mut limited, mut threaded) = (keys.clone(), keys.clone());
            quick::sort_range(lanes, &mut limited, 0..keys.len(), n);
            quick::sort_on_threads(lanes, &mut threaded, n as usize);
            assert!(limited == expected && threaded == expected);
        }
    }
    #[cfg(target_arch = "x86_64")]
    {
        Isa::available()
            .filter_map(avx2::Avx2::<i32>::new)
            .for_each(check);
        Isa::available()
            .filter_map(avx512::Avx512::<i32>::new)
            .for_each(check);
    }
    #[cfg(target_arch = "aarch64")]
    check(neon::Neon);
}

#[test]
fn order_is_stable() {
    let mut rng = fastrand::Rng::with_seed(9);
    for len in (0..300).chain([4096, 50_000]) {
        let close = (0..len)
            .map(|_| f64::from_bits(1f64.to_bits() + rng.u64(..700)))
            .collect();
        for keys in [close, random::<f64>(&mut rng, len)] {
            let mut expected: Vec<u32> = (0..len as u32).collect();
            expected.sort_by(|&a, &b| natural(&keys[a as usize], &keys[b as usize]));
            for isa in Isa::available() {
                let mut found = vec![0; len];
                order(isa, &keys, &mut found).unwrap();
                assert_eq!(found, expected, "{isa:?}");
            }
        }
    }
}
