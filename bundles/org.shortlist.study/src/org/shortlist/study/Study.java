// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.shortlist.engine.Fault;
import org.shortlist.engine.Problem;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.ModelSpec;

/**
 * A study file and its factor table, read and free of errors.
 *
 * @noimplement Later releases may add methods.
 */
public interface Study {
  /** The study file. */
  Path file();

  /** The file's name without its ending. */
  String name();

  /**
   * What the study is called in reports: its key {@code title}, or else its {@link #name}.
   *
   * @since 1.1
   */
  default String title() {
    return name();
  }

  /** The factor table's file. */
  Path factorTable();

  /** What is to be screened, and how. */
  Problem problem();

  /** The connector that runs the model. */
  Connector connector();

  /** The study as that connector sees it. */
  ModelSpec model();

  /** The number of runs at which to pause. */
  OptionalInt maxRuns();

  /** What looked doubtful in the files. */
  List<Fault> warnings();
}
