"""A production line with breakdowns, standing in for a simulator that only has a batch mode.

Usage: python3 line.py SHEET. It simulates each open row of the sheet and fills in its throughput.
"""
import csv
import os
import random
import sys

STATIONS = ["saw", "drill", "mill", "weld", "paint", "dry", "test", "pack"]
WARM_UP = 100
PARTS = 1000


def work_times(row, station):
    """Yields the minutes that each part spends on a station, repairs included."""
    cycle, uptime, repair = (float(row[f"{station}_{key}"]) for key in ("cycle", "uptime", "repair"))
    # A stream for each station and purpose keeps common random numbers in step.
    work = random.Random(f"{row['seed']} {station} work")
    faults = random.Random(f"{row['seed']} {station} faults")
    until_fault = uptime * faults.expovariate(1)
    while True:
        minutes = cycle * work.uniform(0.8, 1.2)
        until_fault -= minutes
        while until_fault < 0:
            minutes += repair * faults.expovariate(1)
            until_fault += uptime * faults.expovariate(1)
        yield minutes


def throughput(row):
    """Parts an hour. A finished part blocks its station until the next buffer has room."""
    times = [work_times(row, station) for station in STATIONS]
    room = [int(row[f"{station}_buffer"]) + 1 for station in STATIONS[1:]]
    departures = [[] for _ in STATIONS]
    for part in range(WARM_UP + PARTS):
        clock = 0.0
        for i, left in enumerate(departures):
            clock = max(clock, left[-1] if left else 0.0) + next(times[i])
            if i < len(room) and part >= room[i]:
                clock = max(clock, departures[i + 1][part - room[i]])
            left.append(clock)
    return 60 * PARTS / (departures[-1][-1] - departures[-1][WARM_UP - 1])


def main(sheet):
    with open(sheet, newline="", encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    for row in rows:
        row["throughput"] = row["throughput"] or throughput(row)
    with open(sheet + ".new", "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, rows[0].keys())
        writer.writeheader()
        writer.writerows(rows)
    os.replace(sheet + ".new", sheet)


if __name__ == "__main__":
    main(sys.argv[1])
