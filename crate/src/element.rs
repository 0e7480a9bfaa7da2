//! The ten element types, and JavaScript's view of their values.

/// A JavaScript number or bigint.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scalar {
    Number(f64),
    BigInt(i128),
}

pub trait Element: bytemuck::Pod + PartialOrd + Send + Sync + std::fmt::Debug {
    const FLOAT: bool = false;
    /// The element that equals `value`, if this type has one.
    fn from_scalar(value: Scalar) -> Option<Self>;
    fn to_scalar(self) -> Scalar;
    /// The same for two elements exactly when `Array.prototype.includes` calls them equal.
    fn identity(self) -> u64;
    #[inline(always)]
    fn is_nan(self) -> bool {
        false
    }
}

macro_rules! integers {
    ($variant:ident as $wide:ty: $($type:ty),*) => {$(
        impl Element for $type {
            fn from_scalar(value: Scalar) -> Option<Self> {
                let Scalar::$variant(wide) = value else { return None };
                (wide as Self as $wide == wide).then_some(wide as Self)
            }
            #[inline(always)]
            fn to_scalar(self) -> Scalar {
                Scalar::$variant(self.into())
            }
            #[inline(always)]
            fn identity(self) -> u64 {
                self as u64
            }
        }
    )*};
}
integers!(Number as f64: i8, u8, i16, u16, i32, u32);
integers!(BigInt as i128: i64, u64);

macro_rules! floats {
    ($($type:ty),*) => {$(
        impl Element for $type {
            const FLOAT: bool = true;
            fn from_scalar(value: Scalar) -> Option<Self> {
                let Scalar::Number(wide) = value else { return None };
                Some(wide as Self)
            }
            #[inline(always)]
            fn to_scalar(self) -> Scalar {
                Scalar::Number(self.into())
            }
            #[inline(always)]
            fn identity(self) -> u64 {
                // Adding zero turns -0 into 0.
                if self.is_nan() { u64::MAX } else { (self + 0.0).to_bits().into() }
            }
            #[inline(always)]
            fn is_nan(self) -> bool {
                <$type>::is_nan(self)
            }
        }
    )*};
}
floats!(f32, f64);

/// Calls a generic test function once for each element type.
#[cfg(test)]
macro_rules! for_each_type {
    ($check:ident) => {
        $crate::element::for_each_type!($check: i8, u8, i16, u16, i32, u32, i64, u64, f32, f64)
    };
    ($check:ident: $($type:ty),*) => {{ $($check::<$type>();)* }};
}
#[cfg(test)]
pub(crate) use for_each_type;

/// Random bit patterns, mixed with each type's extremes, both zeros and NaNs of either sign.
#[cfg(test)]
pub(crate) fn random<T: Element>(rng: &mut fastrand::Rng, len: usize) -> Vec<T> {
    let sign = 1u64 << (8 * size_of::<T>() - 1);
    let from_bits = |bits: u64| bytemuck::pod_read_unaligned(&bits.to_le_bytes()[..size_of::<T>()]);
    let mut special: Vec<T> = [0, 1, sign, sign - 1, u64::MAX].map(from_bits).into();
    let infinities = [f64::INFINITY, f64::NEG_INFINITY];
    special.extend(
        infinities
            .iter()
            .filter_map(|&x| T::from_scalar(Scalar::Number(x))),
    );
    let mut next = || match rng.usize(..64) {
        at if at < special.len() => special[at],
        _ => from_bits(rng.u64(..)),
    };
    (0..len).map(|_| next()).collect()
}

#[test]
fn a_value_that_does_not_fit_has_no_element() {
    use Scalar::{BigInt, Number};
    assert_eq!(i8::from_scalar(Number(-128.0)), Some(-128));
    assert_eq!(i8::from_scalar(Number(300.0)), None);
    assert_eq!(i32::from_scalar(Number(1.5)), None);
    assert_eq!(i32::from_scalar(Number(f64::NAN)), None);
    assert_eq!(i32::from_scalar(BigInt(1)), None);
    assert_eq!(u64::from_scalar(BigInt(-1)), None);
    assert_eq!(f32::from_scalar(Number(0.1)), Some(0.1));
}
