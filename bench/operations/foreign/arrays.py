"""NumPy's side of the benchmarks: arrays.py WORK KIND N. See contender.mjs for its lines."""

import resource
import sys
import time

import numpy as np

work, kind, n = sys.argv[1], sys.argv[2], int(sys.argv[3])


def mix(start):
    x = np.arange(start + 1, start + 1 + n, dtype=np.uint32) * np.uint32(0x9E3779B1)
    x = (x ^ (x >> 16)) * np.uint32(0x85EBCA6B)
    x = (x ^ (x >> 13)) * np.uint32(0xC2B2AE35)
    return x ^ (x >> 16)


def index_of_zero(a):
    hits = a == 0
    at = hits.argmax()
    return at if hits[at] else -1


def permutation():
    order = [0] * n
    for i, random in enumerate((mix(2**29) >> 1).tolist()):
        other = random % (i + 1)
        order[i] = order[other]
        order[other] = i
    return np.array(order, dtype=np.intp)


def summarise(indices):
    return len(indices) + indices[len(indices) // 2]


order = permutation() if work == "pick" else None
edges = np.arange(1, 31) ** 2 / 31**2

run = {
    "sort": lambda a: a.sort() or a,
    "sortRuns": lambda a: a.sort(kind="stable") or a,
    "sortedIndicesOfRuns": lambda a: a.argsort(kind="stable")[n // 2],
    "variance": lambda a: a.var(ddof=1),
    "largestIndices": lambda a: a.argpartition(n - 100)[-100:].sum(),
    "fewBetween": lambda a: summarise(np.flatnonzero((a >= 0.5) & (a < 0.51))),
    "halfBetween": lambda a: summarise(np.flatnonzero((a >= 0.25) & (a < 0.75))),
    "indexOf": index_of_zero,
    "sum": np.ndarray.sum,
    "min": np.ndarray.min,
    "max": np.ndarray.max,
    "median": np.median,
    "meanOfGaps": np.nanmean,
    "varianceOfGaps": lambda a: np.nanvar(a, ddof=1),
    "medianOfGaps": np.nanmedian,
    "quantiles": lambda a: np.quantile(a, [0.5, 0.9, 0.99, 0.999]).sum(),
    "largest": lambda a: np.partition(a, n - 100)[-100:].sum(),
    "sortedIndices": lambda a: a.argsort(kind="stable")[n // 2],
    "pick": lambda a: a.take(order),
    "histogram": lambda a: np.histogram(a, edges)[0] @ np.arange(1, 30),
}.get(work)
if run is None:
    sys.exit()

data = mix(0).view(np.int32) if kind == "int32" else mix(0) / 2**32 + (mix(2**30) >> 11) / 2**53
if work.endswith("Runs"):
    data[: n // 2].sort()
    data[n // 2 :].sort()
if work.endswith("Gaps"):
    data[(mix(2**29) >> 1) % 100 < 3] = np.nan
consumes = work in ("sort", "sortRuns")
result = run(data.copy())
if consumes or work == "pick":
    result = n + sum((k + 1) * float(result[k * n // 64]) for k in range(64))
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
print(float(result), peak, flush=True)

for _ in sys.stdin:
    array = data.copy()
    samples = []
    while not samples or (not consumes and sum(samples) < 10_000_000):
        start = time.perf_counter_ns()
        run(array)
        samples.append(time.perf_counter_ns() - start)
    print(min(samples), flush=True)
