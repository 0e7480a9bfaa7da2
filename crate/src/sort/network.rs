//! A bitonic sorting network over a few vectors, for the quicksort's leaves and for merges.
//!
//! The vectors are the rows of a matrix that is sorted column by column, so that most
//! comparisons are between whole vectors and need no shuffle. A transposition at the end puts the
//! keys in memory order.

use super::lanes::Lanes;

pub const MAX_ROWS: usize = 16;

/// Expands the body once for each value that passes the test, with the value as a constant. The
/// rows stay in registers only if every index is known, and the compiler does not unroll loops
/// this large by itself.
macro_rules! unrolled {
    ($name:ident in [$($value:literal),*] if $test:expr => $body:block) => {$({
        const $name: usize = $value;
        if const { $test } $body
    })*};
    ($name:ident if $test:expr => $body:block) => {
        unrolled!($name in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15] if $test => $body)
    };
}

/// Sorts the first `ROWS * L::COUNT` keys. `ROWS` is a power of two from 2 to `MAX_ROWS`.
#[inline(never)]
pub fn sort<L: Lanes, const ROWS: usize>(lanes: L, keys: &mut [L::Key]) {
    let keys = &mut keys[..ROWS * L::COUNT];
    let vectors = keys.as_mut_ptr().cast::<[L::Vector; ROWS]>();
    lanes.run(
        #[inline(always)]
        move || {
            // SAFETY: `keys` is exactly `ROWS` vectors long, and any bits make a vector.
            let rows = unsafe { vectors.read_unaligned() };
            let mut matrix = Matrix { lanes, rows };
            unrolled!(RUN in [1, 2, 4, 8] if RUN < ROWS => {
                matrix.merge_rows::<RUN>();
            });
            unrolled!(WIDTH in [2, 4, 8, 16] if WIDTH <= L::COUNT => {
                matrix.merge_columns::<WIDTH>();
            });
            unrolled!(ROUND in [1, 2, 4, 8] if ROUND < ROWS => {
                matrix.interleave_halves();
            });
            // SAFETY: the same range, and the rows hold the keys that were read from it.
            unsafe { vectors.write_unaligned(matrix.rows) };
        },
    );
}

/// The lesser half of two sorted runs of keys, in order, and how many of them are the second's.
#[inline(always)]
pub fn least_half<L: Lanes, const ROWS: usize>(
    lanes: L,
    first: [L::Vector; ROWS],
    second: [L::Vector; ROWS],
) -> ([L::Vector; ROWS], usize) {
    let mut matrix = Matrix { lanes, rows: first };
    let mut taken = 0;
    // Against its mirror image in the other run, each lesser key is one of the lesser half. They
    // rise and then fall, which the last stage of a bitonic sort puts in order.
    unrolled!(ROW if ROW < ROWS => {
        let mirror = lanes.swap_lanes(second[ROWS - 1 - ROW], L::COUNT - 1);
        taken += lanes.split(mirror, first[ROW]).1;
        matrix.rows[ROW] = lanes.min_max(first[ROW], mirror).0;
    });
    matrix.exchange_across_rows();
    unrolled!(STEP in [8, 4, 2, 1] if STEP < L::COUNT => {
        unrolled!(ROW if ROW < ROWS => {
            matrix.exchange_within::<STEP>(ROW);
        });
    });
    (matrix.rows, taken)
}

struct Matrix<L: Lanes, const ROWS: usize> {
    lanes: L,
    rows: [L::Vector; ROWS],
}

/// Whether Batcher's odd-even merge of two runs of `run` compares `row` with `row + step`.
const fn compares(row: usize, run: usize, step: usize) -> bool {
    row / (2 * run) == (row + step) / (2 * run) && (row & step == 0) == (step == run)
}

impl<L: Lanes, const ROWS: usize> Matrix<L, ROWS> {
    #[inline(always)]
    fn exchange(&mut self, low: usize, high: usize) {
        (self.rows[low], self.rows[high]) = self.lanes.min_max(self.rows[low], self.rows[high]);
    }

    /// Each key of `row` meets its mirror image in the neighbouring run of columns.
    #[inline(always)]
    fn exchange_mirrored<const WIDTH: usize>(&mut self, row: usize) {
        let Self { lanes, rows } = self;
        let mirror = ROWS - 1 - row;
        let (min, max) = lanes.min_max(rows[row], lanes.swap_lanes(rows[mirror], WIDTH - 1));
        rows[row] = lanes.blend(min, max, WIDTH / 2);
        rows[mirror] = lanes.swap_lanes(lanes.blend(max, min, WIDTH / 2), WIDTH - 1);
    }

    #[inline(always)]
    fn exchange_within<const STEP: usize>(&mut self, row: usize) {
        let Self { lanes, rows } = self;
        let (min, max) = lanes.min_max(rows[row], lanes.swap_lanes(rows[row], STEP));
        rows[row] = lanes.blend(min, max, STEP);
    }

    /// Merges sorted runs of `RUN` rows in pairs, down every column at once.
    #[inline(always)]
    fn merge_rows<const RUN: usize>(&mut self) {
        unrolled!(STEP in [8, 4, 2, 1] if STEP <= RUN => {
            unrolled!(ROW if ROW < ROWS && compares(ROW, RUN, STEP) => {
                self.exchange(ROW, ROW + STEP);
            });
        });
    }

    /// Merges sorted runs of `WIDTH / 2` columns in pairs.
    #[inline(always)]
    fn merge_columns<const WIDTH: usize>(&mut self) {
        unrolled!(ROW if ROW < ROWS / 2 => {
            self.exchange_mirrored::<WIDTH>(ROW);
        });
        unrolled!(STEP in [4, 2, 1] if STEP <= WIDTH / 4 => {
            unrolled!(ROW if ROW < ROWS => {
                self.exchange_within::<STEP>(ROW);
            });
        });
        self.exchange_across_rows();
    }

    /// Sorts columns that rise and then fall.
    #[inline(always)]
    fn exchange_across_rows(&mut self) {
        unrolled!(STEP in [8, 4, 2, 1] if STEP < ROWS => {
            unrolled!(ROW if ROW < ROWS && ROW & STEP == 0 => {
                self.exchange(ROW, ROW + STEP);
            });
        });
    }

    /// A perfect shuffle of all the keys. `log2(ROWS)` of them transpose the matrix.
    #[inline(always)]
    fn interleave_halves(&mut self) {
        let (old, new) = (self.rows, &mut self.rows);
        unrolled!(ROW if ROW < ROWS / 2 => {
            (new[2 * ROW], new[2 * ROW + 1]) = self.lanes.interleave(old[ROW], old[ROW + ROWS / 2]);
        });
    }
}
