"""The published method in SciPy and scikit-learn, from edge arrays: the peer to beat.

Usage: scipy_pipeline.py GRAPH_FILE K RUNS. Prints what measure.ts prints.
"""
import json
import sys
import time

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.sparse import csr_matrix
from scipy.sparse.linalg import LinearOperator, eigs
from sklearn.cluster import KMeans


def find_blocks(n, sources, targets, k):
    marks = [time.perf_counter()]
    degrees = np.bincount(sources, minlength=n)
    walk = csr_matrix((1 / degrees[sources], (sources, targets)), shape=(n, n))
    sinks = np.flatnonzero(degrees == 0)

    def step(x):
        y = walk @ x
        y[sinks] = x.mean()
        return y

    marks.append(time.perf_counter())
    start = np.random.default_rng(1).random(n)
    values, vectors = eigs(LinearOperator((n, n), step, dtype=float), k, tol=1e-6, v0=start)
    marks.append(time.perf_counter())

    columns = []
    for i, value in enumerate(values):
        has_partner = value.imag < 0 and np.isclose(values, value.conjugate()).any()
        if i != np.argmax(values.real) and not has_partner:
            columns += [vectors[:, i].real] + ([vectors[:, i].imag] if value.imag else [])
    blocks = KMeans(k, n_init=10, random_state=1).fit_predict(np.column_stack(columns))
    marks.append(time.perf_counter())
    return blocks, dict(zip(["prepare", "embed", "cluster"], np.diff(marks)))


def main(path, k, runs):
    words = np.fromfile(path, dtype=np.int32)
    n, size = words[:2]
    sources, targets, planted = np.split(words[2:], [size, 2 * size])
    results = [find_blocks(n, sources, targets, k) for _ in range(runs)]
    blocks, phases = sorted(results, key=lambda run: sum(run[1].values()))[runs // 2]
    overlap = np.zeros((k, k))
    np.add.at(overlap, (planted, blocks), 1)
    error = 1 - overlap[linear_sum_assignment(-overlap)].sum() / n
    print(json.dumps({"seconds": sum(phases.values()), "phases": phases, "error": error}))


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
