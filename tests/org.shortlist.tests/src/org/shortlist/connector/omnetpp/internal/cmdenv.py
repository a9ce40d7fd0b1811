# SPDX-License-Identifier: EPL-2.0
"""Stands in for a simulation of OMNeT++ 6: two queues and a sink.

Like the real one, it takes the first line that matches, ignores lines that match nothing or that a NED
file overrules, records parameters to six digits in their declared unit, and exits with 0 at a CPU limit.
"""
import os
import re
import sys
import time


def fail(message):
    sys.exit("<!> Error: " + message)


arguments = sys.argv[1:]
files = [arguments[i + 1] for i, word in enumerate(arguments) if word == "-f"]
config = arguments[arguments.index("-c") + 1]
sections = {}
for name in files:
    for line in open(name):
        line = line.split("#")[0].strip()
        if line.startswith("["):
            section = sections.setdefault(line[1:-1].replace("Config ", ""), [])
        elif line:
            section.append([part.strip() for part in line.split("=", 1)])
entries = sections.get(config, []) + (sections["General"] if config != "General" else [])
options = dict(reversed(entries))
recorded = {}


def parameter(path, unit="", default=None, fixed=None):
    matching = [value for key, value in entries
                if re.fullmatch(re.escape(key).replace(r"\*\*", ".*").replace(r"\*", "[^.]*"), path)]
    text = fixed or (matching + [default])[0] or fail(path + " is not assigned")
    amounts = [float(number) * {unit: 1, "ms": 0.001}[given] for number, given in re.findall(r"([-\d.]+)([a-z]*)", text)]
    value = sum(amounts) / len(amounts)
    recorded[path] = text if text.startswith("exponential") else "%.6g%s" % (value, unit)
    return value


capacity = parameter("Net.sink.capacity", default="50")
if capacity == -2:
    time.sleep(600)
if capacity != int(capacity) or capacity < 0:
    fail("Bad capacity")
rest = parameter("Net.sink.delay", "s", fixed="2s") + parameter("Net.sink.wait", "s", default="1s")
rest += capacity + int(options.get("seed-set", 0)) % 100 / 100
times = [parameter("Net.queue[%d].serviceTime" % i, "s") for i in range(2)]

folder = os.path.dirname(files[0])
with open(os.path.join(folder, options["cmdenv-output-file"]), "w") as console:
    cut = "cpu-time-limit" in options and "sim-time-limit" not in options
    print("<!> %s limit reached -- at t=4321.5s, event #9" % ("CPU time" if cut else "Simulation time"), file=console)
with open(os.path.join(folder, options["output-scalar-file"]), "w") as out:
    print("version 3", file=out)
    for key, value in entries:
        print('config %s "%s"' % (key, value.replace('"', '\\"')), file=out)
    for path, value in recorded.items():
        print("par %s %s %s" % (*path.rsplit(".", 1), value), file=out)
    print('scalar Net.sink "jobs lost" -nan\nstatistic Net.sink life.time:stats\nfield max %r\nbin\t-inf\t0' % rest, file=out)
    for i, value in enumerate(times):
        print("scalar Net.queue[%d] busy:mean %r" % (i, value), file=out)
