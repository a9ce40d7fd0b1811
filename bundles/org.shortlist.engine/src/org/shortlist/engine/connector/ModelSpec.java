// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.connector;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.shortlist.engine.Factor;

/**
 * A study as its connector sees it. Shortlist creates it; its collections are not copied, and must
 * not be changed.
 *
 * @param studyFolder the absolute folder of the study file, against which paths resolve
 * @param settings the keys under {@code [model]}
 * @param factors the inputs, dummies included
 * @param responses each output's name and its keys under {@code [model.read.NAME]}, in the study's
 *     order
 * @param random whether the outputs depend on the seed
 * @param format the study file's {@code format}, so that a connector can keep the meaning of an
 *     older one; since 1.1
 */
public record ModelSpec(
    Path studyFolder,
    Settings settings,
    List<Factor> factors,
    Map<String, Settings> responses,
    boolean random,
    int format) {
  /** A study of format 1. */
  public ModelSpec(
      Path studyFolder,
      Settings settings,
      List<Factor> factors,
      Map<String, Settings> responses,
      boolean random) {
    this(studyFolder, settings, factors, responses, random, 1);
  }
}
