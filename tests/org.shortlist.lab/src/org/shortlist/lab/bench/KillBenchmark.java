// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.shortlist.cli.internal.Main;
import org.shortlist.engine.InputException;
import org.shortlist.study.Progress;
import org.shortlist.study.RunRecord;
import org.shortlist.study.Session;

/**
 * Kills the supply-chain study 200 times at random moments, and checks after each kill that no
 * stored run has gone, and after each finished study that its result is that of an undisturbed one.
 */
public final class KillBenchmark {
  private static final int KILLS = 200;
  private static final int LONGEST_LIFE_MILLIS = 250;
  private static final Path STUDY = Benchmarks.ROOT.resolve("examples/supply-chain/old.study");

  private KillBenchmark() {}

  /** Prints the tally, or throws at the first loss. */
  public static void main(String[] args) throws IOException, InputException, InterruptedException {
    Path scratch = Files.createTempDirectory("shortlist");
    Progress undisturbed = Benchmarks.finish(Benchmarks.open(STUDY, scratch.resolve("whole")));
    Random random = new Random(1);
    int kills = 0;
    int studies = 0;
    while (kills < KILLS) {
      Path out = scratch.resolve("killed" + studies++);
      List<RunRecord> stored = List.of();
      Session session;
      do {
        kills +=
            runAndKill(out, 1 + random.nextInt(3), random.nextInt(LONGEST_LIFE_MILLIS)) ? 1 : 0;
        session = Benchmarks.open(STUDY, out);
        require(session.runs().containsAll(stored), "A stored run was lost in " + out);
        stored = session.runs();
      } while (session.progress().status() == Progress.Status.PAUSED);
      require(
          stored.stream().map(RunRecord::run).distinct().count() == stored.size(),
          "A stored run was repeated in " + out);
      require(
          session.progress().snapshot().findings().equals(undisturbed.snapshot().findings()),
          "The result changed in " + out);
    }
    System.out.println(
        kills
            + " kills in "
            + studies
            + " studies: no stored run lost or repeated, no result changed. The journals are in "
            + scratch);
  }

  /**
   * The clock starts when the process has begun to write, since a kill before that tests nothing.
   */
  private static boolean runAndKill(Path out, int jobs, int millis)
      throws IOException, InterruptedException {
    Path sign = out.resolve("journal.reserve");
    Files.deleteIfExists(sign);
    Process process =
        Benchmarks.java(
                List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"),
                Main.class,
                "run",
                STUDY.toString(),
                "--out",
                out.toString(),
                "--jobs",
                Integer.toString(jobs))
            .redirectErrorStream(true)
            .redirectOutput(Redirect.DISCARD)
            .start();
    while (process.isAlive() && !Files.exists(sign)) {
      Thread.sleep(2);
    }
    if (process.waitFor(millis, TimeUnit.MILLISECONDS)) {
      require(process.exitValue() == 0, "The study failed in " + out);
      return false;
    }
    process.destroyForcibly().waitFor();
    return true;
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalStateException(otherwise);
    }
  }
}
