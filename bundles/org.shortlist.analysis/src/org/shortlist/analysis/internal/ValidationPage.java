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
import org.shortlist.text.internal.Noun;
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
      return AnalysisMessages.get(
          missed.size() == 1 ? "validationPage.missed.one" : "validationPage.missed.many",
          Noun.FACTOR.count(missed.size()));
    }
    Standing worst =
        Stream.of(Assumption.values()).map(evidence::standing).max(Standing::compareTo).get();
    return switch (worst) {
      case FAILS -> AnalysisMessages.get("validationPage.outcome.fails");
      case DOUBTFUL -> AnalysisMessages.get("validationPage.outcome.doubts");
      case HOLDS -> AnalysisMessages.get("validationPage.outcome.holds");
      case UNTESTED -> AnalysisMessages.get("validationPage.outcome.untested");
    };
  }

  void addMissed(List<MissedFactor> missed) {
    if (missed.isEmpty()) {
      return;
    }
    page.heading(AnalysisMessages.get("validationPage.found"));
    page.grid(
        List.of(
            AnalysisMessages.get("column.factor"),
            AnalysisMessages.get("column.response"),
            AnalysisMessages.get("column.size"),
            AnalysisMessages.get("column.how")),
        missed.stream()
            .map(one -> List.of(one.name(), one.response(), Figures.number(one.size()), one.how()))
            .toList());
    page.paragraph(
        AnalysisMessages.get(
                missed.size() == 1 ? "validationPage.add.one" : "validationPage.add.many")
            + " "
            + AnalysisMessages.get("validationPage.sizeNote")
            + (missed.stream()
                    .anyMatch(
                        one -> one.action() == Action.CURVE || one.action() == Action.INTERACTION)
                ? " " + AnalysisMessages.get("validationPage.meanCancels")
                : ""));
  }

  void addBorderline() {
    if (!shortlist.snapshot().borderline().isEmpty()) {
      page.paragraph(AnalysisMessages.get("validationPage.borderline"));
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
        page.paragraph(AnalysisMessages.get("validationPage.noChange", shortlist.quantity(r)));
        continue;
      }
      page.paragraph(
          AnalysisMessages.get(
              lower.equals(upper) ? "validationPage.loss" : "validationPage.lossWithInterval",
              shortlist.quantity(r),
              amount(loss.change().estimate(), r),
              lower,
              upper,
              share(loss.share()),
              parts(loss, r)));
    }
  }

  private String parts(Loss loss, int response) {
    String known = amount(loss.known(), response);
    String left = amount(loss.unexplained(), response);
    if (loss.known() < NEGLIGIBLE_PART * loss.change().estimate()) {
      return AnalysisMessages.get("validationPage.known.none");
    }
    if (loss.unexplained() <= NEGLIGIBLE_PART * loss.change().estimate()) {
      return shortlist.problem().randomness() == Randomness.NONE
          ? AnalysisMessages.get("validationPage.known.all")
          : AnalysisMessages.get("validationPage.known.allButNoise");
    }
    return AnalysisMessages.get("validationPage.known.part", known, left);
  }

  private String amount(double value, int response) {
    return Figures.number(value < ROUNDING * shortlist.tolerance(response) ? 0 : value);
  }

  private static String share(Effect share) {
    if (share.upper() < LEAST_SHARE) {
      return AnalysisMessages.get("validationPage.share.tiny", Figures.percent(LEAST_SHARE));
    }
    String lower = Figures.percent(share.lower());
    String upper = Figures.percent(share.upper());
    return AnalysisMessages.get(
        lower.equals(upper) ? "validationPage.share" : "validationPage.shareWithInterval",
        Figures.percent(share.estimate()),
        lower,
        upper);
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
          AnalysisMessages.get(
                  effect.equals(curve)
                      ? "validationPage.visible"
                      : "validationPage.visibleAndCurve",
                  shortlist.quantity(r),
                  effect,
                  curve)
              + (blunt
                  ? " " + AnalysisMessages.get("validationPage.blunt", Figures.number(tolerance))
                  : " "
                      + AnalysisMessages.get(
                          "validationPage.mattersFrom", Figures.number(tolerance))));
    }
  }

  /** Says what would make the check as sharp as it is meant to be, if noise kept it from that. */
  void addReplications(int made, int needed) {
    if (needed > made * FAR_MORE) {
      page.paragraph(
          AnalysisMessages.get(
              "validationPage.fewReplications",
              made,
              needed,
              Noun.RUN.count(needed * RestBudget.SCENARIOS)));
    }
  }

  Page finish(String title, Validator.Depth depth, int runs) {
    Page.Builder verdicts = new Page.Builder();
    verdicts.heading(AnalysisMessages.get("validationPage.verdicts"));
    verdicts.grid(
        List.of(AnalysisMessages.get("column.assumption"), AnalysisMessages.get("column.verdict")),
        Stream.of(Assumption.values())
            .filter(assumption -> assumption != Assumption.SIGNS || shortlist.restsOnSigns())
            .map(assumption -> List.of(assumption.claim(), word(evidence.standing(assumption))))
            .toList());
    Stream.of(Assumption.values())
        .flatMap(assumption -> evidence.reasons(assumption).stream())
        .distinct()
        .forEach(verdicts::paragraph);
    verdicts.paragraph(
        AnalysisMessages.get("validationPage.cost", Noun.RUN.count(runs))
            + (runs == 0 ? "" : promise())
            + (depth == Validator.Depth.FULL
                ? ""
                : " "
                    + AnalysisMessages.get(
                        depth == Validator.Depth.QUICK
                            ? "validationPage.deeperThanQuick"
                            : "validationPage.deeperThanConfirm")));
    List<Page.Block> blocks = new ArrayList<>(page.build("").blocks());
    blocks.addAll(evidence.details().build("").blocks());
    blocks.addAll(verdicts.build("").blocks());
    return new Page(title, blocks);
  }

  private String promise() {
    return shortlist.problem().randomness() == Randomness.NONE
        ? " " + AnalysisMessages.get("validationPage.missedMeans")
        : " " + AnalysisMessages.get("validationPage.errorRate", Figures.percent(evidence.alpha()));
  }

  private static String word(Standing standing) {
    return standing == Standing.UNTESTED
        ? AnalysisMessages.get("validationPage.notTested")
        : Json.word(standing);
  }
}
