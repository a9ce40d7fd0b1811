// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shortlist.analysis.internal.Contrast.Part;
import org.shortlist.analysis.internal.TrailStretch.Layout;

/**
 * Splits the group of discarded factors with the most telling unexplained change, until a factor
 * stands alone. It only steers: {@link FactorExam} decides, on fresh runs.
 */
final class VarianceBifurcation {
  /** A change below this many tolerances is not followed. */
  private static final double WORTH_FOLLOWING = 0.7;

  /** The half of a telling change is kept from this many, since noise may have shrunk it. */
  private static final double WORTH_KEEPING = 0.5;

  /**
   * Always taking the larger half of many small effects keeps a change at about two standard
   * deviations of its background, whereas a lone effect stands out more at each step.
   */
  private static final double STANDS_OUT = 3.5;

  /** A change within this many standard deviations of what noise gives is no lead. */
  private static final double ORDINARY = 2;

  /** One of this many is seldom made by noise or small effects. */
  private static final double CLEAR = 2.5;

  /** One of this many can be halved again and again with no more replications. */
  private static final double FAR_ABOVE_NOISE = 5.5;

  /** A mirror is not worth its run while the other part is below this share of a change. */
  private static final double QUIET = 0.25;

  /** Without the mirror, noise enters anew at every split while the background shrinks. */
  private static final double NOISE_WEIGHT = 16;

  /** A few small effects can reach a tolerance together, so a group must show this many. */
  private static final double STRONG_IN_A_GROUP = 1.25;

  /** One factor's plain change is suspect from this many, since its whole group showed less. */
  private static final double STRONG_OUT_OF_A_GROUP = 0.75;

  /** Leads are ordered by their likelihood ratio for an effect that shows as so many tolerances. */
  private static final double SOUGHT = 1.5;

  /** The variance of what such an effect shows, as a share of its square. */
  private static final double SPREAD_OF_THE_SOUGHT = 0.1;

  /** A few small effects can look strong for a split or two, which must still fit the budget. */
  private static final int KEPT_BACK = 2;

  /** That is so for a group of at most this many. */
  private static final int FEW = 16;

  private final Shortlist shortlist;
  private final Residuals residuals;
  private final Gauge gauge;
  private final boolean grouped;
  private final List<Lead> leads = new ArrayList<>();
  private final IndependentContrasts measured = new IndependentContrasts();
  private final Map<Kind, Double> backgrounds = new HashMap<>();

  private record Kind(Layout layout, Part part, int response) {}

  /** How much a change says, from least to most. */
  enum Strength {
    /** Small effects could have made it. */
    WEAK,
    /** Small effects seldom make one like it. */
    SURPRISING,
    /** It is too large and too narrow for small effects to have made it. */
    STRONG
  }

  /**
   * An unexplained change.
   *
   * @param promise how likely it is to come from one large effect; for ordering only
   * @param background the variance that small effects would give it
   */
  record Lead(Contrast contrast, Strength strength, double promise, double background) {
    TrailStretch stretch() {
      return contrast.stretch();
    }
  }

  VarianceBifurcation(Shortlist shortlist, KnownEffects known, Residuals residuals, Gauge gauge) {
    this.shortlist = shortlist;
    this.residuals = residuals;
    this.gauge = gauge;
    this.grouped = known.areGrouped();
  }

  /** Takes up a stretch whose ends have been measured with their mirrors. */
  void add(TrailStretch stretch) {
    for (Contrast contrast : bothParts(stretch)) {
      measured.add(contrast);
      add(contrast);
    }
  }

  /** Takes up a contrast. A bend has yet to show that it is not spread over all factors. */
  void add(Contrast contrast) {
    add(
        contrast,
        contrast.part() == Part.BEND ? beyondNoise(contrast) : background(contrast),
        false);
  }

  private double beyondNoise(Contrast contrast) {
    return Math.max(
        0, Math.pow(residuals.unexplained(contrast), 2) - residuals.noiseVariance(contrast));
  }

  private List<Contrast> bothParts(TrailStretch stretch) {
    return IntStream.range(0, shortlist.responses())
        .boxed()
        .flatMap(r -> Stream.of(Part.ODD, Part.EVEN).map(part -> Contrast.of(stretch, part, r)))
        .toList();
  }

  /**
   * Makes a lead of a contrast, if it is worth following.
   *
   * @param background the variance that small effects would give it
   * @param vouched whether it is half of a lead that was more than weak
   */
  private void add(Contrast contrast, double background, boolean vouched) {
    double tolerance = shortlist.tolerance(contrast.response());
    double size = Math.abs(residuals.unexplained(contrast));
    double noise = residuals.noiseVariance(contrast);
    if (size
        < (vouched
            ? WORTH_KEEPING * tolerance
            : Math.max(WORTH_FOLLOWING * tolerance, ORDINARY * Math.sqrt(noise)))) {
      return;
    }
    boolean surprising =
        vouched
            || (size > tolerance
                && size > CLEAR * Math.sqrt(noise + (isUsuallyQuiet(contrast) ? 0 : background)));
    Strength strength =
        isStrong(contrast, size / tolerance, size / Math.sqrt(background + noise))
            ? Strength.STRONG
            : surprising ? Strength.SURPRISING : Strength.WEAK;
    double sought = SOUGHT * tolerance;
    double promise =
        sought
            * (size - sought / 2)
            / (background + noise + sought * sought * SPREAD_OF_THE_SOUGHT);
    leads.add(new Lead(contrast, strength, promise, background));
  }

