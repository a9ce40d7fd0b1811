// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shortlist.engine.Factor;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;
import org.shortlist.study.RunRecord;
import org.shortlist.study.internal.StudyMessages;

/** What a user needs in order to repeat a failed run by hand. */
final class FailureReport {
  private static final String INPUTS = "shortlist-inputs.txt";
  private static final int INPUTS_SHOWN = 10;

  private FailureReport() {}

  /** Leaves the run's inputs and the cause in its folder. */
  static void leave(Request request, ModelException cause) throws IOException {
    Files.createDirectories(request.folder());
    try (PrintWriter inputs =
            new PrintWriter(Files.newBufferedWriter(request.folder().resolve(INPUTS)));
        PrintWriter log =
            new PrintWriter(
                Files.newBufferedWriter(
                    request.log(),
                    StandardCharsets.UTF_8,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND))) {
      inputs.println("seed = " + request.seed());
      request.levels().forEach((name, level) -> inputs.println(name + " = " + level));
      log.println();
      log.println(StudyMessages.get("failureReport.logLine", request.number(), cause.getMessage()));
      if (cause.getCause() instanceof RuntimeException || cause.getCause() instanceof Error) {
        List.of(cause.getCause().getStackTrace()).forEach(frame -> log.println("  at " + frame));
      }
    }
  }

  /**
   * The warning that a search went on without some runs.
   *
   * @param cause what is known of the levels that caused the first failure; may be empty
   */
  static String leftOut(List<RunRecord> records, String cause) {
    RunRecord first = records.get(0);
    return StudyMessages.get(
            records.size() == 1 ? "failureReport.leftOut.one" : "failureReport.leftOut.many",
            first.number(),
            records.size())
        + " "
        + headline(first)
        + (cause.isEmpty() ? "" : " " + cause)
        + " "
        + StudyMessages.get("failureReport.leftOut.meaning", first.folder());
  }

  /** The first line of a failure, less any sentence that introduces the lines below it. */
  private static String headline(RunRecord record) {
    String line = record.failure().orElse("").strip().lines().findFirst().orElse("");
    return line.replaceFirst("(?<=\\.) [^.]*:$", "");
  }

  /**
   * The failure, the inputs and the way on.
   *
   * @param cause what is known of the levels that cause it; may be empty
   */
  static String message(RunRecord record, List<Factor> factors, String cause) {
    String inputs =
        IntStream.range(0, Math.min(factors.size(), INPUTS_SHOWN))
            .mapToObj(
                row ->
                    factors.get(row).name()
                        + " = "
                        + factors.get(row).levelAt(record.run().scenario().coded(row)))
            .collect(Collectors.joining(", "));
    int more = factors.size() - INPUTS_SHOWN;
    return String.join(
        "\n",
        StudyMessages.get(
                "failureReport.failed", record.number(), record.failure().orElse("").strip())
            + (cause.isEmpty() ? "" : "\n" + cause),
        StudyMessages.get(
            more > 0 ? "failureReport.inputsAndMore" : "failureReport.inputs",
            record.run().seed(),
            inputs,
            more,
            INPUTS),
        StudyMessages.get("failureReport.folder", record.folder()),
        StudyMessages.get("failureReport.remedy"));
  }
}
