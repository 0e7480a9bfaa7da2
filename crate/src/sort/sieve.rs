//! Selection of a few places with one read of the elements and little memory.
//!
//! A sample shows between which two ranks each wanted element should lie. Those ranks cut the
//! order into cells. Every cell's elements are counted, but only the wanted cells' are kept.

use super::dispatch::Dispatch;
use super::key::Key;
use super::quickselect::quickselect;
use super::rank::{Rank, Ranked, rank_all};
use super::sample;
use crate::isa::Isa;
use crate::scratch::{reserved, scratch};

/// Elements ranked at a time, few enough to stay in the first cache.
const CHUNK: usize = 2048;
/// With more, a copy of everything is as fast.
const MAX_BRACKETS: usize = 16;

pub enum Found {
    All,
    Nan,
}

/// The ranks from `least` up to the next cell's.
struct Cell<R> {
    least: R,
    count: usize,
    /// Holds all `count` of them unless there was no room. It never grows.
    kept: Vec<R>,
}

/// As `select`. `None` if there are too many places, the sample misled, or memory is short.
pub fn sieve<T: Ranked>(isa: Isa, items: &[T], places: &[u32], out: &mut [T]) -> Option<Found> {
    let mut cells = plan(isa, items, places)?;
    let mut ranks = [T::Rank::GREATEST; CHUNK];
    for chunk in items.chunks(CHUNK) {
        let ranks = &mut ranks[..chunk.len()];
        if rank_all(isa, chunk, ranks) {
            return Some(Found::Nan);
        }
        distribute(isa, ranks, &mut cells);
    }

    let (mut offset, mut answered) = (0, 0);
    for at in 0..cells.len() {
        let single = is_single(&cells, at);
        let Cell { least, count, kept } = &mut cells[at];
        let rest = &places[answered..];
        let here = &rest[..rest.partition_point(|&place| (place as usize) < offset + *count)];
        let out = &mut out[answered..answered + here.len()];
        if single {
            out.fill(T::from_rank(*least));
        } else if kept.len() == *count {
            quickselect(isa, kept, here, offset);
            for (slot, &place) in out.iter_mut().zip(here) {
                *slot = T::from_rank(kept[place as usize - offset]);
            }
        } else if !here.is_empty() {
            return None;
        }
        offset += *count;
        answered += here.len();
    }
    Some(Found::All)
}

/// Whether a cell spans only one rank, so that its count says everything.
fn is_single<R: Rank>(cells: &[Cell<R>], at: usize) -> bool {
    let least = cells[at].least;
    least == R::GREATEST || (cells.get(at + 1)).is_some_and(|next| next.least == least.successor())
}

/// Merges the places' brackets where they overlap.
fn brackets(places: &[u32], len: usize, count: usize) -> Option<Vec<[Option<usize>; 2]>> {
    let mut merged: Vec<[Option<usize>; 2]> = reserved(MAX_BRACKETS).ok()?;
    for &place in places {
        let [low, high] = sample::bracket(place as usize, len, count);
        let full = merged.len() == MAX_BRACKETS;
        match merged.last_mut() {
            Some([_, end]) if end.is_none() || low <= *end => *end = high,
            _ if full => return None,
            _ => merged.push([low, high]),
        }
    }
    let width = |&[low, high]: &[Option<usize>; 2]| high.unwrap_or(count) - low.unwrap_or(0);
    (merged.iter().map(width).sum::<usize>() <= count / 3).then_some(merged)
}

fn plan<T: Ranked>(isa: Isa, items: &[T], places: &[u32]) -> Option<Vec<Cell<T::Rank>>> {
    let count = (items.len() / 128).clamp(512, 16_384);
    let brackets = brackets(places, items.len(), count)?;
    let mut drawn = scratch(count, T::Rank::GREATEST).ok()?;
    sample::draw(items, &mut drawn, T::rank);
    T::Rank::quicksort(isa, &mut drawn);

    let lowest = !T::Rank::GREATEST;
    let mut cells: Vec<Cell<T::Rank>> = reserved(4 * brackets.len() + 1).ok()?;
    let mut cut = |least| {
        if cells.last().is_none_or(|last| last.least < least) {
            let (count, kept) = (0, Vec::new());
            cells.push(Cell { least, count, kept });
        }
    };
    cut(lowest);
    for &at in brackets.iter().flatten().flatten() {
        let rank = drawn[at];
        cut(rank);
        // A common rank gets a cell to itself, or its copies could fill any amount of room.
        if rank < T::Rank::GREATEST && is_repeated(&drawn, at) {
            cut(rank.successor());
        }
    }

    let mut budget = (size_of_val(items) / size_of::<T::Rank>()).checked_sub(count)?;
    let drawn_below = |rank| drawn.partition_point(|&other| other < rank);
    for at in 0..cells.len() {
        let least = cells[at].least;
        let wanted = brackets.iter().any(|&[low, high]| {
            low.is_none_or(|low| drawn[low] <= least) && high.is_none_or(|high| least < drawn[high])
        });
        if wanted && !is_single(&cells, at) {
            let end = cells
                .get(at + 1)
                .map_or(count, |next| drawn_below(next.least));
            let seen = end - drawn_below(least);
            let room = (seen + 5 * seen.isqrt() + 12) * items.len().div_ceil(count);
            budget = budget.checked_sub(room)?;
            cells[at].kept = reserved(room).ok()?;
        }
    }
    Some(cells)
}

fn is_repeated<R: Rank>(sorted: &[R], at: usize) -> bool {
    let same = |other: usize| sorted.get(other) == Some(&sorted[at]);
    same(at.wrapping_sub(1)) || same(at + 1)
}

fn distribute<R: Rank>(isa: Isa, ranks: &mut [R], cells: &mut [Cell<R>]) {
    if ranks.is_empty() {
        return;
    }
    if let [Cell { count, kept, .. }] = cells {
        *count += ranks.len();
        if ranks.len() <= kept.capacity() - kept.len() {
            kept.extend_from_slice(ranks);
        }
        return;
    }
    let (low_cells, high_cells) = cells.split_at_mut(cells.len() / 2);
    let below = R::partition(isa, ranks, high_cells[0].least);
    let (low, high) = ranks.split_at_mut(below);
    distribute(isa, low, low_cells);
    distribute(isa, high, high_cells);
}
