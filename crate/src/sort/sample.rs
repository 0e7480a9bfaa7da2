//! Samples that stand for the whole, whatever its pattern.

/// Fills `sample` with one item from each of that many equal stretches. The place within each is
/// scrambled, because a fixed stride falls in step with some period. Needs at least as many items.
#[inline(always)]
pub fn draw<T: Copy, K>(items: &[T], sample: &mut [K], key: impl Fn(T) -> K) {
    let stride = items.len() / sample.len();
    let spare = items.len() % sample.len();
    let mut state = items.len() as u64;
    let mut start = 0;
    for (at, slot) in sample.iter_mut().enumerate() {
        let width = stride + usize::from(at < spare);
        state = state.wrapping_mul(0xd134_2543_de82_ef95).wrapping_add(1);
        *slot = key(items[start + ((u128::from(state) * width as u128) >> 64) as usize]);
        start += width;
    }
}

/// The places in a sorted sample of `count` between which the element at `place` of `len` almost
/// surely lies. `None` is past that end of the sample.
pub fn bracket(place: usize, len: usize, count: usize) -> [Option<usize>; 2] {
    let share = place as f64 / len as f64;
    let expected = share * count as f64;
    // The constant covers the ends, where the binomial has a longer tail than its deviation says.
    let margin = 3.5 * (expected * (1.0 - share)).sqrt() + 5.0;
    [expected - margin, expected + margin]
        .map(|at| (0.0..count as f64).contains(&at).then_some(at as usize))
}

#[test]
fn no_period_hides_from_a_sample() {
    for period in [2, 3, 64, 127, 128, 129, 256, 1000] {
        let items: Vec<usize> = (0..1 << 15).map(|at| at % period).collect();
        let mut sample = [false; 256];
        draw(&items, &mut sample, |item| item < period / 2);
        let low = sample.iter().filter(|&&low| low).count();
        assert!((60..190).contains(&low), "{period}");
    }
}
