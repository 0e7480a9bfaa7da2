//! Temporary memory whose allocation may fail.

use crate::pages;

/// Scratch space could not be allocated, or a capacity is past the largest there is.
#[derive(Debug, PartialEq, Eq)]
pub struct OutOfMemory;

impl From<std::collections::TryReserveError> for OutOfMemory {
    fn from(_: std::collections::TryReserveError) -> Self {
        Self
    }
}

/// Room for `len` items. Unlike `with_capacity`, a failed allocation does not abort the process.
pub fn reserved<T>(len: usize) -> Result<Vec<T>, OutOfMemory> {
    let mut items = Vec::new();
    items.try_reserve_exact(len)?;
    pages::prefer_huge(items.spare_capacity_mut());
    Ok(items)
}

/// `len` copies of `value`.
pub fn scratch<T: Clone>(len: usize, value: T) -> Result<Vec<T>, OutOfMemory> {
    let mut items = reserved(len)?;
    items.resize(len, value);
    Ok(items)
}

#[test]
fn scratch_reports_a_failed_allocation() {
    assert_eq!(scratch(usize::MAX / 16, 0u64), Err(OutOfMemory));
}
