// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import static java.lang.Double.NaN;
import static org.shortlist.connector.spreadsheet.internal.functions.Conversions.numeric;

import java.util.Map;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/**
 * Excel's continuous distributions, with its domains and its order of arguments. Degrees of freedom
 * are truncated. No distribution gets a random generator, since none is sampled.
 */
final class ContinuousDistributions {
  private static final double ROOT_TWO = Math.sqrt(2);
  private static final int MOST_STEPS = 5000;

  private ContinuousDistributions() {}

  static void addTo(Map<String, WorksheetFunction> all) {
    addNormal(all);
    addGamma(all);
    addBeta(all);
    addStudentAndFisher(all);
    WorksheetFunction weibull = numeric(4, x -> weibull(x[0], x[1], x[2], x[3]));
    Functions.put(all, weibull, "WEIBULL", "WEIBULL.DIST");
    WorksheetFunction exponential =
        numeric(3, x -> x[1] > 0 ? weibull(x[0], 1, 1 / x[1], x[2]) : NaN);
    Functions.put(all, exponential, "EXPONDIST", "EXPON.DIST");
  }

  private static void addNormal(Map<String, WorksheetFunction> all) {
    all.put("NORMSDIST", numeric(1, x -> normal(x[0], 0, 1, 1)));
    all.put("NORM.S.DIST", numeric(2, x -> normal(x[0], 0, 1, x[1])));
    all.put("PHI", numeric(1, x -> normal(x[0], 0, 1, 0)));
    all.put("GAUSS", numeric(1, x -> Erf.erf(x[0] / ROOT_TWO) / 2));
    Functions.put(all, numeric(4, x -> normal(x[0], x[1], x[2], x[3])), "NORMDIST", "NORM.DIST");
    Functions.put(all, numeric(1, x -> normalInverse(x[0], 0, 1)), "NORMSINV", "NORM.S.INV");
    Functions.put(all, numeric(3, x -> normalInverse(x[0], x[1], x[2])), "NORMINV", "NORM.INV");
    all.put("LOGNORMDIST", numeric(3, x -> logNormal(x[0], x[1], x[2], 1)));
    all.put("LOGNORM.DIST", numeric(4, x -> logNormal(x[0], x[1], x[2], x[3])));
    WorksheetFunction logInverse = numeric(3, x -> Math.exp(normalInverse(x[0], x[1], x[2])));
    Functions.put(all, logInverse, "LOGINV", "LOGNORM.INV");
    WorksheetFunction confidence =
        numeric(
            3, x -> x[0] < 1 ? -normalInverse(x[0] / 2, 0, x[1]) / Math.sqrt(whole(x[2])) : NaN);
    Functions.put(all, confidence, "CONFIDENCE", "CONFIDENCE.NORM");
    all.put("ERF", numeric(1, x -> Double.isNaN(x[1]) ? Erf.erf(x[0]) : Erf.erf(x[0], x[1]), NaN));
    all.put("ERF.PRECISE", numeric(1, x -> Erf.erf(x[0])));
    Functions.put(all, numeric(1, x -> Erf.erfc(x[0])), "ERFC", "ERFC.PRECISE");
  }

  private static void addGamma(Map<String, WorksheetFunction> all) {
    all.put("GAMMA", numeric(1, x -> Gamma.gamma(x[0])));
    Functions.put(all, numeric(1, x -> Gamma.logGamma(x[0])), "GAMMALN", "GAMMALN.PRECISE");
    Functions.put(all, numeric(4, x -> gamma(x[0], x[1], x[2], x[3])), "GAMMADIST", "GAMMA.DIST");
    Functions.put(all, numeric(3, x -> gammaInverse(x[0], x[1], x[2])), "GAMMAINV", "GAMMA.INV");
    all.put("CHISQ.DIST", numeric(3, x -> gamma(x[0], whole(x[1]) / 2, 2, x[2])));
    all.put("CHISQ.INV", numeric(2, x -> gammaInverse(x[0], whole(x[1]) / 2, 2)));
    Functions.put(all, numeric(2, x -> chiSquareTail(x[0], x[1])), "CHIDIST", "CHISQ.DIST.RT");
    WorksheetFunction tailInverse = numeric(2, x -> tailInverse(y -> chiSquareTail(y, x[1]), x[0]));
    Functions.put(all, tailInverse, "CHIINV", "CHISQ.INV.RT");
  }

