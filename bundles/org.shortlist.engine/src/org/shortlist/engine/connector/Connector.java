// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.connector;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;

/**
 * A way to run one kind of model. Clients implement it, with a public constructor that takes no
 * arguments, and register it at the extension point {@code org.shortlist.core.connectors} for
 * Eclipse and with {@link java.util.ServiceLoader} for the command line. One instance serves all
 * studies, from any thread, so it keeps no state.
 */
public interface Connector {
  /**
   * The value of {@code connector} in a study file: letters, digits, {@code _}, {@code .} and
   * {@code -}.
   */
  String id();

  /** A few words for a list of connectors. */
  String label();

  /** A sentence or two on which models it suits. */
  String description();

  /** The keys that it takes under {@code [model]}. Forms, checks and messages come from these. */
  List<Setting> settings();

  /** The keys that it takes for each response, under {@code [model.read.NAME]}. */
  default List<Setting> responseSettings() {
    return List.of();
  }

  /**
   * Columns of its own in the factor table. They reach it as {@link Factor#attribute}s under these
   * names, whatever their case in the table. They count as part of the model: when one changes,
   * earlier runs are no longer used. Every connector gets {@code cell}, {@code unit} and {@code
   * description}.
   */
  default List<String> columns() {
    return List.of();
  }

  /**
   * Finds what is wrong with a study beyond the keys and their types, which are already checked. It
   * is called as the user types, so it may read files but must never start a program or change a
   * file. A fault at a key such as {@code model.command} is shown at its line.
   */
  default List<Fault> check(ModelSpec spec) {
    return List.of();
  }

  /**
   * The files that the model's outputs depend on, besides those named by settings of type {@link
   * Setting.Type#FILE}. When one changes, earlier runs are no longer used. Relative paths start at
   * the study's folder.
   */
  default List<Path> files(ModelSpec spec) {
    return List.of();
  }

  /**
   * Names the way in which it reads this study, if the same keys and files would give the model
   * other inputs in format 1; otherwise empty. When it changes, earlier runs are no longer used.
   *
   * @since 1.1
   */
  default String interpretation(ModelSpec spec) {
    return "";
  }

  /**
   * The {@code batch_size} that {@code robust} takes if the study gives none. A {@link BatchModel}
   * whose rounds are costly should name one, or it gets dozens of small rounds. Never change it:
   * stored studies would need other runs.
   *
   * @since 1.1
   */
  default OptionalInt batchSize(ModelSpec spec) {
    return OptionalInt.empty();
  }

  /** How many {@link RunModel}s may work at the same time; at least 1. */
  default int maxWorkers(ModelSpec spec) {
    return Integer.MAX_VALUE;
  }

  /**
   * Prepares the model of a study that passed {@link #check}. A {@link RunModel} is opened once for
   * each worker, and a {@link BatchModel} once. Shortlist closes it when the study stops or pauses.
   *
   * @throws InputException if the study or the model's files must be mended
   * @throws ModelException if the model cannot be started
   * @throws InterruptedException if the study was cancelled meanwhile
   */
  Model open(ModelSpec spec, ModelContext context)
      throws InputException, ModelException, InterruptedException;

  /** Its means of drafting a study from a model's file, if it has one. */
  default Optional<Proposer> proposer() {
    return Optional.empty();
  }
}