  /** Small effects add up in odd parts, and the mean of a large curve shifts every draw. */
  private static boolean isUsuallyQuiet(Contrast contrast) {
    return switch (contrast.stretch().layout()) {
      case CORNERS -> contrast.part() == Part.EVEN;
      case DRAW -> false;
      case SUSPECTS, SWEEP -> true;
    };
  }

  private boolean isStrong(Contrast contrast, double tolerances, double deviations) {
    int factors = contrast.stretch().size();
    if (factors == 1) {
      return tolerances > (grouped && contrast.part() == Part.ODD ? STRONG_OUT_OF_A_GROUP : 1);
    }
    return tolerances > STRONG_IN_A_GROUP && (factors == 2 || deviations >= STANDS_OUT);
  }

  private double background(Contrast contrast) {
    return contrast.stretch().size()
        * backgrounds.computeIfAbsent(
            new Kind(contrast.stretch().layout(), contrast.part(), contrast.response()),
            kind -> residuals.background(kind.layout(), kind.part(), kind.response()));
  }

  /**
   * The lead to follow next.
   *
   * @param least the strength that it must have
   * @param room how many scenarios may be spent on one that is not strong
   */
  Optional<Lead> next(Strength least, int room) {
    return leads.stream()
        .filter(lead -> lead.strength().compareTo(least) >= 0)
        .filter(lead -> lead.strength() == Strength.STRONG || mayGuessAt(lead, room))
        .max(Comparator.comparing(Lead::strength).thenComparingDouble(Lead::promise));
  }

  private boolean mayGuessAt(Lead lead, int room) {
    int keptBack =
        lead.contrast().part() == Part.ODD && lead.stretch().size() <= FEW ? KEPT_BACK : 0;
    return lead.stretch().size() > 1
        && room >= cheapest(lead.contrast()).weights().size() + keptBack;
  }

  /**
   * Splits a lead's stretch, in a scenario for each side that is needed. One that is not far above
   * the noise first gets more replications instead. One at which the model fails is dropped.
   */
  void split(Lead lead) {
    leads.remove(lead);
    Contrast contrast = lead.contrast();
    double noise = Math.sqrt(residuals.noiseVariance(contrast));
    Gauge best = gauge.sharpestAt(lead.stretch().ends());
    Gauge most = lead.strength() == Strength.WEAK ? gauge.sharper() : gauge.sharpest();
    if (best.replications() >= most.replications()
        || Math.abs(residuals.unexplained(contrast)) > FAR_ABOVE_NOISE * noise) {
      halve(lead, best);
    } else if (best.sharper().measure(lead.stretch().ends())) {
      add(contrast, lead.background(), false);
    }
  }

  private void halve(Lead lead, Gauge enough) {
    Contrast contrast = cheapest(lead.contrast());
    List<Contrast> halves = contrast.halves();
    if (!enough.measure(halves.get(0).stretch().ends())) {
      return;
    }
    if (contrast.isMirrored()) {
      leads.removeIf(other -> other.stretch().equals(contrast.stretch()));
      contrast.stretch().halves().forEach(this::add);
      return;
    }
    halves.forEach(measured::add);
    for (int i = 0; i < halves.size(); i++) {
      // No other runs show how much small effects bend, so that is learnt from the other halves.
      double background =
          contrast.part() == Part.BEND
              ? (beyondNoise(halves.get(1 - i)) + lead.background() / 2) / 2
              : background(halves.get(i));
      add(halves.get(i), background, lead.strength() != Strength.WEAK);
    }
  }

  private Contrast cheapest(Contrast contrast) {
    if (!contrast.isMirrored()) {
      return contrast;
    }
    TrailStretch stretch = contrast.stretch();
    Contrast other =
        Contrast.of(
            stretch, contrast.part() == Part.ODD ? Part.EVEN : Part.ODD, contrast.response());
    // An effect that acts on one side only shows as much in the other part of this very stretch.
    double squares =
        Math.pow(residuals.unexplained(other), 2)
            + background(other)
            + NOISE_WEIGHT * residuals.noiseVariance(other);
    double disturbance =
        Math.sqrt(squares)
            * Contrast.scale(stretch, contrast.part())
            / Contrast.scale(stretch, other.part());
    return disturbance > QUIET * Math.abs(residuals.unexplained(contrast))
        ? contrast
        : contrast.withoutMirror();
  }

  IndependentContrasts measured() {
    return measured;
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
            other.contrast().response() == lead.contrast().response()
                && other.contrast().part() == lead.contrast().part()
                && other.stretch().layout() == lead.stretch().layout()
                && other.stretch().rows().contains(row));
  }
}
