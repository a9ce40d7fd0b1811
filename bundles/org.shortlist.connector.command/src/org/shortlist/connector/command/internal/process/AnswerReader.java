// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.process;

import java.util.Map;
import org.shortlist.engine.connector.ModelException;

/**
 * The reading of one run's answer.
 *
 * @param stdout must be given the model's standard output
 * @param stderr must be given its standard error
 */
public record AnswerReader(Sink stdout, Sink stderr, Reading reading) {
  /** The part that waits until the model has exited. */
  @FunctionalInterface
  public interface Reading {
    /** A finite number for each response. */
    Map<String, Double> outputs() throws ModelException;
  }

  /** The outputs of a model that has exited with status 0. */
  public Map<String, Double> outputs() throws ModelException {
    return reading.outputs();
  }
}
