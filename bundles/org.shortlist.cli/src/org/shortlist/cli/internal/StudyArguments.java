// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.engine.InputException;
import org.shortlist.study.Connectors;
import org.shortlist.study.Session;
import org.shortlist.study.SessionOptions;
import org.shortlist.study.Studies;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a study and its results. */
final class StudyArguments {
  @Parameters(index = "0", paramLabel = "STUDY", descriptionKey = "studyArguments.help.study")
  private Path study = Path.of("");

  @Option(names = "--out", paramLabel = "DIR", descriptionKey = "studyArguments.help.out")
  private @Nullable Path out;

  @Option(names = "--seed", paramLabel = "N", descriptionKey = "studyArguments.help.seed")
  private @Nullable Long seed;

  @Option(names = "--json", descriptionKey = "studyArguments.help.json")
  private boolean json;

  boolean json() {
    return json;
  }

  /** Opens the study, with these arguments added to the given options. */
  Session open(Connectors connectors, SessionOptions given) throws InputException {
    Path folder = out;
    Long otherSeed = seed;
    SessionOptions options = folder == null ? given : given.withOutputFolder(folder);
    return Studies.open(
        study, connectors, otherSeed == null ? options : options.withSeed(otherSeed));
  }
}
