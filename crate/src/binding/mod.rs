//! The functions that JavaScript calls; `Binding` in `src/backend/binding.ts` describes them.
//! Each checks its own arguments, and reports a failed allocation as a value.

mod values;

use crate::buffer::{self, Gap};
use crate::element::{Element, Scalar};
use crate::isa::Isa;
use crate::reduce::{self, Sum};
use crate::search::{self, End};
use crate::sort::{self, Sort};
use crate::{between, deviations, gaps};
use crate::{distinct, gather, growth, histogram, liveness, members, pages, relocate, remap};
use napi::{Env, Result};
use napi_derive::napi;
use values::{Block, Count, exclusive, require, with_items};

#[napi]
pub const VERSION: &str = env!("CARGO_PKG_VERSION");

fn or_minus_one(index: Option<usize>) -> f64 {
    index.map_or(-1.0, |index| index as f64)
}

fn all_below(indices: &[u32], len: usize) -> bool {
    reduce::max(Isa::best(), indices).is_none_or(|greatest| (greatest as usize) < len)
}

/// The indices for a sort of `len` elements to fill, or with `refine` to sort.
fn to_order(indices: &mut [u32], len: usize, refine: bool) -> Result<&mut [u32]> {
    require(indices.len() == len, "expected one index for each element")?;
    require(
        !refine || all_below(indices, len),
        "index outside the range",
    )?;
    pages::prefer_huge(indices);
    Ok(indices)
}

fn gap_in(block: &Block, [head, len, index, count]: [Count; 4]) -> Result<Gap> {
    let gap = Gap {
        head: head.0,
        len: len.0,
        index: index.0,
        count: count.0,
    };
    require(
        gap.head + gap.len <= block.len && gap.index <= gap.len,
        "gap outside the typed array",
    )?;
    Ok(gap)
}

#[napi(catch_unwind)]
pub fn new_capacity(old: Option<Count>, min: Count) -> f64 {
    growth::new_capacity(old.map(|old| old.0 as u64), min.0 as u64).map_or(-1.0, |new| new as f64)
}

#[napi(catch_unwind)]
pub fn prepare(block: Block) -> Result<()> {
    let [mut block] = exclusive([block])?;
    with_items!(block, |items| pages::prefer_huge(items));
    Ok(())
}

#[napi(catch_unwind)]
pub fn open_gap(block: Block, head: Count, len: Count, index: Count, count: Count) -> Result<f64> {
    let gap = gap_in(&block, [head, len, index, count])?;
    let [mut block] = exclusive([block])?;
    Ok(or_minus_one(with_items!(block, |items| buffer::open_gap(
        items, gap
    ))))
}

#[napi(catch_unwind)]
pub fn close_gap(block: Block, head: Count, len: Count, index: Count, count: Count) -> Result<f64> {
    let gap = gap_in(&block, [head, len, index, count])?;
    require(gap.index + gap.count <= gap.len, "gap outside the list")?;
    let [mut block] = exclusive([block])?;
    Ok(with_items!(block, |items| buffer::close_gap(items, gap)) as f64)
}

#[napi(catch_unwind)]
pub fn relocate(
    source: Block,
    head: Count,
    len: Count,
    index: Count,
    count: Count,
    target: Block,
    discard: bool,
) -> Result<f64> {
    let gap = gap_in(&source, [head, len, index, count])?;
    require(gap.len + gap.count <= target.len, "target too short")?;
    let [mut source, mut target] = exclusive([source, target])?;
    Ok(with_items!(source, |items| relocate::relocate(
        items,
        target.items()?,
        gap,
        discard
    )) as f64)
}

#[napi(catch_unwind)]
pub fn moves_pages() -> bool {
    remap::is_supported()
}

#[napi(catch_unwind)]
pub fn aligned_start(
    source: Block,
    head: Count,
    len: Count,
    index: Count,
    count: Count,
    spare: Block,
) -> Result<f64> {
    let gap = gap_in(&source, [head, len, index, count])?;
    let [mut source, mut spare] = exclusive([source, spare])?;
    let start = with_items!(source, |items| relocate::aligned_start(
        items,
        spare.items()?,
        gap
    ));
    require(start.is_some(), "target too short")?;
    Ok(or_minus_one(start))
}

#[napi(catch_unwind)]
pub fn compact(block: Block, from: Count, to: Count, marks: Block) -> Result<()> {
    let block = block.range(from, to)?;
    require(marks.len == block.len, "expected one mark for each element")?;
    let [mut block, mut marks] = exclusive([block, marks])?;
    with_items!(block, |items| buffer::compact(items, marks.items()?));
    Ok(())
}

