//! The growable buffer behind `native-arraylist`.
//!
//! The JavaScript engine owns every block of elements; this crate decides how large a block is
//! and where the elements sit in it, and moves, searches, sorts and reduces them. Only `binding`
//! knows about Node, so the tests run without it.

pub mod between;
#[cfg(not(test))]
mod binding;
pub mod buffer;
pub mod deviations;
pub mod distinct;
pub mod element;
#[cfg(test)]
mod fixtures;
pub mod gaps;
pub mod gather;
pub mod growth;
pub mod histogram;
pub mod isa;
pub mod liveness;
pub mod maps;
pub mod members;
pub mod pages;
pub mod reduce;
pub mod relocate;
pub mod remap;
pub mod scratch;
pub mod search;
pub mod sort;
pub mod threads;
