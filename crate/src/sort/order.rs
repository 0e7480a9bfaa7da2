//! The stable order of numeric keys, for `sortBy`.

use super::key::flip_double;
use super::natural::Sort;
use crate::isa::Isa;
use crate::scratch::{OutOfMemory, scratch};

/// Fills `indices` with the positions of `keys` in natural order, ties in their present order.
///
/// Each key's leading bits are packed above its index, so that the plain integer sort does the
/// work. Keys that tie on those bits are then sorted again on the rest.
pub fn order(isa: Isa, keys: &[f64], indices: &mut [u32]) -> Result<(), OutOfMemory> {
    assert!(keys.len() == indices.len() && keys.len() <= i32::MAX as usize);
    let index_mask = keys.len().next_power_of_two() as i64 - 1;
    let index_bits = index_mask.count_ones();
    let rank = |key: f64| {
        if key.is_nan() {
            i64::MAX
        } else {
            flip_double(key.to_bits() as i64)
        }
    };

    let mut packed = scratch(keys.len(), 0i64)?;
    for (index, (slot, &key)) in packed.iter_mut().zip(keys).enumerate() {
        *slot = rank(key) & !index_mask | index as i64;
    }
    i64::sort(isa, &mut packed);
    for tied in packed.chunk_by_mut(|a, b| a & !index_mask == b & !index_mask) {
        if tied.len() > 1 {
            for slot in &mut *tied {
                let index = *slot & index_mask;
                *slot = (rank(keys[index as usize]) & index_mask) << index_bits | index;
            }
            i64::sort(isa, tied);
        }
    }
    for (index, slot) in indices.iter_mut().zip(packed) {
        *index = (slot & index_mask) as u32;
    }
    Ok(())
}
