//! Run-time choice of vector instructions, so that one binary serves every CPU of its
//! architecture.

use std::sync::OnceLock;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// What the target always has: SSE2 on x86-64, NEON on arm64.
    Baseline,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
}

/// An instruction set that this CPU has. Only detection makes one.
#[derive(Clone, Copy, Debug)]
pub struct Isa(Level);

impl Isa {
    /// Every instruction set of this CPU, the widest last.
    pub fn available() -> impl Iterator<Item = Isa> {
        #[cfg(target_arch = "x86_64")]
        let wider = {
            use std::arch::is_x86_feature_detected as has;
            let avx2 = has!("avx2") && has!("popcnt");
            let avx512 =
                has!("avx512f") && has!("avx512bw") && has!("avx512dq") && has!("avx512vl");
            [
                avx2.then_some(Level::Avx2),
                (avx2 && avx512).then_some(Level::Avx512),
            ]
        };
        #[cfg(not(target_arch = "x86_64"))]
        let wider = [None];
        std::iter::once(Level::Baseline)
            .chain(wider.into_iter().flatten())
            .map(Isa)
    }

    pub fn best() -> Isa {
        static BEST: OnceLock<Isa> = OnceLock::new();
        *BEST.get_or_init(|| Self::available().last().unwrap_or(Isa(Level::Baseline)))
    }

    pub fn level(self) -> Level {
        self.0
    }

    /// Runs `kernel` compiled for this instruction set. That reaches only as far as inlining
    /// does, so the closure and all that it calls must be `#[inline(always)]`.
    #[inline(always)]
    pub fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
        match self.0 {
            Level::Baseline => kernel(),
            #[cfg(target_arch = "x86_64")]
            // SAFETY: an `Isa` exists only for features that `available` detected.
            Level::Avx2 => unsafe { with_avx2(kernel) },
            #[cfg(target_arch = "x86_64")]
            // SAFETY: as above.
            Level::Avx512 => unsafe { with_avx512(kernel) },
        }
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,popcnt")]
pub(crate) fn with_avx2<R>(kernel: impl FnOnce() -> R) -> R {
    kernel()
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,popcnt")]
pub(crate) fn with_avx512<R>(kernel: impl FnOnce() -> R) -> R {
    kernel()
}

/// Starts to load the cache line at `address`, where the target has a stable way to ask.
#[inline(always)]
pub fn prefetch<T>(address: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: SSE is part of the target, and a prefetch of any address neither faults nor reads.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(address.cast());
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = address;
}

/// Splits at the first cache line boundary: a vector load that straddles two lines costs double.
#[inline(always)]
pub fn split_at_cache_line<T>(items: &[T]) -> (&[T], &[T]) {
    items.split_at(items.as_ptr().align_offset(64).min(items.len()))
}

#[test]
fn the_best_is_the_widest_available() {
    let levels: Vec<_> = Isa::available().map(Isa::level).collect();
    println!("instruction sets under test: {levels:?}");
    assert_eq!(levels.first(), Some(&Level::Baseline));
    assert!(levels.is_sorted_by_key(|&level| level as u8));
    assert_eq!(levels.last(), Some(&Isa::best().level()));
    #[cfg(target_arch = "x86_64")]
    assert_eq!(
        levels.contains(&Level::Avx2),
        is_x86_feature_detected!("avx2")
    );
}
