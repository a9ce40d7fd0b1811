// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shortlist.analysis.internal.TrailStretch.Layout;

/**
 * The runs in which the discarded factors are redrawn. A stretch at whose ends the model fails is
 * left out.
 *
 * <p><em>Draws</em> measure the loss. Each takes the shortlist to a random point, and runs the
 * discarded factors fixed, redrawn inside their ranges, and at the mirror image of that.
 * <em>Corners</em> with their mirrors show cancelled effects and interactions at full size.
 */
final class RedrawSurvey {
  /** An effect or a product of two factors is the same at six corners once in 31 times or less. */
  private static final int CORNERS = 6;

  /** With five, each factor once lies in the outer fifth of its range. */
  private static final int FIRST_DRAWS = 5;

  static final int SCENARIOS_OF_A_DRAW = 3;
  static final int FIRST_SCENARIOS = 2 * CORNERS + SCENARIOS_OF_A_DRAW * FIRST_DRAWS;

  /** A variance takes two draws, and an interval that says anything takes one more. */
  private static final int LEAST_DRAWS = 3;

  /** How often corners and draws at which the model failed are laid anew. */
  private static final int MOST_REPLACEMENTS = 4;

  private final Shortlist shortlist;
  private final KnownEffects known;
  private final Redraws redraws;
  private final List<TrailStretch> corners = new ArrayList<>();
  private final List<TrailStretch> draws = new ArrayList<>();
  private final Gauge gauge;
  private int trials;

  /** Makes the first scenarios' runs. */
  RedrawSurvey(Shortlist shortlist, KnownEffects known, Redraws redraws, Gauge gauge) {
    this.shortlist = shortlist;
    this.known = known;
    this.redraws = redraws;
    this.gauge = gauge;
    draws.addAll(layDraws(FIRST_DRAWS));
    corners.addAll(layCorners());
    complete();
  }

  /** The same scenarios with more replications. */
  RedrawSurvey(RedrawSurvey pilot, int replications) {
    this.shortlist = pilot.shortlist;
    this.known = pilot.known;
    this.redraws = pilot.redraws;
    this.gauge = pilot.gauge.withReplications(replications);
    draws.addAll(pilot.draws);
    corners.addAll(pilot.corners);
    complete();
  }

  private void complete() {
    measureRoots();
    for (int i = 0; i < MOST_REPLACEMENTS && (lacksCorners() || draws.size() < FIRST_DRAWS); i++) {
      draws.addAll(layDraws(FIRST_DRAWS - draws.size()));
      corners.addAll(lacksCorners() ? layCorners() : List.of());
      measureRoots();
    }
  }

  private void measureRoots() {
    gauge.measure(roots().stream().flatMap(root -> root.ends().stream()).toList());
    draws.removeIf(draw -> !gauge.has(draw.ends()));
    corners.removeIf(pair -> !gauge.has(pair.ends()));
  }

  /** Six corners make five pairs that differ at the least, be it in a single factor. */
  private boolean lacksCorners() {
    return corners.size() < CORNERS - 1;
  }

  /** Whether the model ran at enough scenarios to say anything. */
  boolean isUsable() {
    return draws.size() >= LEAST_DRAWS && !corners.isEmpty();
  }

  private List<TrailStretch> layCorners() {
    List<TrailStretch> pairs = new ArrayList<>();
    List<double[]> settings = redraws.corners(CORNERS, shortlist.discarded());
    List<double[]> mirrors = settings.stream().map(redraws::mirror).toList();
    for (int a = 0; a < CORNERS; a++) {
      for (int b = 0; b < a; b++) {
        Trail trail = new Trail(settings.get(a), settings.get(b), shortlist.discarded());
        if (!trail.rows().isEmpty()) {
          Trail mirror = new Trail(trail.rows(), mirrors.get(a), mirrors.get(b));
          pairs.add(TrailStretch.whole(Layout.CORNERS, List.of(trail, mirror)));
        }
      }
    }
    return pairs;
  }

  private List<TrailStretch> layDraws(int count) {
    List<TrailStretch> laid = new ArrayList<>();
    for (double[] point : redraws.inside(count)) {
      double[] fixed = shortlist.resting();
      shortlist.kept().forEach(row -> fixed[row] = point[row]);
      laid.add(outwards(Layout.DRAW, shortlist.discarded(), fixed, point));
    }
    return laid;
  }

  private static TrailStretch outwards(
      Layout layout, List<Integer> rows, double[] fixed, double[] point) {
    return TrailStretch.whole(
        layout,
        List.of(
            new Trail(rows, fixed, point), new Trail(rows, fixed, Redraws.mirror(point, rows))));
  }

  /** Adds draws, which sharpen the loss, and returns those that the model ran. */
  List<TrailStretch> addDraws(int count) {
    int before = draws.size();
    draws.addAll(layDraws(count));
    measureRoots();
    return List.copyOf(draws.subList(before, draws.size()));
  }

  /**
   * Takes a few factors alone from the centre to both ends, in two scenarios. The draws take turns
   * in giving the shortlist its levels.
   */
  Optional<TrailStretch> tryOut(List<Integer> suspects) {
    double[] fixed = draws.get(trials++ % draws.size()).sides().get(0).setting(0);
    TrailStretch stretch = outwards(Layout.SUSPECTS, suspects, fixed, redraws.corner());
    return Optional.of(stretch).filter(laid -> gauge.sharper().measure(laid.ends()));
  }

  /** A diagonal that starts at a corner which has been run. */
  RangeSweep sweep() {
    return new RangeSweep(shortlist, gauge.sharper(), corners.get(0).sides().get(0).setting(0));
  }

  /** What is unexplained, by the corners and draws so far. */
  Residuals residuals() {
    return new Residuals(shortlist, known, gauge, corners, draws);
  }

  Gauge gauge() {
    return gauge;
  }

  List<TrailStretch> draws() {
    return draws;
  }

  /** Every change between two scenarios that differ in the discarded factors alone. */
  List<TrailStretch> roots() {
    return Stream.concat(corners.stream(), draws.stream()).toList();
  }
}
