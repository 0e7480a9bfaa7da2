//! Checked conversions between JavaScript values and the crate's types. None of them runs
//! JavaScript, so a block cannot be detached or resized while a call holds it.

use crate::element::Scalar;
use bytemuck::Pod;
use napi::bindgen_prelude::{FromNapiValue, ToNapiValue};
use napi::{Error, Result, Status, check_status, sys};
use std::ptr::null_mut;

pub fn require(holds: bool, complaint: &str) -> Result<()> {
    if holds {
        Ok(())
    } else {
        Err(Error::new(Status::InvalidArg, complaint))
    }
}

/// An index or length. napi's own integer conversions wrap and truncate instead of refusing.
#[derive(Clone, Copy)]
pub struct Count(pub usize);

impl FromNapiValue for Count {
    unsafe fn from_napi_value(env: sys::napi_env, value: sys::napi_value) -> Result<Self> {
        // SAFETY: the caller passes a live value of this environment.
        let number = unsafe { f64::from_napi_value(env, value) }?;
        // Small enough that a sum of a few cannot overflow.
        let fits = number as usize as f64 == number && (number as usize) < usize::MAX / 8;
        require(fits, "expected a whole number that is not negative")?;
        Ok(Self(number as usize))
    }
}

impl FromNapiValue for Scalar {
    unsafe fn from_napi_value(env: sys::napi_env, value: sys::napi_value) -> Result<Self> {
        let (mut number, mut signed, mut unsigned, mut exact) = (0.0, 0, 0, false);
        // SAFETY: the caller passes a live value of this environment, and the results go to locals.
        unsafe {
            if sys::napi_get_value_double(env, value, &mut number) == sys::Status::napi_ok {
                return Ok(Self::Number(number));
            }
            let status = sys::napi_get_value_bigint_int64(env, value, &mut signed, &mut exact);
            check_status!(status, "expected a number or a bigint")?;
            if exact {
                return Ok(Self::BigInt(signed.into()));
            }
            check_status!(sys::napi_get_value_bigint_uint64(
                env,
                value,
                &mut unsigned,
                &mut exact
            ))?;
        }
        require(exact, "expected a bigint of at most 64 bits")?;
        Ok(Self::BigInt(unsigned.into()))
    }
}

impl ToNapiValue for Scalar {
    unsafe fn to_napi_value(env: sys::napi_env, value: Self) -> Result<sys::napi_value> {
        // SAFETY: the caller passes a live environment.
        unsafe {
            match value {
                // Some engines keep pointers in the spare bits of a NaN, so those never cross.
                Self::Number(number) if number.is_nan() => f64::to_napi_value(env, f64::NAN),
                Self::Number(number) => f64::to_napi_value(env, number),
                Self::BigInt(integer) => i128::to_napi_value(env, integer),
            }
        }
    }
}

/// A typed array of any element type, borrowed for one call. It is never shared memory.
pub struct Block {
    pub kind: sys::napi_typedarray_type,
    data: *mut u8,
    pub len: usize,
    width: usize,
}

impl FromNapiValue for Block {
    unsafe fn from_napi_value(env: sys::napi_env, value: sys::napi_value) -> Result<Self> {
        use sys::TypedarrayType as Kind;
        let (mut kind, mut len, mut data, mut buffer) = (-1, 0, null_mut(), null_mut());
        let (mut offset, mut unshared) = (0, false);
        // SAFETY: the caller passes a live value of this environment, and the results go to locals.
        unsafe {
            let status = sys::napi_get_typedarray_info(
                env,
                value,
                &mut kind,
                &mut len,
                &mut data,
                &mut buffer,
                &mut offset,
            );
            check_status!(status, "expected a typed array")?;
            check_status!(sys::napi_is_arraybuffer(env, buffer, &mut unshared))?;
        }
        require(unshared, "shared memory is not supported")?;
        let width = match kind {
            Kind::int8_array | Kind::uint8_array => 1,
            Kind::int16_array | Kind::uint16_array => 2,
            Kind::int32_array | Kind::uint32_array | Kind::float32_array => 4,
            Kind::float64_array | Kind::bigint64_array | Kind::biguint64_array => 8,
            _ => 0,
        };
        require(width > 0, "unsupported element type")?;
        require(data.addr() % width == 0, "misaligned typed array")?;
        let len = if data.is_null() { 0 } else { len };
        Ok(Self {
            kind,
            data: data.cast(),
            len,
            width,
        })
    }
}

