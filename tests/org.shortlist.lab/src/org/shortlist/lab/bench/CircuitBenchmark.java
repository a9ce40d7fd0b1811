// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.shortlist.connector.command.internal.launch.Command;
import org.shortlist.connector.command.internal.launch.Launcher;
import org.shortlist.connector.command.internal.launch.Programs;
import org.shortlist.connector.command.internal.process.Invocation;
import org.shortlist.connector.command.internal.protocol.Protocol;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;
import org.shortlist.study.RunRecord;
import org.shortlist.study.Session;

/**
 * What Shortlist adds to the time of a quick simulator. A study with one worker is timed from when
 * its files have been read, against a shell script that makes the same runs on inputs written
 * beforehand and discards their output. The first study also pays for loading Java's classes.
 */
public final class CircuitBenchmark {
  private static final int REPEATS = 7;

  private CircuitBenchmark() {}

  /** Takes a study of the command connector; the circuit example if none is given. */
  public static void main(String[] args) throws Exception {
    Path study =
        args.length > 0
            ? Path.of(args[0])
            : Benchmarks.ROOT.resolve("examples/circuit/regulator.study");
    Path scratch = Files.createTempDirectory("shortlist-benchmark");
    try {
      double[] studies = new double[REPEATS];
      double[] loops = new double[REPEATS];
      int runs = 0;
      for (int i = 0; i < REPEATS; i++) {
        Session session = Benchmarks.open(study, scratch.resolve("out" + i));
        long start = System.nanoTime();
        Benchmarks.finish(session);
        studies[i] = Benchmarks.secondsSince(start);
        runs = session.runs().size();
        loops[i] = timeLoop(session, scratch.resolve("loop"));
      }
      double loop = StatUtils.percentile(loops, 50);
      System.out.printf(Locale.ROOT, "%s, %d runs%n", study.getFileName(), runs);
      print("shell loop, median of " + REPEATS, loop, loop, runs);
      print("first study in a new JVM", studies[0], loop, runs);
      print("study, median of " + REPEATS, StatUtils.percentile(studies, 50), loop, runs);
    } finally {
      PathUtils.deleteDirectory(scratch);
    }
  }

  private static double timeLoop(Session session, Path folder) throws Exception {
    ModelSpec spec = session.study().model();
    Launcher launcher =
        new Launcher(new Command(spec, Programs.of(System.getenv()), new ArrayList<>()));
    Protocol protocol = Protocol.of(spec, new ArrayList<>());
    List<String> script = new ArrayList<>();
    for (RunRecord run : session.runs()) {
      Map<String, Level> levels = new LinkedHashMap<>();
      for (int row = 0; row < spec.factors().size(); row++) {
        Factor factor = spec.factors().get(row);
        levels.put(factor.name(), factor.levelAt(run.run().scenario().coded(row)));
      }
      Path own = folder.resolve(Integer.toString(run.number()));
      Invocation call =
          launcher.prepare(new Request(run.number(), run.run().seed(), levels, own), protocol);
      script.add(call.inShell("") + " >/dev/null 2>&1");
    }
    Path file = Files.write(folder.resolve("loop.sh"), script);
    long start = System.nanoTime();
    if (new ProcessBuilder("sh", "-e", file.toString()).inheritIO().start().waitFor() != 0) {
      throw new IllegalStateException("The shell loop failed");
    }
    return Benchmarks.secondsSince(start);
  }

  private static void print(String what, double seconds, double loop, int runs) {
    System.out.printf(
        Locale.ROOT,
        "%-26s %7.3f s  %6.2f ms a run  %5.2f times the loop%n",
        what,
        seconds,
        1000 * seconds / runs,
        seconds / loop);
  }
}
