// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.published;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;

/**
 * The continuation region of the fully sequential test (Wan, Ankenman and Nelson 2010).
 *
 * <p>With n = N0 - 1, X ~ χ²(n), v = a0·X/(λn) and Y ~ Normal(d·v, v), let e(d) = E[1/(1 +
 * exp(2λY))]. The constants solve e(r0 - Δ0) = α and e(Δ1 - r0) = 1 - γ (eq. 5 and 6). They are
 * solved once for λ = 1 and scaled.
 *
 * <p>The double integral reduces to a single one. The logistic function is the inverse Laplace
 * transform of π/sin(πs), and E[exp(-2sY)] = (1 + 4·a0·s(d - s)/n)^(-n/2), so e(d) is the integral
 * over t > 0 of the real part of that power over sin(πs), along s = σ + it with 0 < σ < min(d, 1).
 *
 * @param intercept a0; times S² it is the half-width at r = 0
 * @param drift r0, which is subtracted from each difference
 * @param slope λ = (Δ1 - Δ0)/4
 */
public record Triangle(double intercept, double drift, double slope) {
  /** Δ1 - Δ0 when λ = 1. */
  private static final double ZONE = 4;

  /** The integrand falls as exp(-πt), so nothing is left beyond this. */
  private static final double REACH = 13;

  /** How far the search for the drift keeps from Δ0 and Δ1, where e(d) would have d = 0. */
  private static final double EDGE = 1e-7;

  /** The intercept is sought between the exponentials of minus and plus this. */
  private static final double LOG_RANGE = 150;

  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(96, 0, 1);
  private static final Map<Target, Triangle> SOLVED = new ConcurrentHashMap<>();

  /**
   * The region for Δ0 = 0 and Δ1 = 4.
   *
   * @param falseAlarm α, below 1/2
   * @param miss 1 - γ, below 1/2
   * @param initialReplications N0, at least 2
   */
  public static Triangle of(double falseAlarm, double miss, int initialReplications) {
    return SOLVED.computeIfAbsent(
        new Target(falseAlarm, miss, initialReplications - 1), Target::solve);
  }

  /** The region from {@link #of}, moved to the thresholds Δ0 and Δ1. */
  public Triangle between(double ignoreBelow, double mustFind) {
    double scale = (mustFind - ignoreBelow) / ZONE;
    return new Triangle(intercept / scale, ignoreBelow + drift * scale, slope * scale);
  }

  private record Target(double falseAlarm, double miss, int freedom) {
    Triangle solve() {
      UnivariateFunction excess = drift -> error(ZONE - drift, intercept(drift)) - miss;
      double drift = root(excess, EDGE, ZONE - EDGE, ZONE / 2);
      return new Triangle(intercept(drift), drift, 1);
    }

    /** The intercept that gives α at a drift. */
    private double intercept(double drift) {
      UnivariateFunction excess = log -> error(drift, Math.exp(log)) - falseAlarm;
      return Math.exp(root(excess, -LOG_RANGE, LOG_RANGE, 1));
    }

    /** A rate so near 1/2 that the root lies outside the range is met at the nearer end. */
    private static double root(UnivariateFunction function, double low, double high, double start) {
      double atLow = function.value(low);
      double atHigh = function.value(high);
      if (Math.signum(atLow) == Math.signum(atHigh)) {
        return Math.abs(atLow) < Math.abs(atHigh) ? low : high;
      }
      return new BrentSolver(1e-10).solve(1000, function, low, high, start);
    }

    /** e(d). Putting t = σ·sinh(x) spreads the nodes evenly over the peak at t = 0 and the tail. */
    private double error(double distance, double intercept) {
      double real = Math.min(distance, 1) / 2;
      double range = FastMath.asinh(REACH / real);
      return RULE.integrate(
          share -> {
            Complex s = new Complex(real, real * Math.sinh(share * range));
            Complex base = s.multiply(s.negate().add(distance)).multiply(4 * intercept / freedom);
            Complex value = base.add(1).pow(-freedom / 2.0).divide(s.multiply(Math.PI).sin());
            return value.getReal() * real * Math.cosh(share * range) * range;
          });
    }
  }
}
