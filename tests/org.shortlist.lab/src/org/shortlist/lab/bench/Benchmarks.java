// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shortlist.engine.InputException;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.study.SessionOptions;
import org.shortlist.study.Studies;

/** What the benchmarks share. */
final class Benchmarks {
  /** The checkout, which {@code releng/benchmark} names. */
  static final Path ROOT = Path.of(System.getProperty("shortlist.root", "."));

  private Benchmarks() {}

  /** Opens a study with the built-in connectors. */
  static Session open(Path study, Path out) throws InputException {
    return Studies.open(
        study, Studies.connectorsOnClassPath(), SessionOptions.DEFAULT.withOutputFolder(out));
  }

  /** Runs a study, and throws unless it finishes: the time of part of one would mislead. */
  static Progress finish(Session session) throws InputException {
    Progress progress = session.run();
    if (progress.status() != Progress.Status.FINISHED) {
      throw new IllegalStateException(progress.message());
    }
    return progress;
  }

  /** The seconds since a reading of {@link System#nanoTime}. */
  static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  /** Another JVM of this Java, on this class path. */
  static ProcessBuilder java(List<String> options, Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command);
  }
}
