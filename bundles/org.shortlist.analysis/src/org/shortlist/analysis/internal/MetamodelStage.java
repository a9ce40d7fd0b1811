// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.shortlist.analysis.internal.Assumption.Standing;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Scenario;
import org.shortlist.text.internal.Figures;
import org.shortlist.text.internal.Noun;

/**
 * The validation of Shi, Kleijnen and Liu (2014). A second-order model of the shortlist is fitted
 * on a face-centred composite design over a resolution V fraction. It must then predict Latin
 * hypercube points in which all factors vary: t = max(|w - ŷ| - Δ1, 0) / √(var w + var ŷ) is
 * compared with Student's t at α over the points and responses, and the smaller of the two degrees
 * of freedom (their equation 14). Their Δ1 bounds a coefficient, so it is half of {@code
 * must_find}.
 *
 * <p>That test also rejects when small discarded effects add up, which is no fault of the model. So
 * if it rejects, the points are run again with the discarded factors fixed, and the verdict rests
 * on those.
 */
final class MetamodelStage implements ValidationStage {
  /** Beyond this many factors the composite design has thousands of scenarios. */
  static final int MAX_FACTORS = 29;

  static final int POINTS = 20;

  private static final int TERMS_SHOWN = 10;

  private final Shortlist shortlist;
  private final List<Scenario> composite = new ArrayList<>();
  private final List<Scenario> points;
  private final List<Scenario> fixedPoints;
  private final DesignOutputs.Design fitting;
  private final DesignOutputs.Design testing;
  private final boolean paired;

  /**
   * The two designs take different replications, which makes their errors independent. Under common
   * random numbers they take the same, and errors are found seed by seed, which cancels most noise.
   */
  MetamodelStage(
      Shortlist shortlist, int firstReplication, int fitReplications, int testReplications) {
    this.shortlist = shortlist;
    List<Integer> rows = shortlist.kept();
    Fraction fraction = Fraction.ofResolutionV(rows.size());
    IntStream.range(0, fraction.rows())
        .forEach(row -> composite.add(shortlist.scenario(rows, i -> fraction.level(row, i))));
    for (int row : rows) {
      if (shortlist.hasInterior(row)) {
        addOnce(shortlist.scenario(List.of(row), i -> -1));
        addOnce(shortlist.scenario(List.of(row), i -> 1));
      }
    }
    addOnce(shortlist.scenario(List.of(), i -> 0));
    this.points = latinHypercube(shortlist);
    this.fixedPoints =
        points.stream()
            .map(point -> shortlist.scenario(rows, i -> point.coded(rows.get(i))))
            .toList();
    this.fitting = new DesignOutputs.Design(composite, firstReplication, fitReplications);
    this.paired = shortlist.problem().randomness() == Randomness.COMMON;
    this.testing =
        paired
            ? new DesignOutputs.Design(points, firstReplication, fitReplications)
            : new DesignOutputs.Design(
                points, firstReplication + fitReplications, testReplications);
  }

  private void addOnce(Scenario scenario) {
    if (!composite.contains(scenario)) {
      composite.add(scenario);
    }
  }

  /** A factor with only two levels has each in half of the points. */
  private static List<Scenario> latinHypercube(Shortlist shortlist) {
    Random random = new Random(shortlist.problem().seed());
    List<Integer> rows = shortlist.snapshot().axis().stream().sorted().toList();
    double[][] coded = new double[POINTS][rows.size()];
    List<Integer> strata = new ArrayList<>(IntStream.range(0, POINTS).boxed().toList());
    for (int i = 0; i < rows.size(); i++) {
      Collections.shuffle(strata, random);
      for (int point = 0; point < POINTS; point++) {
        double value = (2.0 * strata.get(point) + 1 - POINTS) / POINTS;
        coded[point][i] = shortlist.hasInterior(rows.get(i)) ? value : Math.signum(value);
      }
    }
    return IntStream.range(0, POINTS)
        .mapToObj(point -> shortlist.scenario(rows, i -> coded[point][i]))
        .toList();
  }

  @Override
  public List<DesignOutputs.Design> designs() {
    return List.of(fitting, testing);
  }

  @Override
  public Assumption subject() {
    return Assumption.SECOND_ORDER;
  }

  @Override
  public void judge(DesignOutputs outputs, Evidence evidence) {
    FittedPolynomial linear = new FittedPolynomial(shortlist, composite, false);
    FittedPolynomial quadratic = new FittedPolynomial(shortlist, composite, true);
    for (int r = 0; r < shortlist.responses(); r++) {
      int response = r;
      List<Replicates> observed =
          composite.stream().map(scenario -> outputs.at(fitting, scenario, response)).toList();
      List<RealVector> fits =
          IntStream.range(0, fitting.replications())
              .mapToObj(
                  i ->
                      quadratic.fit(
                          observed.stream().mapToDouble(sample -> sample.get(i)).toArray()))
              .toList();
      double[] means = observed.stream().mapToDouble(Replicates::mean).toArray();
      evidence
          .details()
          .heading(
              AnalysisMessages.get(
                  "metamodelStage.heading",
                  shortlist.quantity(r),
                  Noun.SCENARIO.count(composite.size())));
      if (!Double.isNaN(quadratic.explainedAdjusted(means))) {
        evidence
            .details()
            .paragraph(
                AnalysisMessages.get(
                    "metamodelStage.fit",
                    Figures.number(quadratic.explained(means)),
                    Figures.number(quadratic.explainedAdjusted(means)),
                    Figures.number(linear.explained(means))));
      }
      addLargestTerms(quadratic, fits, evidence);
      judgePredictions(outputs, quadratic, fits, r, evidence);
    }
  }

