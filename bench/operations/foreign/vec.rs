//! `Vec`'s side of the benchmarks: vec-bench WORK KIND N. See contender.mjs for its lines.
//! `vec-bench growth N STEPS` does the work of growth/worker.mjs.

use std::hint::black_box;
use std::time::{Duration, Instant};

const TURN: Duration = Duration::from_millis(10);
const BATCH: usize = 1000;

fn mix(i: usize) -> u32 {
    let x = (i as u32 + 1).wrapping_mul(0x9e37_79b1);
    let x = (x ^ x >> 16).wrapping_mul(0x85eb_ca6b);
    let x = (x ^ x >> 13).wrapping_mul(0xc2b2_ae35);
    x ^ x >> 16
}

fn checksum<T: Copy + Into<f64>>(items: &[T]) -> f64 {
    let term = |k: usize| (k + 1) as f64 * items[k * items.len() / 64].into();
    (0..64).map(term).sum::<f64>() + items.len() as f64
}

/// The bytes in one field of the process's status, or 0 where the system has none.
fn memory(field: &str) -> u64 {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let kilobytes = status
        .split(field)
        .nth(1)
        .and_then(|rest| rest.split_whitespace().next()?.parse().ok());
    kilobytes.unwrap_or(0) * 1024
}

/// The nanoseconds of all the steps, and of the slowest batch of them.
fn in_batches(from: usize, to: usize, mut step: impl FnMut(f64)) -> (u128, u128) {
    let start = Instant::now();
    let (mut before, mut longest) = (start, Duration::ZERO);
    for at in (from..to).step_by(BATCH) {
        (at..to.min(at + BATCH)).for_each(|i| step(i as f64 + 0.5));
        let now = Instant::now();
        longest = longest.max(now - before);
        before = now;
    }
    ((before - start).as_nanos(), longest.as_nanos())
}

fn growth(n: usize, steps: usize) {
    let mut items = Vec::new();
    let bytes_before = memory("VmRSS:");
    let (total, pause) = in_batches(0, n, |value| items.push(value));
    let peak = memory("VmHWM:") - bytes_before;
    let grown = checksum(&items);
    // `remove(0)` would move every element at every step, so the old ones leave in bulk.
    let mut start = 0;
    let (_, window_pause) = in_batches(n, n + steps, |value| {
        items.push(value);
        start += 1;
        if start >= n / 2 {
            items.drain(..start);
            start = 0;
        }
    });
    let check = grown + checksum(&items[start..]);
    println!(
        r#"{{"check":{check},"total":{total},"pause":{pause},"peakBytes":{peak},"windowPause":{window_pause}}}"#
    );
}

/// Each turn repeats `run` on a fresh copy of `data` until `length` has passed.
fn report<T: Clone>(data: &[T], length: Duration, run: impl Fn(&mut Vec<T>) -> f64) {
    let check = run(&mut data.to_vec());
    println!("{check} {}", memory("VmHWM:"));
    for _ in std::io::stdin().lines().map_while(Result::ok) {
        let mut items = data.to_vec();
        let mut best = Duration::MAX;
        let turn = Instant::now();
        while best == Duration::MAX || turn.elapsed() < length {
            let start = Instant::now();
            black_box(run(black_box(&mut items)));
            best = best.min(start.elapsed());
        }
        println!("{}", best.as_nanos());
    }
}

fn bench<T: Copy + Default + PartialEq + Into<f64>>(work: &str, data: &[T], sort: fn(&mut [T])) {
    let index = |i: usize| (mix(i + (1 << 29)) >> 1) as usize % data.len();
    match work {
        "sort" => report(data, Duration::ZERO, |items| {
            sort(items);
            checksum(items)
        }),
        "indexOf" => report(data, TURN, |items| {
            items
                .iter()
                .position(|&x| x == T::default())
                .map_or(-1.0, |at| at as f64)
        }),
        "get" | "forOf" => report(data, TURN, |items| items.iter().map(|&x| x.into()).sum()),
        "edit" => report(data, TURN, |items| {
            let value = items[0];
            for i in 0..100 {
                items.insert(index(2 * i), value);
                items.remove(index(2 * i + 1));
            }
            checksum(items)
        }),
        _ => {}
    }
}

fn main() {
    let args: Vec<String> = std::env::args().collect();
    if args[1] == "growth" {
        return growth(args[2].parse().unwrap(), args[3].parse().unwrap());
    }
    let (work, n) = (args[1].as_str(), args[3].parse().unwrap());
    if work == "append" {
        report(&[], Duration::ZERO, |items| {
            for i in 0..n {
                items.push(i as f64 + 0.5);
            }
            checksum(items)
        });
    } else if args[2] == "int32" {
        let data: Vec<_> = (0..n).map(|i| mix(i) as i32).collect();
        bench(work, &data, <[i32]>::sort_unstable);
    } else {
        let double = |i| {
            f64::from(mix(i)) / 2f64.powi(32) + f64::from(mix(i + (1 << 30)) >> 11) / 2f64.powi(53)
        };
        let data: Vec<_> = (0..n).map(double).collect();
        bench(work, &data, |items| items.sort_unstable_by(f64::total_cmp));
    }
}
