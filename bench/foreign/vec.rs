//! `Vec`'s side of the benchmarks: vec-bench WORK KIND N. See contender.mjs for its lines.

use std::hint::black_box;
use std::time::{Duration, Instant};

const TURN: Duration = Duration::from_millis(10);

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

/// Each turn repeats `run` on a fresh copy of `data` until `length` has passed.
fn report<T: Clone>(data: &[T], length: Duration, run: impl Fn(&mut Vec<T>) -> f64) {
    let check = run(&mut data.to_vec());
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status
        .split("VmHWM:")
        .nth(1)
        .and_then(|rest| rest.split_whitespace().next());
    println!("{check} {}e3", peak.unwrap_or("0"));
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
