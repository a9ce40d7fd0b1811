// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shortlist.analysis.internal.Assumption.Standing;
import org.shortlist.analysis.internal.MissedFactor.Action;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Randomness;
import org.shortlist.text.internal.Figures;
import org.shortlist.text.internal.Json;
import org.shortlist.text.internal.Page;

/** A validation in plain words: what was missed, what is lost, the deeper stages, the verdicts. */
final class ValidationPage {
  /** An error below this share of the tolerance is rounding, and is shown as zero. */
  private static final double ROUNDING = 1e-7;

  /** A part below this share of the whole error is not worth a figure. */
  private static final double NEGLIGIBLE_PART = 0.01;

  /** A share below this is shown as "under 0.1%". */
  private static final double LEAST_SHARE = 0.001;

  /** Noise is only estimated, so more replications are advised from this many times as many. */
  private static final double FAR_MORE = 1.5;

  private final Shortlist shortlist;
  private final Evidence evidence;
  private final Page.Builder page = new Page.Builder();

  /** For the search's own shortlist. */
  ValidationPage(Shortlist shortlist, Evidence evidence) {
    this.shortlist = shortlist;
    this.evidence = evidence;
  }

  String headline(List<MissedFactor> missed) {
    if (!missed.isEmpty()) {
      return Figures.count(missed.size(), "factor")
          + (missed.size() == 1 ? " was" : " were")
          + " missed";
    }
    Standing worst =
        Stream.of(Assumption.values()).map(evidence::standing).max(Standing::compareTo).get();
    return switch (worst) {
      case FAILS -> "an assumption fails";
      case DOUBTFUL -> "no missed factor was found, but doubts remain";
      case HOLDS -> "the tested assumptions hold";
      case UNTESTED -> "nothing was tested";
    };
  }

  void addMissed(List<MissedFactor> missed) {
    if (missed.isEmpty()) {
      return;
    }
    page.heading("Found by validation");
    page.grid(
        List.of("Factor", "Response", "Size", "How it acts"),
        missed.stream()
            .map(one -> List.of(one.name(), one.response(), Figures.number(one.size()), one.how()))
            .toList());
    page.paragraph(
        "Add "
            + (missed.size() == 1 ? "it" : "them")
            + " to the shortlist. A size is the typical change that the factor alone made, at fresh settings of all the others."
            + (missed.stream()
                    .anyMatch(
                        one -> one.action() == Action.CURVE || one.action() == Action.INTERACTION)
                ? " The search goes by the mean change from low to high, in which a curve or an interaction can cancel."
                : ""));
  }

  void addBorderline() {
    if (!shortlist.snapshot().borderline().isEmpty()) {
      page.paragraph("Borderline factors count as part of the shortlist here.");
    }
  }

  /** Adds what fixing some factors loses, if it was measured. */
  void addLosses(String heading, List<Loss> losses) {
    if (losses.isEmpty()) {
      return;
    }
    page.heading(heading);
    for (int r = 0; r < losses.size(); r++) {
      Loss loss = losses.get(r);
      String lower = amount(loss.change().lower(), r);
      String upper = amount(loss.change().upper(), r);
      if (upper.equals("0")) {
        page.paragraph(shortlist.quantity(r) + " did not change at all when they were redrawn.");
        continue;
      }
      page.paragraph(
          shortlist.quantity(r)
              + " is off by "
              + amount(loss.change().estimate(), r)
              + " (root mean square"
              + (lower.equals(upper) ? "" : "; 95% interval " + lower + " to " + upper)
              + "), and loses "
              + share(loss.share())
              + ". "
              + parts(loss, r));
    }
  }

  private String parts(Loss loss, int response) {
    String known = amount(loss.known(), response);
    String left = amount(loss.unexplained(), response);
    if (loss.known() < NEGLIGIBLE_PART * loss.change().estimate()) {
      return "The small effects known from the search explain none of that.";
    }
    if (loss.unexplained() <= NEGLIGIBLE_PART * loss.change().estimate()) {
      return shortlist.problem().randomness() == Randomness.NONE
          ? "The small effects known from the search explain all of that."
          : "The small effects known from the search explain all that is not noise.";
    }
    return "The small effects known from the search account for "
        + known
        + ", and leave "
        + left
        + " unexplained; the squares of the two add up.";
  }

