//! Inputs and a naive order that the tests share.

use crate::element::{Element, Scalar};
use std::cmp::Ordering;

pub fn natural<T: Element>(a: &T, b: &T) -> Ordering {
    match (a.to_scalar(), b.to_scalar()) {
        _ if a.is_nan() || b.is_nan() => a.is_nan().cmp(&b.is_nan()),
        (Scalar::Number(a), Scalar::Number(b)) => a.total_cmp(&b),
        _ => a.partial_cmp(b).unwrap(),
    }
}

/// Tells the zeros apart, but not NaNs.
pub fn same<T: Element>(a: &[T], b: &[T]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| natural(a, b).is_eq())
}

/// Shuffled, sorted, reversed, equal, few distinct, organ pipe, periodic, and mostly the greatest.
pub fn patterns<T: Element>(shuffled: &[T]) -> impl Iterator<Item = Vec<T>> {
    let len = shuffled.len();
    let mut sorted = shuffled.to_vec();
    sorted.sort_by(natural);
    let patterns: [&dyn Fn(usize) -> T; 8] = [
        &|at| shuffled[at],
        &|at| sorted[at],
        &|at| sorted[len - 1 - at],
        &|_| shuffled[0],
        &|at| shuffled[at * at % 5 % len],
        &|at| sorted[at.min(len - 1 - at)],
        &|at| sorted[at * 64 % len],
        &|at| sorted[if at % 50 == 0 { at } else { len - 1 }],
    ];
    patterns
        .map(|pattern| (0..len).map(pattern).collect())
        .into_iter()
}
