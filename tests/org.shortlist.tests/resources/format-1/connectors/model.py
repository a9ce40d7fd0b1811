import json
import sys

for line in sys.stdin:
    print(json.dumps({"y": sum(json.loads(line)["factors"].values())}), flush=True)
