"""A shop's daily profit from eight perishable products, as a model for Shortlist."""
import json
import random
import sys

PRODUCTS = ["bread", "rolls", "cake", "pies", "salad", "soup", "fruit", "juice"]
DAYS = 60


def simulate(factors, seed):
    rng = random.Random(seed)
    profit = 0.0
    for _ in range(DAYS):
        for product in PRODUCTS:
            stock = factors[product + "_stock"]
            demand = max(0.0, rng.gauss(1.0, 0.25)) * factors[product + "_demand"]
            profit += factors[product + "_price"] * min(stock, demand)
            profit -= factors[product + "_cost"] * stock
    return {"profit": profit / DAYS}


# One loop serves both protocols: json sends one line, and json-lines a line for each run.
for line in sys.stdin:
    run = json.loads(line)
    print(json.dumps(simulate(run["factors"], run["seed"])), flush=True)
