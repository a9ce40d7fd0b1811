// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.shortlist.analysis.internal.Contrast.Part;

/**
 * Weighs all contrasts together for the factors that most likely have a large plain effect, or a
 * large parabola. One contrast hides such a factor among hundreds of small ones; a dozen, each with
 * other levels, point to a few.
 *
 * <p>The small effects are taken as normal, which gives the unexplained values d a covariance C. An
 * effect b, which the contrasts show with the weights z, leaves Q(b) = (d - bz)'C⁻¹(d - bz). The
 * scale of C is only estimated, so its likelihood is Student's: (ν + Q(b)) to the power -(ν + n) /
 * 2, for n contrasts. That only steers, so no verdict rests on these assumptions.
 */
final class SuspectRanking {
  /** The sizes of a missed effect that are weighed, in tolerances; either sign is as likely. */
  private static final double[] SIZES = {-4, -2, -1.25, 1.25, 2, 4};

  /** The odds, before any run, that the search missed a plain effect. */
  private static final double ODDS_OF_AN_EFFECT = 0.5;

  /** Those of a parabola are higher, since no search can see one. */
  private static final double ODDS_OF_A_PARABOLA = 2;

  /** Where an effect was cancelled, these are the odds that one other of its group did it. */
  private static final double ODDS_OF_A_MATE = 4;

  /** This share of a contrast's variance is put down to ways of acting that are not weighed. */
  private static final double MISFIT = 0.1;

  /** Small effects are allowed this many tolerances together, even if the runs show none. */
  private static final double LEAST_BACKGROUND = 0.1;

  /** Small parabolas seldom vary by more than this together, as a variance in tolerances. */
  private static final double MILD_CURVATURE = 0.5;

  /** That belief counts as much as this many contrasts. */
  private static final int TRUST_IN_MILDNESS = 4;

  /** The usual curvature of each factor may be off by about this many tolerances. */
  private static final double CURVATURE_ERROR = 0.25;

  /** Suspects are few enough for their small effects to stay near this many tolerances. */
  private static final double QUIET = 0.4;

  /** Suspects are added until they have this share of all the chance. */
  private static final double MOST_OF_THE_CHANCE = 0.9;

  private final Shortlist shortlist;
  private final KnownEffects known;
  private final Residuals residuals;
  private final Part part;
  private final int response;
  private final double tolerance;
  private final List<Contrast> contrasts;
  private final double[] values;
  private final Map<Integer, double[]> shown = new HashMap<>();
  private final Map<Integer, Double> variances = new HashMap<>();

  /**
   * Factors that are worth a trial of their own.
   *
   * @param rows the likeliest first
   * @param chance about how likely it is that one of them was missed
   */
  record Suspects(List<Integer> rows, double chance) {}

  /** Takes contrasts that have been measured, all of one part and one response. */
  SuspectRanking(
      Shortlist shortlist, KnownEffects known, Residuals residuals, List<Contrast> contrasts) {
    this.shortlist = shortlist;
    this.known = known;
    this.residuals = residuals;
    this.contrasts = contrasts;
    this.part = contrasts.get(0).part();
    this.response = contrasts.get(0).response();
    this.tolerance = shortlist.tolerance(response);
    this.values =
        contrasts.stream().mapToDouble(one -> residuals.unexplained(one) / tolerance).toArray();
    DoubleUnaryOperator shape = part == Part.ODD ? level -> level / 2 : level -> level * level;
    shortlist.discarded().forEach(row -> shown.put(row, new double[values.length]));
    for (int j = 0; j < values.length; j++) {
      for (int row : contrasts.get(j).stretch().rows()) {
        shown.get(row)[j] = contrasts.get(j).shown(row, shape);
      }
    }
    shareVariance();
  }

  /** What noise leaves is shared out: half evenly, and half by the doubt about known effects. */
  private void shareVariance() {
    List<Integer> rows = shortlist.discarded();
    double doubts =
        part == Part.ODD ? rows.stream().mapToDouble(row -> known.doubt(response, row)).sum() : 0;
    double squares = 0;
    for (int row : rows) {
      double even = 1.0 / rows.size();
      double share = doubts > 0 ? (even + known.doubt(response, row) / doubts) / 2 : even;
      variances.put(row, share);
      squares += share * dot(shown.get(row), shown.get(row));
    }
    double noise =
        contrasts.stream().mapToDouble(residuals::noiseVariance).sum() / tolerance / tolerance;
    double seen = squares > 0 ? (dot(values, values) - noise) / squares : 0;
    double total =
        Math.max(
            LEAST_BACKGROUND * LEAST_BACKGROUND,
            part == Part.EVEN ? Math.min(seen, MILD_CURVATURE) : seen);
    variances.replaceAll((row, share) -> share * total);
  }

