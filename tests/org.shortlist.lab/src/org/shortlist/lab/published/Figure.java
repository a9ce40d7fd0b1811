// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.published;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shortlist.lab.Mean;

/**
 * A row of a paper's table beside ours.
 *
 * @param label where it is from
 * @param kind what its numbers are
 * @param printed the paper's numbers
 * @param ours as many of ours
 */
public record Figure(String label, Kind kind, double[] printed, Mean... ours) {
  /** What is measured, which decides how near is near enough. */
  public enum Kind {
    /** A count that involves no chance, and must be equal. */
    COUNT(0, 0, 0),
    /** A computed value, which must be equal to one decimal. */
    VALUE(1, 0.05, 0),
    /** A ratio that is printed to two decimals. */
    RATIO(2, 0.01, 0),
    /** A mean number of runs, within 10%. */
    MEAN(1, 0, 0.1),
    /** A probability, within 0.05. */
    CHANCE(2, 0.05, 0);

    private final int decimals;
    private final double absolute;
    private final double relative;

    Kind(int decimals, double absolute, double relative) {
      this.decimals = decimals;
      this.absolute = absolute;
      this.relative = relative;
    }
  }

  /** A single number. */
  static Figure of(String label, Kind kind, double printed, Mean ours) {
    return new Figure(label, kind, new double[] {printed}, ours);
  }

  /** Numbers that involve no chance. */
  static Figure exact(String label, Kind kind, double[] printed, double... ours) {
    return new Figure(
        label, kind, printed, Arrays.stream(ours).mapToObj(Mean::exact).toArray(Mean[]::new));
  }

  /** Whether every number is near enough, once so many of our standard errors are allowed for. */
  public boolean agrees(double standardErrors) {
    return printed.length == ours.length
        && IntStream.range(0, ours.length)
            .allMatch(i -> excess(i) <= standardErrors * ours[i].error() + 1e-9);
  }

  private double excess(int i) {
    return Math.abs(ours[i].value() - printed[i]) - kind.absolute - kind.relative * printed[i];
  }

  String printedText() {
    return Arrays.stream(printed)
        .mapToObj(
            value ->
                Mean.exact(value)
                    .format(kind == Kind.MEAN && value > 9 && value % 1 == 0 ? 0 : kind.decimals))
        .collect(Collectors.joining("; "));
  }

  /** A row of probabilities shows only its largest standard error. */
  String oursText() {
    boolean row = kind == Kind.CHANCE && ours.length > 1;
    double error = Arrays.stream(ours).mapToDouble(Mean::error).max().orElse(0);
    return Arrays.stream(ours)
            .map(mean -> (row ? Mean.exact(mean.value()) : mean).format(kind.decimals))
            .collect(Collectors.joining("; "))
        + (row ? " (± " + Mean.exact(error).format(3) + ")" : "");
  }

  @Override
  public String toString() {
    return label + ": " + oursText() + " against " + printedText();
  }
}
