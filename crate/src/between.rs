//! The positions of the elements in a range, in two steps: a bit for each element, and then a
//! position for each bit. So the elements are read once, and the caller can allocate exactly.

use crate::element::Element;
use crate::isa::Isa;

/// Sets a bit of `words` for each item from `low` up to `high`, clears the others, and counts them.
pub fn flag_between<T: Element>(
    isa: Isa,
    items: &[T],
    low: T,
    high: Option<T>,
    words: &mut [u64],
) -> usize {
    match high {
        Some(high) => flag(isa, items, words, move |item| (item >= low) & (item < high)),
        None => flag(isa, items, words, move |item| item >= low),
    }
}

fn flag<T: Copy>(
    isa: Isa,
    items: &[T],
    words: &mut [u64],
    hit: impl Fn(T) -> bool + Copy,
) -> usize {
    isa.run(
        #[inline(always)]
        || {
            let (groups, tail) = items.as_chunks::<64>();
            for (word, group) in words.iter_mut().zip(groups) {
                *word = word_of(group, hit);
            }
            if let Some(word) = words.get_mut(groups.len()) {
                *word = word_of(tail, hit);
            }
            words.iter().map(|word| word.count_ones() as usize).sum()
        },
    )
}

#[inline(always)]
fn word_of<T: Copy>(group: &[T], hit: impl Fn(T) -> bool) -> u64 {
    let mut word = 0;
    for (at, &item) in group.iter().enumerate() {
        word |= u64::from(hit(item)) << at;
    }
    word
}

/// For each byte, the places of its set bits.
static PLACES: [[u8; 8]; 256] = {
    let mut table = [[0; 8]; 256];
    let mut byte = 0;
    while byte < 256 {
        let (mut bits, mut at) = (byte, 0);
        while bits != 0 {
            table[byte][at] = bits.trailing_zeros() as u8;
            (bits, at) = (bits & (bits - 1), at + 1);
        }
        byte += 1;
    }
    table
};

/// A word with up to this many bits has them all written at once, with no branch on their number.
const FEW: usize = 4;

/// Writes the positions of the set bits, for as long as `out` has room.
pub fn positions(isa: Isa, words: &[u64], mut out: &mut [u32]) {
    isa.run(
        #[inline(always)]
        move || {
            for (first, &word) in (0..=u32::MAX).step_by(64).zip(words) {
                let count = (word.count_ones() as usize).min(out.len());
                // The first two ways write past the word's own positions, where later ones then go.
                if count <= FEW && out.len() >= FEW {
                    bit_by_bit(word, first, &mut out[..FEW]);
                } else if out.len() >= 64 {
                    let mut at = 0;
                    for (byte, first) in word
                        .to_le_bytes()
                        .into_iter()
                        .zip((0..8).map(|n| first + 8 * n))
                    {
                        let places =
                            PLACES[usize::from(byte)].map(|place| first + u32::from(place));
                        out[at..at + 8].copy_from_slice(&places);
                        at += byte.count_ones() as usize;
                    }
                } else {
                    bit_by_bit(word, first, &mut out[..count]);
                }
                out = &mut out[count..];
            }
        },
    )
}

#[inline(always)]
fn bit_by_bit(mut word: u64, first: u32, out: &mut [u32]) {
    for slot in out {
        *slot = first.wrapping_add(word.trailing_zeros());
        word &= word.wrapping_sub(1);
    }
}

#[test]
fn matches_a_naive_filter() {
    use crate::element::{for_each_type, random};
    fn check<T: Element>() {
        let mut rng = fastrand::Rng::with_seed(23);
        for len in (0..200).chain([3000; 40]) {
            let items = random::<T>(&mut rng, len);
            let edges = random::<T>(&mut rng, 2);
            for (low, high) in [(edges[0], Some(edges[1])), (edges[0], None)] {
                let inside = |&at: &u32| {
                    let item = items[at as usize];
                    item >= low && high.is_none_or(|high| item < high)
                };
                let naive: Vec<u32> = (0..len as u32).filter(inside).collect();
                for isa in Isa::available() {
                    let mut words = vec![u64::MAX; len.div_ceil(64)];
                    let mut found = vec![0; flag_between(isa, &items, low, high, &mut words)];
                    positions(isa, &words, &mut found);
                    assert_eq!(found, naive, "{isa:?}, {len}");
                }
            }
        }
    }
    for_each_type!(check);
}
