//! In-place partitioning, a vector at a time.
//!
//! A batch from each end is set aside first, which leaves a hole at both ends. Each vector is
//! then shuffled so that its low keys come first, and written whole into both holes: only its low
//! keys count on the left, and only its high keys on the right.

use super::key::Key;
use super::lanes::Lanes;
use crate::isa::prefetch;

/// Vectors read at a time. The choice of end is unpredictable, so it is made once for each batch.
pub const BATCH: usize = 4;

/// Bytes to prefetch ahead: the CPU is slow to follow reads that jump between two ends.
const AHEAD: isize = 2048;

/// `..left` is below the pivot and `right..` is not.
struct Writer<L: Lanes> {
    lanes: L,
    pivot: L::Vector,
    keys: *mut L::Key,
    left: usize,
    right: usize,
}

impl<L: Lanes> Writer<L> {
    /// # Safety
    /// The vector after `left` and the one before `right` must hold no key that is still needed,
    /// and be either the same slots or disjoint.
    #[inline(always)]
    unsafe fn push(&mut self, vector: L::Vector) {
        let (vector, below) = self.lanes.split(vector, self.pivot);
        // SAFETY: the caller vouches for both ranges.
        unsafe {
            self.keys
                .add(self.left)
                .cast::<L::Vector>()
                .write_unaligned(vector);
            self.keys
                .add(self.right - L::COUNT)
                .cast::<L::Vector>()
                .write_unaligned(vector);
        }
        self.left += below;
        self.right -= L::COUNT - below;
    }

    /// Takes the next `count` keys from the end of `unread` that has the smaller hole.
    #[inline(always)]
    fn take(&self, unread: &mut std::ops::Range<usize>, count: usize) -> usize {
        if unread.start - self.left <= self.right - unread.end {
            unread.start += count;
            unread.start - count
        } else {
            unread.end -= count;
            unread.end
        }
    }
}

/// Moves the keys below `pivot` to the front and returns how many they are.
#[inline(never)]
pub fn partition<L: Lanes>(lanes: L, keys: &mut [L::Key], pivot: L::Key) -> usize {
    let batch = BATCH * L::COUNT;
    if keys.len() < 2 * batch {
        return scalar_partition(keys, pivot, 0, 0);
    }
    let whole = keys.len() / L::COUNT * L::COUNT;
    let below = lanes.run(
        #[inline(always)]
        || {
            let base = keys.as_mut_ptr();
            let pivot = lanes.splat(pivot);
            let mut writer = Writer {
                lanes,
                pivot,
                keys: base,
                left: 0,
                right: whole,
            };
            let mut unread = batch..whole - batch;
            // SAFETY: every read is of the two end batches or of `unread`, all within `..whole`.
            // The two holes always add up to two batches. Reading next to the smaller one makes
            // both at least as large as what was read, which is all that pushing it can use up.
            // A batch that is pushed a turn late uses up no more than the one just read would.
            // Once nothing is unread they are one hole of as many whole vectors as remain.
            unsafe {
                let read = |at: usize| base.add(at).cast::<[L::Vector; BATCH]>().read_unaligned();
                let (first, mut last) = (read(0), read(whole - batch));
                while unread.len() >= batch {
                    // Each batch waits a turn, so that no comparison waits for the choice of end.
                    let at = writer.take(&mut unread, batch);
                    let ahead = if at < unread.start { AHEAD } else { -AHEAD };
                    let next = read(at);
                    for line in 0..size_of_val(&next) as isize / 64 {
                        prefetch(base.add(at).wrapping_byte_offset(ahead + 64 * line));
                    }
                    for vector in std::mem::replace(&mut last, next) {
                        writer.push(vector);
                    }
                }
                while !unread.is_empty() {
                    let at = writer.take(&mut unread, L::COUNT);
                    writer.push(base.add(at).cast::<L::Vector>().read_unaligned());
                }
                for at in 0..BATCH {
                    writer.push(first[at]);
                    writer.push(last[at]);
                }
            }
            writer.left
        },
    );
    scalar_partition(keys, pivot, below, whole)
}

/// Finishes a partition in which `..below` is below the pivot and `below..from` is not.
#[inline]
pub fn scalar_partition<K: Key>(keys: &mut [K], pivot: K, mut below: usize, from: usize) -> usize {
    for at in from..keys.len() {
        let is_below = keys[at] < pivot;
        keys.swap(below, at);
        below += usize::from(is_below);
    }
    below
}