  private static void addBeta(Map<String, WorksheetFunction> all) {
    all.put("BETADIST", numeric(3, x -> beta(x[0], x[1], x[2], 1, x[3], x[4]), 0, 1));
    all.put("BETA.DIST", numeric(4, x -> beta(x[0], x[1], x[2], x[3], x[4], x[5]), 0, 1));
    WorksheetFunction inverse = numeric(3, x -> betaInverse(x[0], x[1], x[2], x[3], x[4]), 0, 1);
    Functions.put(all, inverse, "BETAINV", "BETA.INV");
  }

  private static void addStudentAndFisher(Map<String, WorksheetFunction> all) {
    all.put("T.DIST", numeric(3, x -> at(student(x[1]), x[0], x[2])));
    all.put("T.DIST.RT", numeric(2, x -> at(student(x[1]), -x[0], 1)));
    all.put("T.DIST.2T", numeric(2, x -> studentTails(x[0], x[1], 2)));
    all.put("TDIST", numeric(3, x -> studentTails(x[0], x[1], Math.floor(x[2]))));
    all.put("T.INV", numeric(2, x -> studentInverse(x[0], x[1])));
    WorksheetFunction twoTailed = numeric(2, x -> x[0] > 1 ? NaN : -studentInverse(x[0] / 2, x[1]));
    Functions.put(all, twoTailed, "TINV", "T.INV.2T");
    all.put(
        "CONFIDENCE.T",
        numeric(
            3,
            x ->
                x[0] < 1 && x[1] > 0
                    ? -studentInverse(x[0] / 2, x[2] - 1) * x[1] / Math.sqrt(whole(x[2]))
                    : NaN));
    all.put(
        "F.DIST",
        numeric(
            4,
            x ->
                x[0] < 0
                    ? NaN
                    : x[0] == 0 && x[3] == 0
                        ? Math.pow(0, whole(x[1]) - 2)
                        : at(fisher(x[1], x[2]), x[0], x[3])));
    all.put("F.INV", numeric(3, x -> inverse(fisher(x[1], x[2])::cumulativeProbability, x[0])));
    Functions.put(all, numeric(3, x -> fisherTail(x[0], x[1], x[2])), "FDIST", "F.DIST.RT");
    WorksheetFunction tailInverse =
        numeric(3, x -> tailInverse(y -> fisherTail(y, x[1], x[2]), x[0]));
    Functions.put(all, tailInverse, "FINV", "F.INV.RT");
  }

  private static double normal(double x, double mean, double deviation, double cumulative) {
    double z = deviation > 0 ? (x - mean) / deviation : NaN;
    return cumulative != 0
        ? Erf.erfc(-z / ROOT_TWO) / 2
        : Math.exp(-z * z / 2) / (deviation * Math.sqrt(2 * Math.PI));
  }

  private static double normalInverse(double p, double mean, double deviation) {
    if (!(p > 0 && p < 1 && deviation > 0)) {
      return NaN;
    }
    // Far in the lower tail, 2p - 1 has lost the digits of p.
    double z =
        p < 1e-6 ? -tailInverse(y -> normal(-y, 0, 1, 1), p) : ROOT_TWO * Erf.erfInv(2 * p - 1);
    return mean + deviation * z;
  }

  private static double logNormal(double x, double mean, double deviation, double cumulative) {
    return x > 0
        ? normal(Math.log(x), mean, deviation, cumulative) / (cumulative != 0 ? 1 : x)
        : NaN;
  }

  private static double weibull(double x, double shape, double scale, double cumulative) {
    if (x < 0 || shape <= 0 || scale <= 0) {
      return NaN;
    }
    double hazard = Math.pow(x / scale, shape);
    return cumulative != 0
        ? -Math.expm1(-hazard)
        : shape / scale * Math.pow(x / scale, shape - 1) * Math.exp(-hazard);
  }