impl Block {
    /// Narrows the block to `from..to`.
    pub fn range(self, Count(from): Count, Count(to): Count) -> Result<Self> {
        require(
            from <= to && to <= self.len,
            "range outside the typed array",
        )?;
        let data = self.data.wrapping_add(from * self.width);
        Ok(Self {
            data,
            len: to - from,
            ..self
        })
    }

    /// Checks that the block has the element type of `other`, and not merely its width.
    pub fn like(self, other: &Self) -> Result<Self> {
        require(self.kind == other.kind, "wrong element type")?;
        Ok(self)
    }

    /// Checks that each position in the block fits in a `Uint32Array`.
    pub fn indexable(self) -> Result<Self> {
        require(
            self.len as u64 <= 1 << 32,
            "too many elements for 32-bit indices",
        )?;
        Ok(self)
    }

    pub fn of_indices(self) -> Result<Self> {
        require(
            self.kind == sys::TypedarrayType::uint32_array,
            "expected a Uint32Array",
        )?;
        Ok(self)
    }

    fn overlaps(&self, other: &Self) -> bool {
        let end = |block: &Self| block.data.addr() + block.len * block.width;
        self.data.addr().max(other.data.addr()) < end(self).min(end(other))
    }
}

/// The memory of one block, which nothing else refers to.
pub struct Exclusive(Block);

/// Checks that no two blocks overlap. A call passes all its blocks here together.
pub fn exclusive<const N: usize>(blocks: [Block; N]) -> Result<[Exclusive; N]> {
    for (at, block) in blocks.iter().enumerate() {
        require(
            !blocks[..at].iter().any(|other| other.overlaps(block)),
            "typed arrays overlap",
        )?;
    }
    Ok(blocks.map(Exclusive))
}

impl Exclusive {
    pub fn kind(&self) -> sys::napi_typedarray_type {
        self.0.kind
    }

    pub fn items<T: Pod>(&mut self) -> Result<&mut [T]> {
        let Block {
            data, len, width, ..
        } = self.0;
        require(width == size_of::<T>(), "wrong element type")?;
        if len == 0 {
            return Ok(&mut []);
        }
        // SAFETY: the engine gave `len` aligned elements of this width at `data`, and any bits
        // make a `T`. The argument keeps them alive and no JavaScript runs until the call returns.
        // No other JavaScript thread has them, and `exclusive` ruled out another slice. Pending
        // asynchronous I/O into the block cannot be detected, so the docs forbid it; even then,
        // no unchecked index in this crate relies on an element keeping its value.
        Ok(unsafe { std::slice::from_raw_parts_mut(data.cast(), len) })
    }
}

/// Evaluates the body with `$items` as a slice of the block's own element type.
macro_rules! with_items {
    ($block:ident, |$items:ident| $body:expr) => {
        with_items!($block, $items, $body, int8_array i8, uint8_array u8, int16_array i16,
            uint16_array u16, int32_array i32, uint32_array u32, float32_array f32,
            float64_array f64, bigint64_array i64, biguint64_array u64)
    };
    ($block:ident, $items:ident, $body:expr, $($kind:ident $type:ty),*) => {
        match $block.kind() {
            $(napi::sys::TypedarrayType::$kind => {
                let $items = $block.items::<$type>()?;
                $body
            })*
            _ => unreachable!("a Block has one of these kinds"),
        }
    };
}
pub(super) use with_items;
