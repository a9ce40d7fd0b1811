// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.repast.internal;

import java.io.FileWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The main class of the process that runs a model. It loads the scenario once, and has Repast's
 * batch runner make a batch of one run whenever a line is there. So each run's files are complete
 * when it is reported. This one class is copied out for the process, and must need no other.
 */
public final class RepastDriver {
  /**
   * Repast loads the scenario before it reads its id, so until then its files are named for null.
   */
  private static final String ID = "null";

  static final String LINE = "shortlist-line.txt";

  /**
   * An empty file that appears when the line is whole, and is deleted when its run has succeeded.
   * The line is not renamed into place, because Windows may then refuse to open it.
   */
  static final String PENDING = "shortlist-pending";

  /** Repast writes its errors here, and goes on to exit with status 0. */
  static final String FAILURE = "FAILURE_" + ID;

  /**
   * Repast only warns of a class that it cannot load, and then runs a scenario without its sinks.
   */
  static final String WARNINGS = "WARN_" + ID;

  static final String SWEEP = "shortlist-sweep.xml";

  private static final String RUNNER = "repast.simphony.batch.InstanceRunner";
  private static final long PAUSE_MILLIS = 10;

  private RepastDriver() {}

  /** Takes the scenario's folder. Loading it is the first task that is pending. */
  public static void main(String[] arguments) throws IOException {
    ProcessHandle.current()
        .parent()
        .ifPresent(parent -> parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
    Path pending = Path.of(PENDING);
    try {
      Class<?> type = Class.forName(RUNNER);
      Object runner = type.getConstructor().newInstance();
      String[] options = {"-pxml", SWEEP, "-scenario", arguments[0], "-id", ID, "-pinput", LINE};
      type.getMethod("configure", String[].class).invoke(runner, (Object) options);
      while (!Files.exists(Path.of(FAILURE))) {
        Files.delete(pending);
        while (!Files.exists(pending)) {
          Thread.sleep(PAUSE_MILLIS);
        }
        type.getMethod("run").invoke(runner);
      }
    } catch (ReflectiveOperationException | InterruptedException | LinkageError e) {
      try (PrintWriter failure =
          new PrintWriter(new FileWriter(FAILURE, StandardCharsets.UTF_8, true))) {
        (e instanceof InvocationTargetException thrown ? thrown.getTargetException() : e)
            .printStackTrace(failure);
      }
    }
    Runtime.getRuntime().halt(1);
  }
}
