"""What a Python user would write in place of the command: pandas, then the SciPy pipeline.

Usage: pandas_command.py CSV_FILE K. Prints the size and a few members of each block.
"""
import sys
from pathlib import Path

import numpy as np
import pandas as pd

sys.dont_write_bytecode = True
sys.path.append(str(Path(__file__).parent.parent / "speed"))
from scipy_pipeline import find_blocks

path, k = sys.argv[1], int(sys.argv[2])
edges = pd.read_csv(path)
ends, names = pd.factorize(np.concatenate([edges["source"], edges["target"]]))
blocks, _ = find_blocks(len(names), *np.split(ends, 2), k)
for block in range(k):
    members = names[blocks == block]
    print(block, len(members), *members[:5])
