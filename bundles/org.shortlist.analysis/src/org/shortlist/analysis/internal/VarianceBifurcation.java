// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shortlist.analysis.internal.RedrawSurvey.Part;

/**
 * Splits the group of discarded factors with the most telling unexplained change, until a factor
 * stands alone. It only steers: {@link FactorExam} decides, on fresh runs.
 */
final class VarianceBifurcation {
  /** A change below this many tolerances is not followed. */
  private static final double WORTH_FOLLOWING = 0.5;

  /**
   * Always taking the larger half of many small effects keeps a change at about two standard
   * deviations of its background, whereas a lone effect stands out more at each step.
   */
  private static final double STANDS_OUT = 3.5;

  /** A change within this many standard deviations of what noise or doubt gives is no lead. */
  private static final double ORDINARY = 2;

  /** A mirror is not worth its run while the other part is below this share of a change. */
  private static final double QUIET = 0.25;

  /** Without the mirror, noise enters anew at every split while the background shrinks. */
  private static final double NOISE_WEIGHT = 16;

  /** A few small effects can reach a tolerance together, so a group must show this many. */
  private static final double STRONG_IN_A_GROUP = 1.25;

  /** One factor's plain change is suspect from this many, since its whole group showed less. */
  private static final double STRONG_OUT_OF_A_GROUP = 0.75;

  /** A group's sum often comes from few of its factors, which makes its doubt this much more. */
  private static final double UNEVENNESS = 3;

  /** A few small effects can look strong for a split or two, which must still fit the budget. */
  private static final int KEPT_BACK = 2;

  /** The scenarios that may go to changes which the search's own intervals leave room for. */
  private static final int MOST_FOR_THE_EXPECTED = 4;

  private final Shortlist shortlist;
  private final RedrawSurvey survey;
  private final boolean grouped;
  private final List<Lead> leads = new ArrayList<>();
  private final double[][][] backgrounds;
  private int spentOnTheExpected;

  /**
   * An unexplained change.
   *
   * @param mirrored whether both sides of its stretch have been measured
   * @param promise how likely it is to come from one large effect; for ordering only
   * @param strong whether it is too large and too narrow for small effects to have made it
   * @param expected whether the errors of the search's estimates could well have made it
   */
  record Lead(
      TrailStretch stretch,
      Part part,
      int response,
      boolean mirrored,
      double promise,
      boolean strong,
      boolean expected) {
    List<Trail> sides() {
      return mirrored ? stretch.sides() : List.of(stretch.trail());
    }
  }

  VarianceBifurcation(Shortlist shortlist, KnownEffects known, RedrawSurvey survey) {
    this.shortlist = shortlist;
    this.survey = survey;
    this.grouped = known.areGrouped();
    this.backgrounds = new double[shortlist.responses()][Part.values().length][];
    for (int r = 0; r < shortlist.responses(); r++) {
      for (Part part : Part.values()) {
        backgrounds[r][part.ordinal()] =
            new double[] {survey.background(false, part, r), survey.background(true, part, r)};
      }
    }
    survey.roots().forEach(this::add);
  }

  /** Takes up a stretch whose ends have been measured on both sides. */
  void add(TrailStretch stretch) {
    for (int r = 0; r < shortlist.responses(); r++) {
      for (Part part : Part.values()) {
        add(stretch, part, r, true);
      }
    }
  }

