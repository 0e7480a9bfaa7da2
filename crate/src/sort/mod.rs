//! Sorting and selecting in natural order: by value, with -0 before 0 and NaN last.
//!
//! Imports run one way, from the operations down: `natural`, `dispatch`, `quick` and the
//! instruction sets, `partition` and `network`, `lanes`, `key`.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod dispatch;
mod key;
mod lanes;
mod natural;
#[cfg(target_arch = "aarch64")]
mod neon;
mod network;
mod order;
mod partition;
mod quick;
#[cfg(test)]
mod tests;

pub use natural::Sort;
pub use order::order;