#[napi(catch_unwind)]
pub fn mark(block: Block, from: Count, to: Count, wanted: Block, marks: Block) -> Result<bool> {
    let block = block.range(from, to)?;
    require(marks.len == block.len, "expected one mark for each element")?;
    let [mut block, mut wanted, mut marks] = exclusive([block, wanted, marks])?;
    Ok(with_items!(block, |items| members::mark(
        items,
        wanted.items()?,
        marks.items()?
    ))
    .is_ok())
}

#[napi(catch_unwind)]
pub fn gather(block: Block, from: Count, to: Count, indices: Block, out: Block) -> Result<f64> {
    let block = block.range(from, to)?;
    require(out.len == indices.len, "expected one result for each index")?;
    let out = out.like(&block)?;
    let [mut block, mut indices, mut out] = exclusive([block, indices.of_indices()?, out])?;
    Ok(with_items!(block, |items| gather::gather(
        items,
        indices.items()?,
        out.items()?
    )) as f64)
}

#[napi(catch_unwind)]
pub fn find(block: Block, from: Count, to: Count, value: Scalar, last: bool) -> Result<f64> {
    let [mut block] = exclusive([block.range(from, to)?])?;
    let end = if last { End::Back } else { End::Front };
    let found = with_items!(block, |items| {
        Element::from_scalar(value).and_then(|needle| search::find(Isa::best(), items, needle, end))
    });
    Ok(or_minus_one(found.map(|at| from.0 + at)))
}

#[napi(catch_unwind)]
pub fn sort(block: Block, from: Count, to: Count) -> Result<()> {
    let [mut block] = exclusive([block.range(from, to)?])?;
    with_items!(block, |items| Sort::sort(Isa::best(), items));
    Ok(())
}

#[napi(catch_unwind)]
pub fn select(block: Block, from: Count, to: Count, ranks: Block, out: Block) -> Result<bool> {
    let block = block.range(from, to)?;
    require(out.len == ranks.len, "expected one result for each rank")?;
    let (len, out) = (block.len, out.like(&block)?);
    let [mut block, mut ranks, mut out] = exclusive([block, ranks.of_indices()?, out])?;
    let ranks: &[u32] = ranks.items()?;
    require(ranks.is_sorted(), "ranks out of order")?;
    require(all_below(ranks, len), "rank outside the range")?;
    Ok(with_items!(block, |items| sort::select(
        Isa::best(),
        items,
        ranks,
        out.items()?
    ))
    .is_ok())
}

#[napi(catch_unwind)]
pub fn top(block: Block, from: Count, to: Count, greatest: bool, out: Block) -> Result<bool> {
    let block = block.range(from, to)?;
    require(out.len <= block.len, "more results than elements")?;
    let out = out.like(&block)?;
    let [mut block, mut out] = exclusive([block, out])?;
    Ok(with_items!(block, |items| sort::top(
        Isa::best(),
        items,
        greatest,
        out.items()?
    ))
    .is_ok())
}

#[napi(catch_unwind)]
pub fn top_indices(
    block: Block,
    from: Count,
    to: Count,
    greatest: bool,
    nan_first: bool,
    out: Block,
) -> Result<bool> {
    let block = block.range(from, to)?.indexable()?;
    require(out.len <= block.len, "more results than elements")?;
    let [mut block, mut out] = exclusive([block, out.of_indices()?])?;
    let out = out.items()?;
    Ok(with_items!(block, |items| sort::top_indices(
        Isa::best(),
        items,
        greatest,
        nan_first,
        out
    ))
    .is_ok())
}

#[napi(catch_unwind)]
pub fn order(
    block: Block,
    from: Count,
    to: Count,
    indices: Block,
    descending: bool,
    refine: bool,
) -> Result<bool> {
    let block = block.range(from, to)?.indexable()?;
    let len = block.len;
    let [mut block, mut indices] = exclusive([block, indices.of_indices()?])?;
    let indices = to_order(indices.items()?, len, refine)?;
    Ok(with_items!(block, |items| sort::order(
        Isa::best(),
        items,
        indices,
        descending,
        refine
    ))
    .is_ok())
}

#[napi(catch_unwind)]
#[allow(clippy::too_many_arguments, reason = "JavaScript passes them flat")]
pub fn count_order(
    block: Block,
    from: Count,
    to: Count,
    low: f64,
    ends: Block,
    indices: Block,
    descending: bool,
    refine: bool,
) -> Result<bool> {
    let block = block.range(from, to)?.indexable()?;
    require(
        (2..=1 << 16).contains(&ends.len),
        "expected 2 to 65536 ends",
    )?;
    let len = block.len;
    let [mut block, mut ends, mut indices] =
        exclusive([block, ends.of_indices()?, indices.of_indices()?])?;
    let indices = to_order(indices.items()?, len, refine)?;
    let ends: &mut [u32] = ends.items()?;
    ends.fill(0);
    Ok(with_items!(block, |items| sort::count_order(
        Isa::best(),
        items,
        low,
        ends,
        indices,
        descending,
        refine
    ))
    .is_ok())
}

