"""What a Python user would write in place of the command: pandas, then the SciPy pipeline.

Usage: pandas_command.py CSV_FILE K. Prints the size and a few members of each block.
"""
import ast
import sys
from pathlib import Path

import numpy as np
import pandas as pd

# The pipeline of the speed benchmark, without its last statement, which would run it.
pipeline = ast.parse((Path(__file__).parent.parent / "speed/scipy_pipeline.py").read_text())
pipeline.body.pop()
peer = {}
exec(compile(pipeline, "scipy_pipeline.py", "exec"), peer)

path, k = sys.argv[1], int(sys.argv[2])
edges = pd.read_csv(path)
ends, names = pd.factorize(np.concatenate([edges["source"], edges["target"]]))
blocks, _ = peer["find_blocks"](len(names), *np.split(ends, 2), k)
for block in range(k):
    members = names[blocks == block]
    print(block, len(members), *members[:5])
