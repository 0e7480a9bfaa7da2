//! The stable order of whole numbers that lie close together, by counting them.

use crate::element::{Element, Scalar};
use crate::isa::Isa;
use crate::scratch::{OutOfMemory, reserved, scratch};

/// Doubles are one apart around this, so adding it gives whole numbers consecutive bits. It
/// keeps the order of any numbers that subtracting it again restores.
pub const WHOLE: f64 = (3u64 << 51) as f64;

#[inline(always)]
pub fn number<T: Element>(item: T) -> f64 {
    match item.to_scalar() {
        Scalar::Number(number) => number,
        Scalar::BigInt(integer) => integer as f64,
    }
}

/// Sorts `indices` stably by the codes of their items, and sets `ends`, which starts as zeros, to
/// where each code ends. It has 2 to 65,536 places. The whole numbers from `low` on have the codes
/// from 1 on, and NaN has the last. Any other item is a stray with code 0, which comes first in
/// either direction. Unless `refine` is set, `indices` start as 0, 1, 2…
pub fn count_order<T: Element>(
    isa: Isa,
    items: &[T],
    low: f64,
    ends: &mut [u32],
    indices: &mut [u32],
    descending: bool,
    refine: bool,
) -> Result<(), OutOfMemory> {
    let mut codes = encode(isa, items, low, ends.len() - 2)?;
    let mut before = Vec::new();
    if refine {
        let mut gathered = reserved(indices.len())?;
        gathered.extend(indices.iter().map(|&index| codes[index as usize]));
        codes = gathered;
        before = reserved(indices.len())?;
        before.extend_from_slice(indices);
    }
    for &code in &codes {
        ends[usize::from(code)] += 1;
    }
    let mut total = 0;
    for nth in 0..ends.len() {
        let turned = descending && nth > 0;
        let code = if turned { ends.len() - nth } else { nth };
        (ends[code], total) = (total, total + ends[code]);
    }
    if refine {
        scatter(&codes, before.into_iter(), ends, indices);
    } else {
        scatter(&codes, 0.., ends, indices);
    }
    Ok(())
}

fn encode<T: Element>(
    isa: Isa,
    items: &[T],
    low: f64,
    wholes: usize,
) -> Result<Vec<u16>, OutOfMemory> {
    let offset = WHOLE - low;
    let mut codes = scratch(items.len(), 0u16)?;
    isa.run(
        #[inline(always)]
        || {
            for (code, &item) in codes.iter_mut().zip(items) {
                let shifted = number(item) + offset;
                let place = shifted.to_bits().wrapping_sub(WHOLE.to_bits());
                // Comparing bits makes a stray of -0.
                let is_whole = (shifted - offset).to_bits() == number(item).to_bits();
                let other = if item.is_nan() { wholes as u64 + 1 } else { 0 };
                let counted = is_whole & (place < wholes as u64);
                *code = (if counted { place + 1 } else { other }) as u16;
            }
        },
    );
    Ok(codes)
}

fn scatter(codes: &[u16], from: impl Iterator<Item = u32>, starts: &mut [u32], to: &mut [u32]) {
    for (&code, index) in codes.iter().zip(from) {
        let start = &mut starts[usize::from(code)];
        to[*start as usize] = index;
        *start += 1;
    }
}

#[test]
fn matches_a_stable_sort_by_code() {
    use crate::element::{for_each_type, random};
    fn check<T: Element>() {
        let mut rng = fastrand::Rng::with_seed(21);
        let mut items = random::<T>(&mut rng, 900);
        for item in items.iter_mut().skip(200) {
            let whole = rng.i8(-9..30);
            let near = [Scalar::Number(whole.into()), Scalar::BigInt(whole.into())];
            *item = near.into_iter().find_map(T::from_scalar).unwrap_or(*item);
        }
        let code = |&index: &u32| match number(items[index as usize]) {
            x if x.is_nan() => 21,
            x => (-3..17)
                .position(|whole| f64::from(whole).to_bits() == x.to_bits())
                .map_or(0, |place| place + 1),
        };
        let given: Vec<u32> = (0..900).map(|_| rng.u32(..900)).collect();
        for (descending, refine) in [(false, false), (false, true), (true, false), (true, true)] {
            let mut expected: Vec<u32> = (0..900).collect();
            if refine {
                expected.clone_from(&given);
            }
            let turned = |code: usize| if descending { (22 - code) % 22 } else { code };
            expected.sort_by_key(|index| turned(code(index)));
            for isa in Isa::available() {
                let (mut found, mut ends) = (given.clone(), [0; 22]);
                count_order(isa, &items, -3.0, &mut ends, &mut found, descending, refine).unwrap();
                assert_eq!(found, expected);
                for (at, &end) in ends.iter().enumerate() {
                    let ended = |index: &u32| turned(code(index)) <= turned(at);
                    assert_eq!(end as usize, expected.partition_point(ended));
                }
            }
        }
    }
    for_each_type!(check);
}
