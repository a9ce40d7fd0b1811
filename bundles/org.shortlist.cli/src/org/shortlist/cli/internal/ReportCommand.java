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
@Command(name = "report", description = "${bundle:reportCommand.help}")
final class ReportCommand extends Subcommand {
  @Mixin private StudyArguments study = new StudyArguments();

  @Option(names = "--to", paramLabel = "DIR", descriptionKey = "reportCommand.help.to")
  private @Nullable Path to;

  @Option(names = "--title", paramLabel = "TEXT", descriptionKey = "reportCommand.help.title")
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
      cli().err().println(CliMessages.get("reportCommand.interim"));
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
