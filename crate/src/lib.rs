//! The growable buffer behind `native-arraylist`.
//!
//! The JavaScript engine owns every block of elements; this crate decides how large a block is
//! and where the elements sit in it, and moves, searches, sorts and reduces them. Only `binding`
//! knows about Node, so the tests run without it.

#[cfg(not(test))]
mod binding;
pub mod buffer;
pub mod element;
pub mod growth;
pub mod isa;
pub mod members;
pub mod pages;
pub mod reduce;
pub mod search;
pub mod sort;
pub mod threads;

/// Scratch space could not be allocated, or a capacity is past the largest there is.
#[derive(Debug, PartialEq, Eq)]
pub struct OutOfMemory;

impl From<std::collections::TryReserveError> for OutOfMemory {
    fn from(_: std::collections::TryReserveError) -> Self {
        Self
    }
}

/// `len` copies of `value`. Unlike `vec!`, a failed allocation does not abort the process.
fn scratch<T: Clone>(len: usize, value: T) -> Result<Vec<T>, OutOfMemory> {
    let mut items = Vec::new();
    items.try_reserve_exact(len)?;
    pages::prefer_huge(items.spare_capacity_mut());
    items.resize(len, value);
    Ok(items)
}

#[test]
fn scratch_reports_a_failed_allocation() {
    assert_eq!(scratch(usize::MAX / 16, 0u64), Err(OutOfMemory));
}
