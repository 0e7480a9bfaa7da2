//! 256-bit lanes. A 64-bit key is shuffled as two 32-bit words.

use super::lanes::{Lanes, split_table, words};
use crate::isa::{Isa, Level, with_avx2};
use bytemuck::cast;
use std::arch::x86_64::*;
use std::marker::PhantomData;

#[derive(Clone, Copy)]
pub struct Avx2<K>(PhantomData<K>);

impl<K> Avx2<K> {
    pub fn new(isa: Isa) -> Option<Self> {
        (isa.level() == Level::Avx2).then_some(Self(PhantomData))
    }
}

static SPLIT_8: [[u8; 8]; 256] = split_table();
static SPLIT_4: [[u8; 8]; 16] = split_table();

macro_rules! lanes {
    ($key:ty, $table:ident, |$a:ident, $b:ident| min_max: $min_max:expr, below: $below:expr) => {
        impl Lanes for Avx2<$key> {
            type Key = $key;
            type Vector = __m256i;

            #[inline(always)]
            fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
                // SAFETY: `self` proves that the CPU has AVX2.
                unsafe { with_avx2(kernel) }
            }

            #[inline(always)]
            fn splat(self, key: $key) -> __m256i {
                cast([key; Self::COUNT])
            }

            #[inline(always)]
            fn min_max(self, $a: __m256i, $b: __m256i) -> (__m256i, __m256i) {
                // SAFETY: `self` proves that the CPU has AVX2.
                unsafe { $min_max }
            }

            #[inline(always)]
            fn swap_lanes(self, vector: __m256i, mask: usize) -> __m256i {
                let from = words(|word| word ^ (mask * 8 / Self::COUNT));
                // SAFETY: `self` proves that the CPU has AVX2.
                unsafe { _mm256_permutevar8x32_epi32(vector, from) }
            }

            #[inline(always)]
            fn blend(self, clear: __m256i, set: __m256i, bit: usize) -> __m256i {
                let chosen = words(|word| {
                    if word & (bit * 8 / Self::COUNT) == 0 {
                        0
                    } else {
                        !0
                    }
                });
                // SAFETY: `self` proves that the CPU has AVX2.
                unsafe { cast(_mm256_blendv_ps(cast(clear), cast(set), chosen)) }
            }

            #[inline(always)]
            fn interleave(self, a: __m256i, b: __m256i) -> (__m256i, __m256i) {
                // SAFETY: `self` proves that the CPU has AVX2.
                unsafe {
                    let (low, high) = if Self::COUNT == 8 {
                        (_mm256_unpacklo_epi32(a, b), _mm256_unpackhi_epi32(a, b))
                    } else {
                        (_mm256_unpacklo_epi64(a, b), _mm256_unpackhi_epi64(a, b))
                    };
                    (
                        _mm256_permute2x128_si256::<0x20>(low, high),
                        _mm256_permute2x128_si256::<0x31>(low, high),
                    )
                }
            }

            #[inline(always)]
            fn split(self, $a: __m256i, $b: __m256i) -> (__m256i, usize) {
                // SAFETY: `self` proves that the CPU has AVX2.
                unsafe {
                    let below = $below as usize;
                    let from = _mm256_cvtepu8_epi32(_mm_cvtsi64_si128(cast($table[below])));
                    (
                        _mm256_permutevar8x32_epi32($a, from),
                        below.count_ones() as usize,
                    )
                }
            }
        }
    };
}

lanes!(i32, SPLIT_8, |a, b|
    min_max: (_mm256_min_epi32(a, b), _mm256_max_epi32(a, b)),
    below: _mm256_movemask_ps(cast(_mm256_cmpgt_epi32(b, a)))
);
lanes!(i64, SPLIT_4, |a, b|
    min_max: {
        let swap = _mm256_and_si256(_mm256_cmpgt_epi64(a, b), _mm256_xor_si256(a, b));
        (_mm256_xor_si256(a, swap), _mm256_xor_si256(b, swap))
    },
    below: _mm256_movemask_pd(cast(_mm256_cmpgt_epi64(b, a)))
);
lanes!(f64, SPLIT_4, |a, b|
    min_max: (cast(_mm256_min_pd(cast(a), cast(b))), cast(_mm256_max_pd(cast(a), cast(b)))),
    below: _mm256_movemask_pd(_mm256_cmp_pd::<_CMP_LT_OQ>(cast(a), cast(b)))
);
