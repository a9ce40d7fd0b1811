import csv
import sys

with open(sys.argv[1], newline="") as sheet:
    rows = list(csv.DictReader(sheet))
with open(sys.argv[2], "w") as results:
    print("run,y", file=results)
    for row in rows:
        print(row["run"], sum(float(row[name]) for name in "abcd"), sep=",", file=results)
