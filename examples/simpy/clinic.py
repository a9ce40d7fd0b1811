"""A walk-in clinic in SimPy: how long does a patient stay?"""
import json
import random
import sys

import simpy

STATIONS = ["desk", "triage", "doctor", "lab", "xray", "dressing", "pharmacy", "billing"]
OPEN_MINUTES = 12 * 60


def patient(env, staff, route, stays):
    arrived = env.now
    for station, walk, service in route:
        yield env.timeout(walk)
        with staff[station].request() as turn:
            yield turn
            yield env.timeout(service)
    stays.append(env.now - arrived)


def arrivals(env, staff, factors, rng, stays):
    while env.now < OPEN_MINUTES:
        # Every patient takes the same count of random numbers, needed or not. With one seed, two
        # scenarios then meet the same patients, which is what makes common random numbers work.
        route = []
        for station in STATIONS:
            need, pace = rng.random(), rng.triangular(0.4, 1.9, 0.7)
            if need < factors.get(station + "_share", 1.0):
                service = pace * factors[station + "_minutes"]
                route.append((station, factors[station + "_walk"], service))
        env.process(patient(env, staff, route, stays))
        yield env.timeout(rng.expovariate(1.0) * 60 / factors["patients_an_hour"])


def simulate(factors, seed):
    env = simpy.Environment()
    staff = {name: simpy.Resource(env, factors[name + "_staff"]) for name in STATIONS}
    stays = []
    env.process(arrivals(env, staff, factors, random.Random(seed), stays))
    env.run()  # until the last patient has left
    return {"mean_stay": sum(stays) / len(stays), "longest_stay": max(stays)}


if __name__ == "__main__":
    for line in sys.stdin:
        run = json.loads(line)
        print(json.dumps(simulate(run["factors"], run["seed"])), flush=True)