  private void addLargestTerms(FittedPolynomial model, List<RealVector> fits, Evidence evidence) {
    List<Replicates> coefficients =
        IntStream.range(0, model.terms().size())
            .mapToObj(term -> Replicates.of(fits.size(), i -> fits.get(i).getEntry(term)))
            .toList();
    double noticeable =
        Shortlist.ROUNDING
            * coefficients.stream().mapToDouble(sample -> Math.abs(sample.mean())).max().orElse(0);
    List<List<String>> table =
        IntStream.range(0, coefficients.size())
            .boxed()
            .filter(
                term ->
                    model.terms().get(term).size() == 2
                        && Math.abs(coefficients.get(term).mean()) > noticeable)
            .sorted(Comparator.comparingDouble(term -> -Math.abs(coefficients.get(term).mean())))
            .limit(TERMS_SHOWN)
            .map(term -> describe(model.terms().get(term), coefficients.get(term)))
            .toList();
    if (!table.isEmpty()) {
      evidence
          .details()
          .grid(
              List.of(
                  AnalysisMessages.get("metamodelStage.largestTerms"),
                  AnalysisMessages.get("column.effect"),
                  AnalysisMessages.get("column.standardError")),
              table);
    }
  }

  /**
   * A square runs from 0 to 1 and a product from -1 to 1, so only the product's coefficient is
   * doubled.
   */
  private List<String> describe(List<Integer> term, Replicates coefficient) {
    String first = shortlist.factor(term.get(0)).name();
    boolean square = term.get(0).equals(term.get(1));
    Replicates effect = coefficient.times(square ? 1 : 2);
    return List.of(
        square
            ? AnalysisMessages.get("metamodelStage.curvature", first)
            : AnalysisMessages.get(
                "metamodelStage.interaction", first, shortlist.factor(term.get(1)).name()),
        Figures.signed(effect.mean()),
        Figures.number(effect.standardError()));
  }

  /** How far a prediction is off, and the standard error of that. */
  private record Miss(double size, double standardError) {
    boolean exceeds(double allowed, double critical) {
      return size - allowed > critical * standardError;
    }
  }

  private void judgePredictions(
      DesignOutputs outputs,
      FittedPolynomial model,
      List<RealVector> fits,
      int response,
      Evidence evidence) {
    double tolerance = shortlist.tolerance(response);
    int replications = Math.min(fitting.replications(), testing.replications());
    int tests = POINTS * shortlist.responses();
    List<Miss> misses = misses(outputs, points, model, fits, response);
    if (isRejectedAsPublished(
        misses, Replicates.critical(replications, evidence.alpha() / tests), response, evidence)) {
      if (!new Gauge(outputs, testing.first(), testing.replications()).measure(fixedPoints)) {
        evidence.judge(
            Assumption.SECOND_ORDER,
            Standing.DOUBTFUL,
            AnalysisMessages.get("metamodelStage.failedAtFollowUp"));
        return;
      }
      misses = misses(outputs, fixedPoints, model, fits, response);
      evidence
          .details()
          .paragraph(
              AnalysisMessages.get(
                  "metamodelStage.smallEffectsAddUp", Figures.number(largest(misses))));
    }
    double critical = Replicates.critical(replications, evidence.level(2 * tests));
    if (misses.stream().anyMatch(miss -> miss.exceeds(tolerance / 2, critical))) {
      boolean far = misses.stream().anyMatch(miss -> miss.exceeds(tolerance, critical));
      evidence.judge(
          Assumption.SECOND_ORDER,
          far ? Standing.FAILS : Standing.DOUBTFUL,
          AnalysisMessages.get(
              "metamodelStage.tooSimple",
              shortlist.quantity(response),
              Figures.number(largest(misses))));
    } else {
      evidence.pass(
          Assumption.SECOND_ORDER,
          critical * misses.stream().mapToDouble(Miss::standardError).average().orElse(0),
          tolerance);
    }
  }

  private boolean isRejectedAsPublished(
      List<Miss> misses, double critical, int response, Evidence evidence) {
    double allowed = shortlist.tolerance(response) / 2;
    boolean rejected = misses.stream().anyMatch(miss -> miss.exceeds(allowed, critical));
    double largestT =
        misses.stream()
            .filter(miss -> miss.standardError() > 0)
            .mapToDouble(miss -> Math.max(0, miss.size() - allowed) / miss.standardError())
            .max()
            .orElse(0);
    String error =
        AnalysisMessages.get(
            "metamodelStage.error",
            POINTS,
            shortlist.quantity(response),
            Figures.number(largest(misses)));
    String verdict =
        AnalysisMessages.get(
            critical > 0
                ? (rejected ? "metamodelStage.rejectedWithT" : "metamodelStage.acceptedWithT")
                : (rejected ? "metamodelStage.rejected" : "metamodelStage.accepted"),
            Figures.number(allowed),
            Figures.number(largestT),
            Figures.number(critical));
    evidence.details().paragraph(error + " " + verdict);
    return rejected;
  }

  private List<Miss> misses(
      DesignOutputs outputs,
      List<Scenario> at,
      FittedPolynomial model,
      List<RealVector> fits,
      int response) {
    List<Miss> misses = new ArrayList<>();
    for (Scenario point : at) {
      RealVector values = new ArrayRealVector(model.values(point));
      Replicates predicted = Replicates.of(fits.size(), i -> fits.get(i).dotProduct(values));
      Replicates simulated = outputs.at(testing, point, response);
      misses.add(
          new Miss(
              Math.abs(simulated.mean() - predicted.mean()),
              paired
                  ? simulated.minus(predicted).standardError()
                  : Math.hypot(simulated.standardError(), predicted.standardError())));
    }
    return misses;
  }

  private static double largest(List<Miss> misses) {
    return misses.stream().mapToDouble(Miss::size).max().orElse(0);
  }
}
