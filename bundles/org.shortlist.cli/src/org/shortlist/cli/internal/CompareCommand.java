// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.report.internal.Comparison;
import org.shortlist.report.internal.ComparisonJson;
import org.shortlist.study.Session;
import org.shortlist.study.SessionOptions;
import org.shortlist.study.Studies;
import org.shortlist.text.internal.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code shortlist compare}. */
@Command(name = "compare", description = "${bundle:compareCommand.help}")
final class CompareCommand extends Subcommand {
  @Parameters(arity = "2..*", paramLabel = "STUDY", descriptionKey = "compareCommand.help.studies")
  private List<Path> studies = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", descriptionKey = "compareCommand.help.out")
  private List<Path> folders = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", descriptionKey = "compareCommand.help.seed")
  private @Nullable Long seed;

  @Option(names = "--json", descriptionKey = "compareCommand.help.json")
  private boolean json;

  @Override
  public Integer call() throws InputException, IOException {
    List<Session> sessions = open();
    if (json) {
      Json.write(cli().out(), new ComparisonJson(sessions));
    } else {
      Terminal.print(Comparison.of(sessions), cli().out());
    }
    return sessions.stream().allMatch(session -> session.progress().snapshot().finished())
        ? ExitStatus.FINISHED
        : ExitStatus.PAUSED;
  }

  /** Opens every study before it gives up, so that all faults are shown at once. */
  private List<Session> open() throws InputException {
    if (!folders.isEmpty() && folders.size() != studies.size()) {
      throw misuse(
          CliMessages.get("compareCommand.outCount", studies.size()),
          CliMessages.get("compareCommand.outCount.remedy"));
    }
    Long otherSeed = seed;
    SessionOptions shared =
        otherSeed == null ? SessionOptions.DEFAULT : SessionOptions.DEFAULT.withSeed(otherSeed);
    List<Session> sessions = new ArrayList<>();
    List<Fault> faults = new ArrayList<>();
    for (int i = 0; i < studies.size(); i++) {
      SessionOptions options = folders.isEmpty() ? shared : shared.withOutputFolder(folders.get(i));
      try {
        sessions.add(Studies.open(studies.get(i), cli().connectors(), options));
      } catch (InputException e) {
        faults.addAll(e.faults());
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return sessions;
  }
}