#[napi(catch_unwind)]
pub fn copy_numbers(block: Block, from: Count, to: Count, out: Block) -> Result<f64> {
    let block = block.range(from, to)?;
    require(out.len == block.len, "expected room for each element")?;
    let out = out.like(&block)?;
    let [mut block, mut out] = exclusive([block, out])?;
    Ok(with_items!(block, |items| gaps::copy_numbers(items, out.items()?)) as f64)
}

#[napi(catch_unwind)]
pub fn distinct(block: Block, from: Count, to: Count, out: Block) -> Result<f64> {
    let block = block.range(from, to)?;
    require(out.len == block.len, "expected room for each element")?;
    let out = out.like(&block)?;
    let [mut block, mut out] = exclusive([block, out])?;
    let count = with_items!(block, |items| distinct::distinct(
        Isa::best(),
        items,
        out.items()?
    ));
    Ok(or_minus_one(count.ok()))
}

#[napi(catch_unwind)]
pub fn histogram(block: Block, from: Count, to: Count, edges: Block, counts: Block) -> Result<()> {
    let block = block.range(from, to)?;
    require(
        counts.len == edges.len + 1,
        "expected one more count than edges",
    )?;
    let edges = edges.like(&block)?;
    let [mut block, mut edges, mut counts] = exclusive([block, edges, counts.of_indices()?])?;
    with_items!(block, |items| histogram::histogram(
        Isa::best(),
        items,
        edges.items()?,
        counts.items()?
    ));
    Ok(())
}

#[napi(catch_unwind)]
pub fn flag_between(
    block: Block,
    from: Count,
    to: Count,
    edges: Block,
    flags: Block,
) -> Result<f64> {
    let block = block.range(from, to)?;
    require((1..=2).contains(&edges.len), "expected one edge or two")?;
    require(
        flags.len == block.len.div_ceil(64),
        "expected one bit for each element",
    )?;
    let edges = edges.like(&block)?;
    let [mut block, mut edges, mut flags] = exclusive([block, edges, flags])?;
    Ok(with_items!(block, |items| {
        let edges = edges.items()?;
        between::flag_between(
            Isa::best(),
            items,
            edges[0],
            edges.get(1).copied(),
            flags.items()?,
        )
    }) as f64)
}

#[napi(catch_unwind)]
pub fn positions(flags: Block, out: Block) -> Result<()> {
    let [mut flags, mut out] = exclusive([flags, out.of_indices()?])?;
    between::positions(Isa::best(), flags.items()?, out.items()?);
    Ok(())
}

#[napi(catch_unwind)]
pub fn deviations(block: Block, from: Count, to: Count, shift: f64, out: Block) -> Result<()> {
    require(out.len == 2, "expected room for two sums")?;
    let [mut block, mut out] = exclusive([block.range(from, to)?, out])?;
    let sums = with_items!(block, |items| deviations::deviations(
        Isa::best(),
        items,
        shift
    ));
    out.items::<f64>()?.copy_from_slice(&sums);
    Ok(())
}

#[napi(catch_unwind)]
pub fn sum(block: Block, from: Count, to: Count) -> Result<Scalar> {
    let [mut block] = exclusive([block.range(from, to)?])?;
    Ok(with_items!(block, |items| Sum::sum(Isa::best(), items)))
}

#[napi(catch_unwind)]
pub fn extreme(block: Block, from: Count, to: Count, greatest: bool) -> Result<Option<Scalar>> {
    let [mut block] = exclusive([block.range(from, to)?])?;
    Ok(with_items!(block, |items| {
        let pick = if greatest { reduce::max } else { reduce::min };
        pick(Isa::best(), items).map(Element::to_scalar)
    }))
}

/// Node runs the hook once the thread's JavaScript has stopped for good, however that came about.
#[napi(catch_unwind)]
pub fn enrol_thread(env: Env) -> u32 {
    let watched = |&id: &u32| env.add_env_cleanup_hook(id, liveness::record_death).is_ok();
    liveness::enrol().filter(watched).unwrap_or(0)
}

#[napi(catch_unwind)]
pub fn has_died(thread: u32) -> bool {
    liveness::has_died(thread)
}
