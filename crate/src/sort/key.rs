//! The three types that the quicksort runs on.

/// Totally ordered by `<`: for doubles, the caller has taken out NaN and -0.
pub trait Key: bytemuck::Pod + PartialOrd + Send {
    const GREATEST: Self;
    /// The least key above this one, which is not `GREATEST`.
    fn successor(self) -> Self;
    /// The standard library's sort: for CPUs with no suitable vectors, and the worst-case bound.
    fn scalar_sort(keys: &mut [Self]);
}

macro_rules! integer_keys {
    ($($type:ty),*) => {$(
        impl Key for $type {
            const GREATEST: Self = Self::MAX;
            fn successor(self) -> Self {
                self + 1
            }
            fn scalar_sort(keys: &mut [Self]) {
                keys.sort_unstable();
            }
        }
    )*};
}
integer_keys!(i32, i64);

impl Key for f64 {
    const GREATEST: Self = Self::INFINITY;
    fn successor(self) -> Self {
        self.next_up()
    }
    fn scalar_sort(keys: &mut [Self]) {
        sort_flipped(
            bytemuck::cast_slice_mut(keys),
            flip_double,
            i64::scalar_sort,
        );
    }
}

/// Sorts by `flip(key)`, where `flip` is its own inverse.
pub fn sort_flipped<K: Key>(keys: &mut [K], flip: impl Fn(K) -> K, sort: impl FnOnce(&mut [K])) {
    keys.iter_mut().for_each(|key| *key = flip(*key));
    sort(keys);
    keys.iter_mut().for_each(|key| *key = flip(*key));
}

/// Makes a double's bits order as a signed integer, and undoes that.
#[inline(always)]
pub fn flip_double(bits: i64) -> i64 {
    bits ^ (bits >> 63 & i64::MAX)
}

/// As `flip_double`, for 32 bits.
#[inline(always)]
pub fn flip_float(bits: i32) -> i32 {
    bits ^ (bits >> 31 & i32::MAX)
}
