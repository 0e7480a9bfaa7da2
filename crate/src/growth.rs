//! Java's growth rule, with JDK 8's handling of the top of the range.

use crate::scratch::OutOfMemory;

pub const DEFAULT_CAPACITY: u64 = 10;
pub const MAX_CAPACITY: u64 = i32::MAX as u64;
pub const MAX_ARRAY_SIZE: u64 = MAX_CAPACITY - 8;

/// The capacity that follows `old` when `min` elements must fit. `old` is `None` for a list made
/// without a capacity that has not allocated yet.
pub fn new_capacity(old: Option<u64>, min: u64) -> Result<u64, OutOfMemory> {
    if min > MAX_CAPACITY {
        return Err(OutOfMemory);
    }
    let Some(old) = old else {
        return Ok(min.max(DEFAULT_CAPACITY));
    };
    if min > MAX_ARRAY_SIZE {
        return Ok(MAX_CAPACITY);
    }
    Ok(old.saturating_add(old / 2).clamp(min, MAX_ARRAY_SIZE))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn steps(mut capacity: Option<u64>) -> impl Iterator<Item = u64> {
        std::iter::from_fn(move || {
            capacity = Some(new_capacity(capacity, capacity.unwrap_or(0) + 1).ok()?);
            capacity
        })
    }

    #[test]
    fn default_list_starts_at_ten_and_grows_by_half() {
        let first: Vec<_> = steps(None).take(8).collect();
        assert_eq!(first, [10, 15, 22, 33, 49, 73, 109, 163]);
        assert_eq!(steps(None).find(|&c| c >= 10_000_000), Some(13_845_150));
    }

    #[test]
    fn zero_capacity_grows_one_at_a_time_at_first() {
        assert_eq!(steps(Some(0)).take(5).collect::<Vec<_>>(), [1, 2, 3, 4, 6]);
    }

    #[test]
    fn a_large_request_is_met_exactly() {
        assert_eq!(new_capacity(None, 11), Ok(11));
        assert_eq!(new_capacity(Some(10), 100), Ok(100));
    }

    #[test]
    fn stops_at_max_array_size_then_at_the_largest_int() {
        let all: Vec<_> = steps(None).collect();
        assert_eq!(
            all[all.len() - 3..],
            [1_796_357_452, 2_147_483_639, 2_147_483_647]
        );
        assert_eq!(new_capacity(Some(0), MAX_ARRAY_SIZE + 1), Ok(MAX_CAPACITY));
        assert_eq!(new_capacity(Some(u64::MAX), 1), Ok(MAX_ARRAY_SIZE));
        assert_eq!(new_capacity(None, MAX_CAPACITY + 1), Err(OutOfMemory));
    }
}
