// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shortlist.engine.connector.Request;
import org.shortlist.study.Progress;
import org.shortlist.study.RunRecord;
import org.shortlist.ui.internal.UiMessages;

/** Why a screening failed, for a view. */
public final class FailureText {
  /** How a message or a warning names the failed run that it is about. */
  private static final Pattern RUN =
      Pattern.compile("^Run (\\d+) failed|^\\d+ runs failed .*?, of which run (\\d+) ");

  /** What a warning tells the terminal, and a view does by links. */
  private static final Pattern BY_LINKS =
      Pattern.compile(
          " The log is in .*|add --find-culprits to the command, or | in the Shortlist view(?=\\.)");

  private FailureText() {}

  /** Whether a warning is about failed runs. */
  static boolean isAboutRuns(String warning) {
    return RUN.matcher(warning).find();
  }

  /** Such a warning, as a notice with links words it. */
  static String brief(String warning) {
    return BY_LINKS.matcher(warning).replaceAll("");
  }

  /**
   * The failed run that stopped a search, or else the first that it left out. Later runs may have
   * failed too, in the search for the cause.
   */
  static Optional<RunRecord> reported(Progress progress, List<RunRecord> runs) {
    List<RunRecord> failed = runs.stream().filter(run -> run.failure().isPresent()).toList();
    return Stream.concat(Stream.of(progress.message()), progress.warnings().stream())
        .flatMap(text -> named(text, failed).stream())
        .findFirst()
        .or(
            () ->
                failed.stream()
                    .filter(run -> progress.status() == Progress.Status.FAILED)
                    .reduce((earlier, later) -> later));
  }

  /** The run that a message on a failure names. */
  public static Optional<RunRecord> named(String message, List<RunRecord> runs) {
    return RUN.matcher(message)
        .results()
        .map(found -> Integer.parseInt(found.group(found.group(1) == null ? 2 : 1)))
        .flatMap(number -> runs.stream().filter(run -> run.number() == number))
        .findFirst();
  }

  /** Where a run has its log, if it left one. */
  public static Path logOf(RunRecord run) {
    return new Request(run.number(), run.run().seed(), Map.of(), run.folder()).log();
  }

  /** The first line of the cause, and the levels that were found to bring it about. */
  static String of(Progress progress) {
    String cause = progress.message().lines().findFirst().orElse("");
    return (cause + " " + culprits(progress)).strip();
  }

  /** Those levels alone; empty if none were found. */
  static String culprits(Progress progress) {
    List<String> levels = progress.culprits().stream().map(FailureText::level).toList();
    return levels.isEmpty()
        ? ""
        : UiMessages.get(
            "failureText.culprits", String.join(UiMessages.get("failureText.culpritsAnd"), levels));
  }

  private static String level(Progress.Culprit culprit) {
    String level = culprit.factor().name() + " = " + culprit.level().text();
    return culprit
        .narrower()
        .map(safe -> UiMessages.get("failureText.culpritNarrower", level, safe.text()))
        .orElse(level);
  }
}
