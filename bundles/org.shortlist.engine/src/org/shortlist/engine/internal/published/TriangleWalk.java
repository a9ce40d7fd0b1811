// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.published;

import org.shortlist.engine.Response;
import org.shortlist.engine.internal.bifurcation.Call;
import org.shortlist.engine.internal.bifurcation.Estimate;
import org.shortlist.engine.internal.bifurcation.TestedGroup;

/**
 * One response's path through the triangle: Σ(D - r0) against ±(a0·S² - λr), where S² is the
 * variance of the first N0 differences D. A two-sided test walks with -D too, each side at α/2.
 *
 * <p>A one-sided test that ends on a negative estimate goes on with -D, so a wrong sign is reported
 * on the same evidence as any other effect.
 */
final class TriangleWalk {
  /** The one-sided level at which a negative estimate is worth the runs of the second test. */
  private static final double SUSPICION = 0.01;

  private final TestedGroup subject;
  private final int response;
  private final int initial;
  private final boolean twoSided;
  private final double slope;
  private final double drift;
  private final double interceptPerVariance;
  private double intercept;
  private int count;
  private double mean;
  private double squares;
  private boolean mayBePositive = true;
  private boolean mayBeNegative;
  private Call call = Call.OPEN;

  TriangleWalk(TestedGroup subject, int response, Rates rates, int initial) {
    this.subject = subject;
    this.response = response;
    this.initial = initial;
    twoSided = subject.isTwoSided(response);
    mayBeNegative = twoSided;
    Response thresholds = subject.responses().get(response);
    Triangle triangle =
        Triangle.of(rates.falseAlarm(twoSided), rates.miss(), initial)
            .between(thresholds.ignoreBelow(), thresholds.mustFind());
    slope = triangle.slope();
    drift = triangle.drift();
    interceptPerVariance = triangle.intercept();
  }

  /** Takes in the replications up to a number, and looks at the boundaries once. */
  Call advanceTo(int replications) {
    while (count < replications) {
      double difference = subject.effect().value(count++, response);
      double deviation = difference - mean;
      mean += deviation / count;
      squares += deviation * (difference - mean);
      if (count == initial) {
        intercept = interceptPerVariance * squares / (initial - 1);
      }
    }
    if (call == Call.OPEN) {
      call = look();
    }
    return call;
  }

  private Call look() {
    if (mayBePositive) {
      if (position(mean) == 1) {
        return Call.POSITIVE;
      }
      mayBePositive = position(mean) > -1;
      mayBeNegative |= !mayBePositive && !twoSided && looksNegative();
    }
    if (mayBeNegative) {
      if (position(-mean) == 1) {
        return Call.NEGATIVE;
      }
      mayBeNegative = position(-mean) > -1;
    }
    return mayBePositive || mayBeNegative ? Call.OPEN : Call.NEGLIGIBLE;
  }

  private boolean looksNegative() {
    return subject.followsWrongSigns()
        && mean < -subject.threshold(response)
        && mean + estimate().margin(SUSPICION) < 0;
  }

  /** Where the sum lies between the lower boundary, -1, and the upper, 1. */
  private double position(double average) {
    double sum = count * (average - drift);
    double halfWidth = intercept - slope * count;
    if (halfWidth <= 0) {
      return average - drift > subject.effect().residue(response) ? 1 : -1;
    }
    return Math.max(-1, Math.min(1, sum / halfWidth));
  }

  Estimate estimate() {
    double error = Math.sqrt(squares / (count - 1) / count);
    return subject.effect().estimate(mean, error, count - 1, response);
  }

  double evidence() {
    if (call != Call.OPEN) {
      return call.matters() ? 1 : -1;
    }
    return Math.max(mayBePositive ? position(mean) : -1, mayBeNegative ? position(-mean) : -1);
  }

  /** Where the sum would meet a boundary if it kept its course (2010, section 3.3); else 0. */
  double expectedEnd() {
    double average = mayBeNegative ? Math.abs(mean) : mean;
    return call == Call.OPEN ? intercept / (Math.abs(average - drift) + slope) : 0;
  }
}
