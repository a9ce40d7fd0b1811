// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.read;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.shortlist.engine.Fault;
import org.shortlist.engine.Problem;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.study.Study;

/**
 * A study as read from its files, with the parts that only a session needs.
 *
 * @param givenTitle the key {@code title}, or empty
 * @param maxFailures how many failed runs may be left out, if the study says
 * @param retries how often a failed run is tried again
 * @param modelFiles the files and folders that the user listed as part of the model
 * @param constraints the limits that every run must keep
 */
public record StudyFile(
    Path file,
    String givenTitle,
    Path factorTable,
    Problem problem,
    Connector connector,
    ModelSpec model,
    OptionalInt maxRuns,
    OptionalInt maxFailures,
    List<Fault> warnings,
    int retries,
    List<String> modelFiles,
    List<Constraint> constraints)
    implements Study {
  /** Where a study's output goes unless it is told otherwise. */
  public static Path usualOutputFolder(Study study) {
    return study.file().resolveSibling(study.name() + ".out");
  }

  @Override
  public String title() {
    return givenTitle.isEmpty() ? name() : givenTitle;
  }

  @Override
  public String name() {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
