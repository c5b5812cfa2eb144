"""The digests of the benchmark, as a Biopython user would write them. Usage: fragments|counts FASTA"""
import sys

from Bio import Restriction, SeqIO

for record in SeqIO.parse(sys.argv[2], "fasta"):
    if sys.argv[1] == "fragments":
        edges = [0, *(cut - 1 for cut in Restriction.DpnII.search(record.seq)), len(record)]
        for number, (start, end) in enumerate(zip(edges, edges[1:]), 1):
            print(f"{record.id}\t{start}\t{end}\tHIC_{record.id}_{number}\t0\t+")
    else:
        for enzyme, cuts in Restriction.CommOnly.search(record.seq).items():
            print(f"{record.id}\t{enzyme}\t{len(cuts)}")