  private void add(TrailStretch stretch, Part part, int response, boolean mirrored) {
    double tolerance = shortlist.tolerance(response);
    double size =
        Math.abs(
            mirrored
                ? survey.unexplained(stretch, part, response)
                : survey.unexplainedOnOneSide(stretch, part, response));
    double noise = survey.noiseVariance(stretch, part, response);
    double doubt = survey.doubt(stretch, part, response);
    if (stretch.inside()) {
      // The corners show how far off the known effects really are, and are blind to a curve.
      doubt = Math.min(doubt, stretch.size() * backgrounds[response][part.ordinal()][0]);
    }
    if (size < WORTH_FOLLOWING * tolerance || size < ORDINARY * Math.sqrt(noise)) {
      return;
    }
    // Effects can cancel within the doubt about a group, but not within that about one factor.
    boolean expected = !grouped && size < ORDINARY * Math.sqrt(noise + doubt);
    double background = noise + background(stretch, part, response);
    double promise =
        size
            * size
            / (tolerance * tolerance
                + background
                + ORDINARY * ORDINARY * (UNEVENNESS * doubt + noise));
    boolean strong =
        stretch.size() == 1
            ? size > (grouped && part == Part.ODD ? STRONG_OUT_OF_A_GROUP : 1) * tolerance
            : size > STRONG_IN_A_GROUP * tolerance
                && (stretch.size() == 2 || size >= STANDS_OUT * Math.sqrt(background));
    leads.add(new Lead(stretch, part, response, mirrored, promise, strong, expected));
  }

  private double background(TrailStretch stretch, Part part, int response) {
    return stretch.size() * backgrounds[response][part.ordinal()][stretch.inside() ? 1 : 0];
  }

  /**
   * The lead to follow next.
   *
   * @param room how many scenarios may be spent on weak evidence
   */
  Optional<Lead> next(int room) {
    return leads.stream()
        .filter(lead -> lead.strong() || mayGuessAt(lead, room))
        .max(Comparator.comparing(Lead::strong).thenComparingDouble(Lead::promise));
  }

  private boolean mayGuessAt(Lead lead, int room) {
    return lead.stretch().size() > 1
        && room >= (needsMirror(lead) ? 2 : 1) + (lead.part() == Part.ODD ? KEPT_BACK : 0)
        && !(lead.expected() && spentOnTheExpected >= MOST_FOR_THE_EXPECTED);
  }

  /** Splits a lead's stretch, in one scenario or two. */
  void split(Lead lead) {
    TrailStretch stretch = lead.stretch();
    boolean mirrored = needsMirror(lead);
    spentOnTheExpected += !lead.expected() ? 0 : mirrored ? 2 : 1;
    if (mirrored) {
      survey.gauge().measure(stretch.middle());
      leads.removeIf(other -> other.stretch().equals(stretch));
      stretch.halves().forEach(this::add);
    } else {
      survey.gauge().measure(stretch.middle().subList(0, 1));
      leads.remove(lead);
      stretch.halves().forEach(half -> add(half, lead.part(), lead.response(), false));
    }
  }

  private boolean needsMirror(Lead lead) {
    if (!lead.mirrored()) {
      return false;
    }
    TrailStretch stretch = lead.stretch();
    int response = lead.response();
    Part other = lead.part() == Part.ODD ? Part.EVEN : Part.ODD;
    // An effect that acts on one side only shows as much in the other part of this very stretch.
    double squares =
        Math.pow(survey.unexplained(stretch, other, response), 2)
            + background(stretch, other, response)
            + NOISE_WEIGHT * survey.noiseVariance(stretch, other, response);
    double disturbance =
        Math.sqrt(squares)
            * RedrawSurvey.scale(stretch, lead.part())
            / RedrawSurvey.scale(stretch, other);
    return disturbance > QUIET * Math.abs(survey.unexplained(stretch, lead.part(), response));
  }

  /** Drops every lead that could end at a factor which has been named. */
  void remove(int row) {
    leads.removeIf(lead -> lead.stretch().rows().contains(row));
  }

  /** Drops a lead to one factor that does not matter, and those like it that could end there. */
  void giveUp(Lead lead) {
    int row = lead.stretch().rows().get(0);
    leads.removeIf(
        other ->
            other.response() == lead.response()
                && other.part() == lead.part()
                && other.stretch().inside() == lead.stretch().inside()
                && other.stretch().rows().contains(row));
  }
}
