// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.connector;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.shortlist.engine.Factor;
import org.shortlist.engine.InputException;

/**
 * Drafts a study from a model's file, for {@code init} and the wizard. Clients implement it. It
 * must not change that file.
 */
public interface Proposer {
  /** The endings of the files that it reads, in lower case and without the dot. */
  List<String> extensions();

  /**
   * Whether a file is a model of its kind; by default, whether it has one of the {@link
   * #extensions}. A proposer whose ending other programs use too, such as {@code xml}, should also
   * look at the start of the file. It must be quick, and answer false for a file that it cannot
   * read.
   *
   * @since 1.1
   */
  default boolean claims(Path model) {
    String name = String.valueOf(model.getFileName()).toLowerCase(Locale.ROOT);
    return extensions().stream().anyMatch(ending -> name.endsWith("." + ending));
  }

  /**
   * This proposer with other levels or the user's own command, for both {@link #outputs} and {@link
   * #propose}. The levels must still keep to the model's own limits.
   *
   * @return empty if it takes no options, as by default
   * @since 1.1
   */
  default Optional<Proposer> with(DraftOptions options) {
    return Optional.empty();
  }

  /**
   * The outputs that the user may choose from, the likeliest first.
   *
   * @throws InputException if the file cannot be read as a model
   */
  List<String> outputs(Path model) throws InputException;

  /**
   * Proposes the factors for one output.
   *
   * @param studyFolder where the study file will be, so that paths can be relative to it
   * @param output one of {@link #outputs}, or the user's own way to name one
   * @throws InputException if the file cannot be read as a model, or has no such output
   */
  Proposal propose(Path model, Path studyFolder, String output) throws InputException;

  /**
   * A draft study.
   *
   * @param settings the keys for {@code [model]}
   * @param responses each response's name and its keys for {@code [model.read.NAME]}
   * @param random whether the model is random
   * @param factors the factors. One whose direction is not known has {@link
   *     org.shortlist.engine.Sign#UNKNOWN}, and is written without a sign
   * @param notes what was assumed, for the user to read
   * @param leftOut the inputs that are not proposed, which the user may still choose (since 1.1)
   */
  record Proposal(
      Settings settings,
      Map<String, Settings> responses,
      boolean random,
      List<Factor> factors,
      List<String> notes,
      List<LeftOut> leftOut) {
    /** A draft that leaves nothing out. */
    public Proposal(
        Settings settings,
        Map<String, Settings> responses,
        boolean random,
        List<Factor> factors,
        List<String> notes) {
      this(settings, responses, random, factors, notes, List.of());
    }
  }

  /**
   * An input that is not proposed as a factor.
   *
   * @param factor what it becomes if the user chooses it after all; no other factor of the proposal
   *     has its name
   * @param reason a few words in lower case, such as {@code a lookup key}. Inputs with the same
   *     reason are told of together
   * @since 1.1
   */
  record LeftOut(Factor factor, String reason) {}
}
