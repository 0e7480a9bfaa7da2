//! Sorting and selecting in natural order: by value, with -0 before 0 and NaN last.
//!
//! Each file imports only from those after it here.
//!
//! - The operations: `select` (with `sieve`), `top`, `order`, `counting`, and the sort itself
//!   in `natural`.
//! - Work on keys, for any CPU: `runs`, `quickselect`, `rank`, `dispatch`.
//! - Algorithms over vectors: `quick`, `merge`, `partition`, `network`.
//! - The vectors: `avx512`, `avx2`, `neon`, `lanes`.
//! - `key` and `sample`.

// Other architectures have no vectors to give the algorithms.
#![cfg_attr(
    not(any(target_arch = "x86_64", target_arch = "aarch64")),
    allow(dead_code, unused_imports)
)]

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod counting;
mod dispatch;
mod key;
mod lanes;
mod merge;
mod natural;
#[cfg(target_arch = "aarch64")]
mod neon;
mod network;
mod order;
mod partition;
mod quick;
mod quickselect;
mod rank;
mod runs;
mod sample;
mod select;
mod sieve;
#[cfg(test)]
mod tests;
mod top;

pub use counting::count_order;
pub use natural::Sort;
pub use order::order;
pub use select::select;
pub use top::{top, top_indices};
