// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.file.PathUtils;
import org.shortlist.report.internal.Reports;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;

/**
 * How long the built-in examples take to screen with one worker, and to report. The first also pays
 * for loading and compiling Java's classes, as a user's first study does.
 */
public final class ExamplesBenchmark {
  private static final List<String> STUDIES =
      List.of("supply-chain/old", "supply-chain/current", "supply-chain/next", "wafer-fab/fab");

  private ExamplesBenchmark() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws Exception {
    System.setProperty("java.awt.headless", "true");
    Path examples = Benchmarks.ROOT.resolve("examples");
    Path scratch = Files.createTempDirectory("shortlist-benchmark");
    try {
      for (String name : STUDIES) {
        time(examples.resolve(name + ".study"), scratch.resolve(name));
      }
    } finally {
      PathUtils.deleteDirectory(scratch);
    }
  }

  private static void time(Path study, Path out) throws Exception {
    long start = System.nanoTime();
    Session session = Benchmarks.open(study, out);
    Progress progress = Benchmarks.finish(session);
    long screened = System.nanoTime();
    Reports.write(session, Reports.usualFolder(session));
    System.out.printf(
        Locale.ROOT,
        "%-8s %-10s %4d runs in %5.1f s, report in %4.1f s%n",
        session.study().name(),
        progress.snapshot().method().id(),
        progress.snapshot().runs(),
        (screened - start) / 1e9,
        Benchmarks.secondsSince(screened));
  }
}