  /** The likeliest factors that have had no exam, as many as one trial can tell from their rest. */
  Suspects best(SuspectExams exams) {
    Map<Integer, Double> prior = priorOdds(exams);
    double[][] root = new CholeskyDecomposition(covariance(), 1, 0).getL().getData();
    double[] whiteValues = whitened(root, values);
    Map<Integer, Double> odds = new HashMap<>();
    List<Integer> ranked = new ArrayList<>(shortlist.discarded());
    ranked.removeIf(row -> exams.isSettled(row, response));
    for (int row : ranked) {
      double[] white = whitened(root, shown.get(row));
      odds.put(row, prior.get(row) * likelihoodRatio(row, white, whiteValues));
    }
    ranked.sort(Comparator.comparingDouble(row -> -odds.get(row)));
    double all = ranked.stream().mapToDouble(odds::get).sum();
    List<Integer> suspects = new ArrayList<>();
    double chance = 0;
    double variance = 0;
    for (int row : ranked) {
      if (chance >= MOST_OF_THE_CHANCE * all || variance > QUIET * QUIET) {
        break;
      }
      suspects.add(row);
      chance += odds.get(row);
      variance += variances.get(row);
    }
    return new Suspects(suspects, chance / (1 + all));
  }

  private Map<Integer, Double> priorOdds(SuspectExams exams) {
    Map<Integer, Double> odds = new HashMap<>();
    double all = part == Part.ODD ? ODDS_OF_AN_EFFECT : ODDS_OF_A_PARABOLA;
    for (int row : shortlist.discarded()) {
      boolean possible = part == Part.ODD || shortlist.hasInterior(row);
      odds.put(row, possible ? all / shortlist.discarded().size() : 0);
    }
    for (FactorExam exam : exams.missed()) {
      if (part == Part.ODD
          && exam.response() == response
          && Math.abs(exam.mean()) > tolerance
          && !exam.curves()) {
        List<Integer> mates = known.mates(exam.row(), response);
        mates.forEach(row -> odds.merge(row, ODDS_OF_A_MATE / mates.size(), Double::sum));
      }
    }
    return odds;
  }

  private double likelihoodRatio(int row, double[] weights, double[] seen) {
    double agreement = dot(weights, seen);
    double information = dot(weights, weights);
    double trust = part == Part.EVEN ? TRUST_IN_MILDNESS : 1;
    double squares = trust + dot(seen, seen);
    double forecast = part == Part.ODD ? known.effect(response, row) / tolerance : 0;
    return DoubleStream.of(SIZES)
        .map(size -> size - forecast)
        .map(effect -> squares - 2 * effect * agreement + effect * effect * information)
        .map(left -> Math.pow(squares / left, (seen.length + trust) / 2.0))
        .average()
        .orElseThrow();
  }

  private RealMatrix covariance() {
    int count = values.length;
    double[][] sums = new double[count][count];
    double[] together = new double[count];
    for (int row : shortlist.discarded()) {
      double[] weights = shown.get(row);
      for (int j = 0; j < count; j++) {
        together[j] += part == Part.EVEN ? CURVATURE_ERROR * weights[j] : 0;
        double scaled = variances.get(row) * weights[j];
        for (int k = 0; k <= j && scaled != 0; k++) {
          sums[j][k] += scaled * weights[k];
        }
      }
    }
    for (int j = 0; j < count; j++) {
      sums[j][j] += MISFIT * (sums[j][j] + LEAST_BACKGROUND * LEAST_BACKGROUND);
      for (int k = 0; k <= j; k++) {
        double noise = residuals.noiseCovariance(contrasts.get(j), contrasts.get(k));
        sums[j][k] += together[j] * together[k] + noise / tolerance / tolerance;
        sums[k][j] = sums[j][k];
      }
    }
    return new Array2DRowRealMatrix(sums, false);
  }

  /** Solves a lower triangular system, which makes errors of covariance root root' independent. */
  private static double[] whitened(double[][] root, double[] vector) {
    double[] white = new double[vector.length];
    for (int j = 0; j < vector.length; j++) {
      white[j] = (vector[j] - dot(root[j], white)) / root[j][j];
    }
    return white;
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int j = 0; j < one.length; j++) {
      sum += one[j] * other[j];
    }
    return sum;
  }
}
