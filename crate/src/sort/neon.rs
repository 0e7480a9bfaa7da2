//! 128-bit lanes of 32-bit keys. Every arm64 target has NEON.

use super::lanes::{Lanes, split_table, words};
use bytemuck::cast;
use std::arch::aarch64::*;

#[derive(Clone, Copy)]
pub struct Neon;

impl Lanes for Neon {
    type Key = i32;
    type Vector = int32x4_t;

    #[inline(always)]
    fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
        kernel()
    }

    #[inline(always)]
    fn splat(self, key: i32) -> int32x4_t {
        cast([key; 4])
    }

    #[inline(always)]
    fn min_max(self, a: int32x4_t, b: int32x4_t) -> (int32x4_t, int32x4_t) {
        // SAFETY: NEON is part of the target.
        unsafe { (vminq_s32(a, b), vmaxq_s32(a, b)) }
    }

    #[inline(always)]
    fn swap_lanes(self, vector: int32x4_t, mask: usize) -> int32x4_t {
        let bytes = words(|lane| 0x0302_0100 + 0x0404_0404 * (lane ^ mask));
        // SAFETY: NEON is part of the target.
        cast(unsafe { vqtbl1q_u8(cast(vector), bytes) })
    }

    #[inline(always)]
    fn blend(self, clear: int32x4_t, set: int32x4_t, bit: usize) -> int32x4_t {
        let chosen = words(|lane| if lane & bit == 0 { 0 } else { !0 });
        // SAFETY: NEON is part of the target.
        unsafe { vbslq_s32(chosen, set, clear) }
    }

    #[inline(always)]
    fn interleave(self, a: int32x4_t, b: int32x4_t) -> (int32x4_t, int32x4_t) {
        // SAFETY: NEON is part of the target.
        unsafe { (vzip1q_s32(a, b), vzip2q_s32(a, b)) }
    }

    #[inline(always)]
    fn split(self, vector: int32x4_t, pivot: int32x4_t) -> (int32x4_t, usize) {
        static TABLE: [[u8; 16]; 16] = split_table();
        // One sum across the lanes gives the mask in its low four bits and the count above them.
        let weights = words(|lane| 16 + (1 << lane));
        // SAFETY: NEON is part of the target.
        unsafe {
            let sum = vaddvq_u32(vandq_u32(vcltq_s32(vector, pivot), weights)) as usize;
            (
                cast(vqtbl1q_u8(cast(vector), cast(TABLE[sum % 16]))),
                sum / 16,
            )
        }
    }
}