  private String amount(double value, int response) {
    return Figures.number(value < ROUNDING * shortlist.tolerance(response) ? 0 : value);
  }

  private static String share(Effect share) {
    if (share.upper() < LEAST_SHARE) {
      return "under " + Figures.percent(LEAST_SHARE) + " of its variance";
    }
    String lower = Figures.percent(share.lower());
    String upper = Figures.percent(share.upper());
    return Figures.percent(share.estimate())
        + " of its variance"
        + (lower.equals(upper) ? "" : " (" + lower + " to " + upper + ")");
  }

  /** Adds the sizes of missed effect that the last survey would have shown. */
  void addSharpness(List<Loss> losses) {
    for (int r = 0; r < losses.size(); r++) {
      Loss loss = losses.get(r);
      String effect = Figures.number(loss.visibleEffect());
      String curve = Figures.number(loss.visibleCurve());
      double tolerance = shortlist.tolerance(r);
      boolean blunt =
          Math.max(loss.visibleEffect(), loss.visibleCurve()) > RestVerdicts.BLUNT * tolerance;
      page.paragraph(
          "Nine times in ten, this check would show a missed effect on "
              + shortlist.quantity(r)
              + " of "
              + effect
              + " or more"
              + (effect.equals(curve)
                  ? ", be it cancelled, a curve or an interaction."
                  : ", and a curve or an interaction of " + curve + " or more.")
              + (blunt
                  ? " That is far above the "
                      + Figures.number(tolerance)
                      + " from which a factor matters, so others may have been missed."
                  : " A factor matters from " + Figures.number(tolerance) + "."));
    }
  }

  /** Says what would make the check as sharp as it is meant to be, if noise kept it from that. */
  void addReplications(int made, int needed) {
    if (needed > made * FAR_MORE) {
      page.paragraph(
          "Each scenario was run "
              + made
              + " times, which is few for this noise. To see twice must_find, validate with --replications "
              + needed
              + ", which takes about "
              + Figures.count(needed * RestBudget.SCENARIOS, "run")
              + ".");
    }
  }

  Page finish(String title, Validator.Depth depth, int runs) {
    Page.Builder verdicts = new Page.Builder();
    verdicts.heading("Verdicts");
    verdicts.grid(
        List.of("Assumption", "Verdict"),
        Stream.of(Assumption.values())
            .filter(assumption -> assumption != Assumption.SIGNS || shortlist.restsOnSigns())
            .map(assumption -> List.of(assumption.claim(), word(evidence.standing(assumption))))
            .toList());
    Stream.of(Assumption.values())
        .flatMap(assumption -> evidence.reasons(assumption).stream())
        .distinct()
        .forEach(verdicts::paragraph);
    verdicts.paragraph(
        "This took "
            + Figures.count(runs, "run")
            + "."
            + (runs == 0 ? "" : promise())
            + (depth == Validator.Depth.FULL
                ? ""
                : depth == Validator.Depth.QUICK
                    ? " The depths confirm and full test more, at more cost."
                    : " The depth full tests more, at more cost."));
    List<Page.Block> blocks = new ArrayList<>(page.build("").blocks());
    blocks.addAll(evidence.details().build("").blocks());
    blocks.addAll(verdicts.build("").blocks());
    return new Page(title, blocks);
  }

  private String promise() {
    return shortlist.problem().randomness() == Randomness.NONE
        ? " A factor counts as missed only if it made a change above must_find by itself, again and again."
        : " With normal noise, an assumption that is true fails at most "
            + Figures.percent(evidence.alpha())
            + " of the time.";
  }

  private static String word(Standing standing) {
    return standing == Standing.UNTESTED ? "not tested" : Json.word(standing);
  }
}
