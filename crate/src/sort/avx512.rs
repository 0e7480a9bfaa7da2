//! 512-bit lanes. A 64-bit key is shuffled as two 32-bit words.

use super::lanes::{Lanes, split_table, words};
use crate::isa::{Isa, Level, with_avx512};
use bytemuck::cast;
use std::arch::x86_64::*;
use std::marker::PhantomData;

#[derive(Clone, Copy)]
pub struct Avx512<K>(PhantomData<K>);

impl<K> Avx512<K> {
    pub fn new(isa: Isa) -> Option<Self> {
        (isa.level() == Level::Avx512).then_some(Self(PhantomData))
    }
}

/// A table for sixteen lanes would not fit the cache. Compressing stays in registers, because
/// its store form is very slow on AMD's Zen 4.
#[inline]
#[target_feature(enable = "avx512f")]
fn split_16(vector: __m512i, below: u16) -> __m512i {
    let high = _mm512_maskz_compress_epi32(!below, vector);
    let at_the_end = _mm512_permutexvar_epi32(words(|lane| 15 - lane), high);
    _mm512_mask_compress_epi32(at_the_end, below, vector)
}

#[inline]
#[target_feature(enable = "avx512f")]
fn split_8(vector: __m512i, below: u8) -> __m512i {
    static TABLE: [[u8; 8]; 256] = split_table();
    let from = _mm512_cvtepu8_epi64(_mm_cvtsi64_si128(cast(TABLE[usize::from(below)])));
    _mm512_permutexvar_epi64(from, vector)
}

macro_rules! lanes {
    ($key:ty, $min:ident, $max:ident, $below:ident, $split:ident) => {
        impl Lanes for Avx512<$key> {
            type Key = $key;
            type Vector = __m512i;

            #[inline(always)]
            fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
                // SAFETY: `self` proves that the CPU has AVX-512.
                unsafe { with_avx512(kernel) }
            }

            #[inline(always)]
            fn splat(self, key: $key) -> __m512i {
                cast([key; Self::COUNT])
            }

            #[inline(always)]
            fn min_max(self, a: __m512i, b: __m512i) -> (__m512i, __m512i) {
                // SAFETY: `self` proves that the CPU has AVX-512.
                unsafe { (cast($min(cast(a), cast(b))), cast($max(cast(a), cast(b)))) }
            }

            #[inline(always)]
            fn swap_lanes(self, vector: __m512i, mask: usize) -> __m512i {
                let from = words(|word| word ^ (mask * 16 / Self::COUNT));
                // SAFETY: `self` proves that the CPU has AVX-512.
                unsafe { _mm512_permutexvar_epi32(from, vector) }
            }

            #[inline(always)]
            fn blend(self, clear: __m512i, set: __m512i, bit: usize) -> __m512i {
                let chosen = words(|word| word & (bit * 16 / Self::COUNT));
                // SAFETY: `self` proves that the CPU has AVX-512.
                unsafe {
                    _mm512_mask_blend_epi32(_mm512_test_epi32_mask(chosen, chosen), clear, set)
                }
            }

            #[inline(always)]
            fn interleave(self, a: __m512i, b: __m512i) -> (__m512i, __m512i) {
                let per_key = 16 / Self::COUNT;
                let from = |word: usize| {
                    let lane = word / per_key;
                    lane % 2 * 16 + lane / 2 * per_key + word % per_key
                };
                let (low, high) = (words(from), words(|word| from(word) + 8));
                // SAFETY: `self` proves that the CPU has AVX-512.
                unsafe {
                    (
                        _mm512_permutex2var_epi32(a, low, b),
                        _mm512_permutex2var_epi32(a, high, b),
                    )
                }
            }

            #[inline(always)]
            fn split(self, vector: __m512i, pivot: __m512i) -> (__m512i, usize) {
                // SAFETY: `self` proves that the CPU has AVX-512.
                unsafe {
                    let below = $below(cast(vector), cast(pivot));
                    ($split(vector, below), below.count_ones() as usize)
                }
            }
        }
    };
}

lanes!(
    i32,
    _mm512_min_epi32,
    _mm512_max_epi32,
    _mm512_cmplt_epi32_mask,
    split_16
);
lanes!(
    i64,
    _mm512_min_epi64,
    _mm512_max_epi64,
    _mm512_cmplt_epi64_mask,
    split_8
);
lanes!(
    f64,
    _mm512_min_pd,
    _mm512_max_pd,
    _mm512_cmplt_pd_mask,
    split_8
);
