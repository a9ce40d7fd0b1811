// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.engine.InputException;
import org.shortlist.report.internal.Completion;
import org.shortlist.report.internal.Reports;
import org.shortlist.study.Session;
import org.shortlist.study.SessionOptions;
import org.shortlist.text.internal.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code shortlist report}. */
@Command(
    name = "report",
    description = "Write a study's result as an HTML page, a workbook and CSV. It makes no run.")
final class ReportCommand extends Subcommand {
  @Mixin private StudyArguments study = new StudyArguments();

  @Option(
      names = "--to",
      paramLabel = "DIR",
      description = "The folder for the report; by default report in the output folder.")
  private @Nullable Path to;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "The page's heading; by default the study's title.")
  private String title = "";

  @Override
  public Integer call() throws InputException, IOException {
    Session session = study.open(cli().connectors(), SessionOptions.DEFAULT);
    Path given = to;
    Path folder = given == null ? Reports.usualFolder(session) : given.toAbsolutePath().normalize();
    List<Path> files =
        Reports.write(session, folder, title.isBlank() ? session.study().title() : title, "");
    Completion completion = Completion.of(session, session.progress());
    if (completion != Completion.FINISHED) {
      cli().err().println("warning: The study is unfinished, so this is an interim report.");
    }
    if (study.json()) {
      Json.write(
          cli().out(),
          json -> {
            json.name("status").value(Json.word(completion));
            Json.texts(json, "files", files.stream().map(Path::toString).toList());
          });
    } else {
      files.forEach(file -> cli().out().println(Terminal.shorten(file)));
    }
    return ExitStatus.FINISHED;
  }
}
