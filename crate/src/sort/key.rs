//! The three types that the quicksort runs on, and the vectors that each gets on each CPU.

#[cfg(target_arch = "x86_64")]
use super::{avx2::Avx2, avx512::Avx512};
use super::{flip_double, quick, sort_flipped};
use crate::isa::Isa;

/// Totally ordered by `<`: for doubles, the caller has taken out NaN and -0.
pub trait Key: Copy + PartialOrd + Send {
    const GREATEST: Self;
    /// The least key above this one, which is not `GREATEST`.
    fn successor(self) -> Self;
    /// The standard library's sort: for CPUs with no suitable vectors, and the worst-case bound.
    fn scalar_sort(keys: &mut [Self]);
    fn quicksort(isa: Isa, keys: &mut [Self]);
}

#[cfg(target_arch = "x86_64")]
macro_rules! widest {
    ($isa:ident, $keys:ident) => {
        if let Some(lanes) = Avx512::<Self>::new($isa) {
            quick::sort(lanes, $keys)
        } else if let Some(lanes) = Avx2::<Self>::new($isa) {
            quick::sort(lanes, $keys)
        } else {
            Self::scalar_sort($keys)
        }
    };
}

#[cfg(target_arch = "aarch64")]
macro_rules! widest {
    ($isa:ident, $keys:ident) => {{
        let _ = $isa;
        match bytemuck::try_cast_slice_mut::<Self, i32>($keys) {
            Ok(keys) if size_of::<Self>() == 4 => quick::sort(super::neon::Neon, keys),
            // Two lanes are too few to pay for the shuffles.
            _ => Self::scalar_sort($keys),
        }
    }};
}

#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
macro_rules! widest {
    ($isa:ident, $keys:ident) => {
        Self::scalar_sort($keys)
    };
}

macro_rules! integer_keys {
    ($($type:ty),*) => {$(
        impl Key for $type {
            const GREATEST: Self = Self::MAX;
            fn successor(self) -> Self {
                self + 1
            }
            fn scalar_sort(keys: &mut [Self]) {
                keys.sort_unstable();
            }
            fn quicksort(isa: Isa, keys: &mut [Self]) {
                widest!(isa, keys)
            }
        }
    )*};
}
integer_keys!(i32, i64);

impl Key for f64 {
    const GREATEST: Self = Self::INFINITY;
    fn successor(self) -> Self {
        self.next_up()
    }
    fn scalar_sort(keys: &mut [Self]) {
        sort_flipped(
            bytemuck::cast_slice_mut(keys),
            flip_double,
            i64::scalar_sort,
        );
    }
    fn quicksort(isa: Isa, keys: &mut [Self]) {
        widest!(isa, keys)
    }
}
