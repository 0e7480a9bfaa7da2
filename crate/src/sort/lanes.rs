//! What the quicksort needs from an instruction set.

use super::key::Key;
use bytemuck::Pod;

/// The most lanes that any vector has.
pub const MAX_LANES: usize = 16;

/// Vector operations on `COUNT` keys. A value of the type proves that the CPU has them, and
/// `Vector` is exactly `COUNT` keys wide.
pub trait Lanes: Copy + Send {
    type Key: Key;
    type Vector: Pod;
    const COUNT: usize = size_of::<Self::Vector>() / size_of::<Self::Key>();

    /// `Isa::run`, for this instruction set alone.
    fn run<R>(self, kernel: impl FnOnce() -> R) -> R;
    fn splat(self, key: Self::Key) -> Self::Vector;
    /// The lesser and the greater key of each lane.
    fn min_max(self, a: Self::Vector, b: Self::Vector) -> (Self::Vector, Self::Vector);
    /// Lane `i` gets lane `i ^ mask`.
    fn swap_lanes(self, vector: Self::Vector, mask: usize) -> Self::Vector;
    /// Lane `i` comes from `set` if `i & bit` is not zero, else from `clear`.
    fn blend(self, clear: Self::Vector, set: Self::Vector, bit: usize) -> Self::Vector;
    /// `a0 b0 a1 b1 …`, over two vectors.
    fn interleave(self, a: Self::Vector, b: Self::Vector) -> (Self::Vector, Self::Vector);
    /// The same keys with those below the pivot first, and how many those are.
    fn split(self, vector: Self::Vector, pivot: Self::Vector) -> (Self::Vector, usize);
}

/// For each bit mask of `MASKS.ilog2()` lanes, the shuffle that puts the set lanes first. A lane
/// is one or more of the shuffle's `PARTS`.
pub const fn split_table<const MASKS: usize, const PARTS: usize>() -> [[u8; PARTS]; MASKS] {
    let per_lane = PARTS / MASKS.ilog2() as usize;
    let mut table = [[0; PARTS]; MASKS];
    let mut mask = 0;
    while mask < MASKS {
        let mut next = [mask.count_ones() as usize * per_lane, 0];
        let mut part = 0;
        while part < PARTS {
            let side = mask >> (part / per_lane) & 1;
            table[mask][next[side]] = part as u8;
            next[side] += 1;
            part += 1;
        }
        mask += 1;
    }
    table
}

/// The 32-bit words `f(0)`, `f(1)`, … as a vector. It folds to a constant once inlined.
#[inline(always)]
pub fn words<V: Pod>(f: impl Fn(usize) -> usize) -> V {
    let mut vector = V::zeroed();
    let words: &mut [u32] = bytemuck::cast_slice_mut(std::slice::from_mut(&mut vector));
    for (at, word) in words.iter_mut().enumerate() {
        *word = f(at) as u32;
    }
    vector
}
