//! The vectors that each key type gets on each CPU.

use super::key::Key;
use super::merge::Merge;
use super::partition::{partition, scalar_partition};
use super::quick;
#[cfg(target_arch = "x86_64")]
use super::{avx2::Avx2, avx512::Avx512};
use crate::isa::Isa;

pub trait Dispatch: Key {
    fn quicksort(isa: Isa, keys: &mut [Self]);
    /// Moves the keys below `pivot` to the front and returns how many they are.
    fn partition(isa: Isa, keys: &mut [Self], pivot: Self) -> usize;
    fn merge(isa: Isa, merge: Merge<Self>);
}

/// Evaluates `$vector` with the widest lanes that `$key` has, or `$scalar` if it has none.
#[cfg(target_arch = "x86_64")]
macro_rules! widest {
    ($key:ident, $isa:ident, |$lanes:ident| $vector:expr, $scalar:expr) => {
        if let Some($lanes) = Avx512::<$key>::new($isa) {
            $vector
        } else if let Some($lanes) = Avx2::<$key>::new($isa) {
            $vector
        } else {
            $scalar
        }
    };
}

#[cfg(target_arch = "aarch64")]
macro_rules! widest {
    (i32, $isa:ident, |$lanes:ident| $vector:expr, $scalar:expr) => {{
        let (_, $lanes) = ($isa, super::neon::Neon);
        $vector
    }};
    // Two lanes are too few to pay for the shuffles.
    ($key:ident, $isa:ident, |$lanes:ident| $vector:expr, $scalar:expr) => {{
        let _ = $isa;
        $scalar
    }};
}

#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
macro_rules! widest {
    ($key:ident, $isa:ident, |$lanes:ident| $vector:expr, $scalar:expr) => {{
        let _ = $isa;
        $scalar
    }};
}

macro_rules! dispatch {
    ($($key:ident),*) => {$(
        impl Dispatch for $key {
            fn quicksort(isa: Isa, keys: &mut [Self]) {
                widest!($key, isa, |lanes| quick::sort(lanes, keys), Self::scalar_sort(keys))
            }
            fn partition(isa: Isa, keys: &mut [Self], pivot: Self) -> usize {
                widest!(
                    $key,
                    isa,
                    |lanes| partition(lanes, keys, pivot),
                    scalar_partition(keys, pivot, 0, 0)
                )
            }
            fn merge(isa: Isa, merge: Merge<Self>) {
                widest!($key, isa, |lanes| merge.by_vectors(lanes), merge.by_keys())
            }
        }
    )*};
}
dispatch!(i32, i64, f64);
