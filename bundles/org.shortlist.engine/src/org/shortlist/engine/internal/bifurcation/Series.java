// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.bifurcation;

import java.util.Arrays;

/** The outputs of one point, in order of replication. */
final class Series {
  private final int responses;
  private double[] outputs;
  private final double[] means;
  private final double[] magnitudes;
  private int count;

  Series(int responses) {
    this.responses = responses;
    outputs = new double[responses];
    means = new double[responses];
    magnitudes = new double[responses];
  }

  Series(Series original) {
    responses = original.responses;
    outputs = original.outputs.clone();
    means = original.means.clone();
    magnitudes = original.magnitudes.clone();
    count = original.count;
  }

  /** Appends a replication, and adds its share of the squared deviations to {@code squares}. */
  void add(double[] values, double[] squares) {
    if (outputs.length == count * responses) {
      outputs = Arrays.copyOf(outputs, 2 * outputs.length);
    }
    System.arraycopy(values, 0, outputs, count * responses, responses);
    count++;
    for (int response = 0; response < responses; response++) {
      double deviation = values[response] - means[response];
      means[response] += deviation / count;
      squares[response] += deviation * (values[response] - means[response]);
      magnitudes[response] = Math.max(magnitudes[response], Math.abs(values[response]));
    }
  }

  int count() {
    return count;
  }

  double output(int replication, int response) {
    return outputs[replication * responses + response];
  }

  double mean(int response) {
    return means[response];
  }

  /** The largest absolute output. */
  double magnitude(int response) {
    return magnitudes[response];
  }
}
