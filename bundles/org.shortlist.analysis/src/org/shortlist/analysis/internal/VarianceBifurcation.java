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

  private final Shortlist shortlist;
  private final RedrawSurvey survey;
  private final boolean grouped;
  private final List<Lead> leads = new ArrayList<>();
  private final double[][][] backgrounds;

  /**
   * An unexplained change.
   *
   * @param promise how likely it is to come from one large effect; for ordering only
   * @param strong whether it is too large and too narrow for small effects to have made it
   */
  record Lead(Stretch stretch, int response, double promise, boolean strong) {}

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

  /** Takes up a stretch whose ends have been measured. */
  void add(Stretch stretch) {
    for (int r = 0; r < shortlist.responses(); r++) {
      for (Part part : Part.values()) {
        add(stretch, part, r);
      }
    }
  }

  private void add(Stretch stretch, Part part, int response) {
    double tolerance = shortlist.tolerance(response);
    double size = Math.abs(survey.unexplained(stretch, part, response));
    double noise = survey.noiseVariance(stretch, response);
    double doubt = survey.doubt(stretch, part, response);
    // Effects can cancel within the doubt about a group, but not within that about one factor.
    double ordinary = ORDINARY * Math.sqrt(noise + (grouped ? 0 : doubt));
    if (size < WORTH_FOLLOWING * tolerance || size < ordinary) {
      return;
    }
    double background =
        noise + stretch.size() * backgrounds[response][part.ordinal()][stretch.inside() ? 1 : 0];
    double promise =
        size * size / (tolerance * tolerance + background + ORDINARY * ORDINARY * (doubt + noise));
    boolean narrow = stretch.size() <= 2 || size >= STANDS_OUT * Math.sqrt(background);
    leads.add(new Lead(stretch, response, promise, size > tolerance && narrow));
  }

  /**
   * The lead to follow next.
   *
   * @param mayGuess whether the budget allows a split on weak evidence
   */
  Optional<Lead> next(boolean mayGuess) {
    return leads.stream()
        .filter(lead -> lead.strong() || (mayGuess && lead.stretch().size() > 1))
        .max(Comparator.comparing(Lead::strong).thenComparingDouble(Lead::promise));
  }

  /** Splits a stretch, in two scenarios. */
  void split(Stretch stretch) {
    survey.gauge().measure(stretch.middle());
    leads.removeIf(lead -> lead.stretch().equals(stretch));
    stretch.halves().forEach(this::add);
  }

  /** Drops the leads that could end at a factor which has been examined. */
  void settle(int row) {
    leads.removeIf(lead -> lead.stretch().rows().contains(row));
  }
}
