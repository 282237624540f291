"""Prints 1,000 genomes as FASTA, from the folder of a Nextclade data set. See docs/performance.md."""
import json
import random
import sys
from pathlib import Path


def leaves(node, inherited):
    """Yields each leaf's letters where they differ from the reference, by position."""
    mutations = node.get("branch_attrs", {}).get("mutations", {}).get("nuc", [])
    letters = inherited | {int(each[1:-1]) - 1: each[-1] for each in mutations}  # Such as G12A.
    if "children" not in node:
        yield letters
    for child in node.get("children", []):
        yield from leaves(child, letters)


folder = Path(sys.argv[1])
reference = "".join((folder / "reference.fasta").read_text().splitlines()[1:])
genomes = list(leaves(json.loads((folder / "tree.json").read_text())["tree"], {}))
random.Random(1).shuffle(genomes)
for number, letters in enumerate(genomes[:1000]):
    genome = list(reference)
    for position, letter in letters.items():
        genome[position] = letter
    text = "".join(genome).replace("-", "")
    print(f">{number}", *(text[i : i + 60] for i in range(0, len(text), 60)), sep="\n")
