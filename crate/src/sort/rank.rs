//! Each element's place in natural order, as an integer.

use super::dispatch::Dispatch;
use super::key::{flip_double, flip_float};
use crate::element::Element;
use crate::isa::Isa;
use std::ops::{BitXor, Not};

/// An integer key. Inverting its bits reverses the order.
pub trait Rank:
    Dispatch + Element + Ord + Into<i64> + Not<Output = Self> + BitXor<Output = Self>
{
}
impl Rank for i32 {}
impl Rank for i64 {}

pub trait Ranked: Element {
    type Rank: Rank + Ranked;
    /// Equal only for elements that tie in natural order, as all NaNs do.
    fn rank(self) -> Self::Rank;
    fn from_rank(rank: Self::Rank) -> Self;
}

macro_rules! ranked {
    ($($type:ty => $rank:ty, $to:expr, $from:expr;)*) => {$(
        impl Ranked for $type {
            type Rank = $rank;
            #[inline(always)]
            fn rank(self) -> $rank {
                $to(self)
            }
            #[inline(always)]
            fn from_rank(rank: $rank) -> Self {
                $from(rank)
            }
        }
    )*};
}

ranked! {
    i8 => i32, i32::from, |rank| rank as i8;
    u8 => i32, i32::from, |rank| rank as u8;
    i16 => i32, i32::from, |rank| rank as i16;
    u16 => i32, i32::from, |rank| rank as u16;
    i32 => i32, |x| x, |rank| rank;
    i64 => i64, |x| x, |rank| rank;
    u32 => i32, |x| x as i32 ^ i32::MIN, |rank| (rank ^ i32::MIN) as u32;
    u64 => i64, |x| x as i64 ^ i64::MIN, |rank| (rank ^ i64::MIN) as u64;
    f32 => i32,
        |x: f32| if x.is_nan() { 0x7fc0 << 16 } else { flip_float(x.to_bits() as i32) },
        |rank| f32::from_bits(flip_float(rank) as u32);
    f64 => i64,
        |x: f64| if x.is_nan() { 0x7ff8 << 48 } else { flip_double(x.to_bits() as i64) },
        |rank| f64::from_bits(flip_double(rank) as u64);
}

/// Writes each item's rank, and returns whether any item is NaN.
pub fn rank_all<T: Ranked>(isa: Isa, items: &[T], ranks: &mut [T::Rank]) -> bool {
    isa.run(
        #[inline(always)]
        || {
            let mut nans = 0usize;
            for (slot, &item) in ranks.iter_mut().zip(items) {
                *slot = item.rank();
                nans += usize::from(item.is_nan());
            }
            nans > 0
        },
    )
}
