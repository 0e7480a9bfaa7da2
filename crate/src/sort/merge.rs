//! Merging two sorted runs that lie side by side.

use super::key::Key;
use super::lanes::Lanes;
use super::network;

/// Vectors written at a time. They stay in the sixteen registers of AVX2.
const ROWS: usize = 8;
/// A side this many times shorter than the other is placed by binary searches.
const LOPSIDED: usize = 16;

/// A merge under way. `left` is a copy of what remains of the first run, and `keys[right..]` is what
/// remains of the second. The output ends at `right - left.len()`, so it never overtakes either.
pub struct Merge<'a, K> {
    pub left: &'a [K],
    pub keys: &'a mut [K],
    pub right: usize,
}

impl<K: Key> Merge<'_, K> {
    /// Goes on for as long as both sides have whole vectors to give, and then finishes.
    pub fn by_vectors<L: Lanes<Key = K>>(mut self, lanes: L) {
        let tile = ROWS * L::COUNT;
        lanes.run(
            #[inline(always)]
            || {
                let Self { left, keys, right } = &mut self;
                while left.len() >= tile && keys.len() - *right >= tile {
                    let (least, from_right) =
                        network::least_half::<L, ROWS>(lanes, load(left), load(&keys[*right..]));
                    let out = &mut keys[*right - left.len()..][..tile];
                    out.copy_from_slice(bytemuck::cast_slice(&least));
                    *left = &left[tile - from_right..];
                    *right += from_right;
                }
            },
        );
        self.by_keys();
    }

    pub fn by_keys(self) {
        let Self {
            mut left,
            keys,
            mut right,
        } = self;
        while let (Some(&first), Some(&second)) = (left.first(), keys.get(right)) {
            let out = right - left.len();
            let rest = keys.len() - right;
            if left.len() * LOPSIDED < rest {
                let count = keys[right..].partition_point(|&key| key < first);
                keys.copy_within(right..right + count, out);
                keys[out + count] = first;
                (left, right) = (&left[1..], right + count);
            } else if rest * LOPSIDED < left.len() {
                let count = left.partition_point(|&key| key <= second);
                keys[out..out + count].copy_from_slice(&left[..count]);
                keys[out + count] = second;
                (left, right) = (&left[count..], right + 1);
            } else {
                let takes_right = second < first;
                keys[out] = std::hint::select_unpredictable(takes_right, second, first);
                left = &left[usize::from(!takes_right)..];
                right += usize::from(takes_right);
            }
        }
        keys[right - left.len()..right].copy_from_slice(left);
    }
}

#[inline(always)]
fn load<K: Key, V: bytemuck::Pod>(keys: &[K]) -> [V; ROWS] {
    bytemuck::pod_read_unaligned(&bytemuck::cast_slice(keys)[..size_of::<[V; ROWS]>()])
}