  private static double gamma(double x, double shape, double scale, double cumulative) {
    if (x == 0 && cumulative == 0 && shape > 0 && scale > 0) {
      return Math.pow(0, shape - 1) / scale;
    }
    return x < 0 || Double.isNaN(shape)
        ? NaN
        : at(new GammaDistribution(null, shape, scale), x, cumulative);
  }

  private static double gammaInverse(double p, double shape, double scale) {
    return shape > 0 && scale > 0
        ? scale * inverse(y -> Gamma.regularizedGammaP(shape, y), p)
        : NaN;
  }

  private static double chiSquareTail(double x, double freedom) {
    return Gamma.regularizedGammaQ(whole(freedom) / 2, x / 2);
  }

  private static double beta(
      double x, double a, double b, double cumulative, double from, double to) {
    if (a <= 0 || b <= 0 || x < from || x > to || from == to) {
      return NaN;
    }
    double share = (x - from) / (to - from);
    if (cumulative == 0 && (share == 0 || share == 1)) {
      return Math.pow(share, a - 1)
          * Math.pow(1 - share, b - 1)
          / Math.exp(Beta.logBeta(a, b))
          / (to - from);
    }
    return at(new BetaDistribution(null, a, b), share, cumulative)
        / (cumulative != 0 ? 1 : to - from);
  }

  private static double betaInverse(double p, double a, double b, double from, double to) {
    if (!(p > 0 && p < 1 && a > 0 && b > 0 && from < to)) {
      return NaN;
    }
    // The smaller tail keeps its digits.
    return from
        + (to - from)
            * root(
                y ->
                    p > 0.5
                        ? 1 - p - Beta.regularizedBeta(1 - y, b, a)
                        : Beta.regularizedBeta(y, a, b) - p);
  }

  private static RealDistribution student(double freedom) {
    return new TDistribution(null, Math.floor(freedom));
  }

  private static double studentTails(double x, double freedom, double tails) {
    return x >= 0 && (tails == 1 || tails == 2) ? tails * at(student(freedom), -x, 1) : NaN;
  }

  private static double studentInverse(double p, double freedom) {
    RealDistribution student = student(freedom);
    double middle = Math.abs(2 * p - 1);
    if (middle < 0.5) {
      // Near the median the tails have too few digits to tell one value from the next.
      double n = whole(freedom);
      return Math.signum(p - 0.5)
          * root(y -> Beta.regularizedBeta(y * y / (n + y * y), 0.5, n / 2) - middle);
    }
    return Math.signum(p - 0.5) * tailInverse(y -> at(student, -y, 1), Math.min(p, 1 - p));
  }

  private static RealDistribution fisher(double numerator, double denominator) {
    return new FDistribution(null, Math.floor(numerator), Math.floor(denominator));
  }

  private static double fisherTail(double x, double numerator, double denominator) {
    double n = whole(numerator);
    double d = whole(denominator);
    return x < 0 ? NaN : Beta.regularizedBeta(d / (d + n * x), d / 2, n / 2);
  }

  private static double at(RealDistribution distribution, double x, double cumulative) {
    return cumulative != 0 ? distribution.cumulativeProbability(x) : distribution.density(x);
  }

  private static double whole(double count) {
    return count >= 1 ? Math.floor(count) : NaN;
  }

  private static double inverse(UnivariateFunction cumulative, double p) {
    return p >= 0 && p < 1 ? root(y -> cumulative.value(y) - p) : NaN;
  }

  private static double tailInverse(UnivariateFunction tail, double p) {
    return p > 0 && p <= 1 ? root(y -> p - tail.value(y)) : NaN;
  }

  /**
   * The root, from zero up, of a rising function, to full relative precision. Commons Math's own
   * quantiles stop at an absolute error of 1e-9, which is no precision at all for a small one.
   */
  private static double root(UnivariateFunction rising) {
    if (rising.value(0) >= 0) {
      return 0;
    }
    double low = 0;
    double high = 1;
    while (rising.value(high) < 0 && high < Double.MAX_VALUE / 4) {
      low = high;
      high *= 2;
    }
    return new BrentSolver(1e-15, Double.MIN_NORMAL, 0).solve(MOST_STEPS, rising, low, high);
  }
}
