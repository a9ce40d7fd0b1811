// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Group;
import org.shortlist.engine.Level;
import org.shortlist.engine.Sign;
import org.shortlist.engine.Snapshot;

/**
 * What the search learnt of every factor's effect, as a straight line from low to high. A factor
 * that was measured only within a group gets an even share of the group's sum. Validation subtracts
 * these forecasts, so that many small effects do not hide a large one. No verdict rests on their
 * being right.
 */
final class KnownEffects {
  /** An interval is taken to span this many standard errors. */
  private static final double ERRORS_IN_AN_INTERVAL = 4;

  /** A sum shows a wrong sign if its interval lies this share of the tolerance below zero. */
  private static final double WRONG = 0.25;

  /** An exact sum needs less, since no chance can have put it there. */
  private static final double WRONG_IF_EXACT = 0.05;

  /** Points at which a factor's range is averaged over. */
  private static final int GRID = 20;

  private final Shortlist shortlist;
  private final double[][] effects;
  private final double[][] doubts;
  private final double[] centres;
  private final boolean[] integers;
  private boolean grouped;
  private boolean metWrongSigns;

  KnownEffects(Shortlist shortlist) {
    this.shortlist = shortlist;
    Snapshot snapshot = shortlist.snapshot();
    int size = snapshot.findings().size();
    effects = new double[shortlist.responses()][size];
    doubts = new double[shortlist.responses()][size];
    centres = new double[size];
    integers = new boolean[size];
    for (int row : snapshot.axis()) {
      integers[row] = shortlist.factor(row).isInteger();
      centres[row] = shortlist.hasInterior(row) ? position(shortlist.factor(row), 0) : 0;
    }
    for (int r = 0; r < shortlist.responses(); r++) {
      for (Group group : snapshot.groups()) {
        share(group, r);
      }
      for (int row : snapshot.axis()) {
        Effect own = snapshot.findings().get(row).effects().get(r);
        if (own.isEstimated()) {
          effects[r][row] = own.estimate();
          doubts[r][row] = variance(own, r);
        } else {
          grouped = true;
        }
      }
    }
  }

  /**
   * Parents come first, so the smallest measured group has the last word. The doubt is that of a
   * sum which may be divided in any way among its factors, all ways being equally likely.
   */
  private void share(Group group, int response) {
    Effect sum = group.effects().get(response);
    if (!shortlist.restsOnSigns() || !sum.isEstimated()) {
      return;
    }
    double count = group.size();
    double doubt =
        (Math.pow(sum.estimate(), 2) * (count - 1) / (count + 1) + variance(sum, response))
            / (count * count);
    double wrong =
        shortlist.tolerance(response) * (sum.lower() == sum.upper() ? WRONG_IF_EXACT : WRONG);
    for (Group.Span span : group.spans()) {
      for (int row : shortlist.snapshot().axis().subList(span.from(), span.to())) {
        int direction = Extremes.direction(shortlist.problem(), row, response);
        effects[response][row] = direction * sum.estimate() / count;
        doubts[response][row] = doubt;
        metWrongSigns |= hasSign(row, response) && sum.upper() < -wrong;
      }
    }
  }

  private double variance(Effect effect, int response) {
    double width = effect.upper() - effect.lower();
    return Math.pow(
        (Double.isFinite(width) ? width : 2 * shortlist.tolerance(response))
            / ERRORS_IN_AN_INTERVAL,
        2);
  }

  /** Whether the search relied on the direction of a factor's effect. */
  boolean hasSign(int row, int response) {
    return shortlist.restsOnSigns()
        && shortlist.factor(row).sign(shortlist.response(response)) != Sign.UNKNOWN;
  }

  /** The other rows of the last group in which the search measured a row, if it rests on signs. */
  List<Integer> mates(int row, int response) {
    List<Integer> axis = shortlist.snapshot().axis();
    int place = axis.indexOf(row);
    return shortlist.snapshot().groups().stream()
        .filter(group -> shortlist.restsOnSigns() && group.effects().get(response).isEstimated())
        .filter(
            group ->
                group.spans().stream().anyMatch(span -> span.from() <= place && place < span.to()))
        .reduce((parent, child) -> child)
        .stream()
        .flatMap(group -> group.spans().stream())
        .flatMap(span -> axis.subList(span.from(), span.to()).stream())
        .filter(other -> other != row)
        .toList();
  }

  /** Whether some factors were measured only in groups, in which effects can cancel. */
  boolean areGrouped() {
    return grouped;
  }

  /** Whether the search saw a factor or a group move a response against its signs. */
  boolean metWrongSigns() {
    return metWrongSigns;
  }

  double effect(int response, int row) {
    return effects[response][row];
  }

  /** The variance of the error in {@link #effect}. */
  double doubt(int response, int row) {
    return doubts[response][row];
  }

  /** What some rows are forecast to add to a response at their coded levels. */
  double forecast(int response, List<Integer> rows, IntToDoubleFunction levelOfRow) {
    double sum = 0;
    for (int row : rows) {
      if (effects[response][row] != 0) {
        sum += effects[response][row] * position(row, levelOfRow.applyAsDouble(row)) / 2;
      }
    }
    return sum;
  }

  /**
   * The mean and variance of a {@link #forecast} over the ranges.
   *
   * @param mean its mean
   * @param variance its variance
   */
  record Moments(double mean, double variance) {}

  Moments moments(int response, List<Integer> rows) {
    double mean = 0;
    double variance = 0;
    for (int row : rows) {
      double sum = 0;
      double squares = 0;
      for (int i = 0; i < GRID && effects[response][row] != 0; i++) {
        double coded = (2 * i + 1.0) / GRID - 1;
        double part =
            effects[response][row]
                * position(row, shortlist.hasInterior(row) ? coded : Math.signum(coded))
                / 2;
        sum += part / GRID;
        squares += part * part / GRID;
      }
      mean += sum;
      variance += squares - sum * sum;
    }
    return new Moments(mean, variance);
  }

  /** Where a coded level really lies, from -1 to 1. */
  double position(int row, double coded) {
    if (Math.abs(coded) == 1 || !shortlist.hasInterior(row)) {
      return coded;
    }
    return integers[row]
        ? position(shortlist.factor(row), coded)
        : centres[row] + Math.abs(coded) * (Math.signum(coded) - centres[row]);
  }

  /**
   * Where the level that the model really gets lies on the factor's scale, from -1 to 1: integers
   * are rounded, and a base may be off centre.
   */
  static double position(Factor factor, double coded) {
    if (!factor.isNumber() || (factor.base().isEmpty() && !factor.isInteger())) {
      return coded;
    }
    double low = scaled(factor, factor.low());
    return 2 * (scaled(factor, factor.levelAt(coded)) - low) / (scaled(factor, factor.high()) - low)
        - 1;
  }

  private static double scaled(Factor factor, Level level) {
    return factor.isLogarithmic() ? StrictMath.log(level.number()) : level.number();
  }
}
