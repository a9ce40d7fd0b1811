package org.shortlist.lab.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.shortlist.connector.command.internal.launch.RunFolder;
import org.shortlist.report.internal.Reports;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.study.SessionOptions;
import org.shortlist.study.Studies;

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
    Path examples = Path.of(System.getProperty("shortlist.root", "."), "examples");
    Path scratch = Files.createTempDirectory("shortlist-benchmark");
    try {
      for (String name : STUDIES) {
        time(examples.resolve(name + ".study"), scratch.resolve(name));
      }
    } finally {
      RunFolder.delete(scratch);
    }
  }

  private static void time(Path study, Path out) throws Exception {
    long start = System.nanoTime();
    Session session =
        Studies.open(
            study, Studies.connectorsOnClassPath(), SessionOptions.DEFAULT.withOutputFolder(out));
    Progress progress = session.run();
    if (progress.status() != Progress.Status.FINISHED) {
      throw new IllegalStateException(progress.message());
    }
    long screened = System.nanoTime();
    Reports.write(session, Reports.usualFolder(session));
    System.out.printf(
        Locale.ROOT,
        "%-8s %-10s %4d runs in %5.1f s, report in %4.1f s%n",
        session.study().name(),
        progress.snapshot().method().id(),
        progress.snapshot().runs(),
        (screened - start) / 1e9,
        (System.nanoTime() - screened) / 1e9);
  }
}
