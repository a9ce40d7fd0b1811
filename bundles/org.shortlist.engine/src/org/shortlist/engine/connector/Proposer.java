package org.shortlist.engine.connector;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
   * @param factors the factors
   * @param notes what was assumed or left out, for the user to read
   */
  record Proposal(
      Settings settings,
      Map<String, Settings> responses,
      boolean random,
      List<Factor> factors,
      List<String> notes) {}
}
