// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.List;
import org.shortlist.analysis.internal.Assumption.Standing;
import org.shortlist.analysis.internal.MissedFactor.Action;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Randomness;
import org.shortlist.text.internal.Figures;

/**
 * Judges what a {@link RestCheck} found. An assumption fails only by a factor that was measured
 * alone and matters. It holds only if a missed effect would have shown, and else is doubtful.
 */
final class RestVerdicts {
  /** A check that could not have seen an effect of this many tolerances does not pass. */
  static final double BLUNT = 4;

  /**
   * A factor that is not named, but once changed a response by this many tolerances, is a doubt.
   */
  private static final double RARE_BUT_LARGE = 2;

  /** The visible size is seldom this many times the errors of the estimates, if those cause it. */
  private static final double BEYOND_DOUBT = 3;

  private final RestCheck check;
  private final Shortlist shortlist;
  private final KnownEffects known;
  private final Evidence evidence;

  RestVerdicts(RestCheck check, KnownEffects known, Evidence evidence) {
    this.check = check;
    this.shortlist = check.shortlist();
    this.known = known;
    this.evidence = evidence;
  }

  /** Notes the verdicts, and returns what was missed. */
  List<MissedFactor> judge() {
    List<MissedFactor> missed = check.exams().missed().stream().map(this::judgeMissed).toList();
    check.exams().all().stream().filter(exam -> !exam.matters()).forEach(this::judgeSuspect);
    List<Loss> last = missed.isEmpty() ? check.losses() : check.remainingLosses();
    for (int r = 0; r < last.size(); r++) {
      judgeSharpness(last.get(r), r);
    }
    judgeFailures();
    if (check.wasCutShort()) {
      evidence.judge(
          Assumption.REST,
          missed.isEmpty() ? Standing.DOUBTFUL : Standing.FAILS,
          "The search for missed factors stopped after "
              + RestBudget.MOST_SCENARIOS
              + " scenarios, so there may be more."
              + remedy());
    }
    if (shortlist.isInterim()) {
      evidence.judge(
          Assumption.REST,
          Standing.DOUBTFUL,
          "The search is not finished, so its undecided factors were counted as discarded, and only effects above its upper limit were looked for.");
    }
    return missed;
  }

  private void judgeFailures() {
    if (check.failures() == 0) {
      return;
    }
    if (check.losses().isEmpty()) {
      evidence.judge(
          Assumption.REST,
          Standing.UNTESTED,
          "The model failed in too many runs to test the discarded factors. Narrow the levels at which it fails.");
      return;
    }
    String reason =
        "The model failed in "
            + Figures.count(check.failures(), "run")
            + " of this check. The figures hold only where it runs, and a discarded factor may be what makes it fail. The report's table of runs has the levels.";
    evidence.judge(Assumption.REST, Standing.DOUBTFUL, reason);
    evidence.judge(Assumption.HEREDITY, Standing.DOUBTFUL, reason);
  }

  private MissedFactor judgeMissed(FactorExam exam) {
    Factor factor = shortlist.factor(exam.row());
    List<String> partners =
        check.exams().partners(exam.row()).stream()
            .map(row -> shortlist.factor(row).name())
            .toList();
    Action action = action(exam);
    String how = how(action, exam, partners);
    evidence.judge(Assumption.REST, Standing.FAILS, factor.name() + " was missed: " + how + ".");
    if (action == Action.CURVE || action == Action.INTERACTION) {
      evidence.judge(
          Assumption.HEREDITY, Standing.FAILS, factor.name() + " was missed: " + how + ".");
    } else if (isAgainstItsSign(exam)) {
      evidence.judge(Assumption.SIGNS, Standing.FAILS, wrongSign(exam) + remedy());
    } else if (action == Action.CANCELLED) {
      evidence.judge(
          Assumption.SIGNS,
          Standing.DOUBTFUL,
          "Some factor in the group of " + factor.name() + " seems to act against its sign.");
    }
    return new MissedFactor(
        factor.name(),
        shortlist.response(exam.response()),
        action,
        exam.size(),
        exam.mean(),
        action == Action.INTERACTION ? partners : List.of(),
        how);
  }

  private Action action(FactorExam exam) {
    if (exam.interacts()) {
      return Action.INTERACTION;
    }
    if (exam.curves()) {
      return Action.CURVE;
    }
    boolean measuredAlone =
        shortlist
            .snapshot()
            .findings()
            .get(exam.row())
            .effects()
            .get(exam.response())
            .isEstimated();
    return measuredAlone ? Action.UNDERESTIMATED : Action.CANCELLED;
  }

  private String how(Action action, FactorExam exam, List<String> partners) {
    Factor factor = shortlist.factor(exam.row());
    return switch (action) {
      case INTERACTION ->
          "it interacts with "
              + (partners.isEmpty() ? "many factors" : String.join(", ", partners));
      case CURVE ->
          "it acts through a curve, most from "
              + Figures.number(factor.levelAt(exam.levels()[0]).number())
              + " to "
              + Figures.number(factor.levelAt(exam.levels()[1]).number());
      case CANCELLED ->
          "its effect of " + Figures.signed(exam.mean()) + " was cancelled in its group";
      case UNDERESTIMATED ->
          "its effect of " + Figures.signed(exam.mean()) + " was measured too small";
    };
  }

  private void judgeSuspect(FactorExam exam) {
    double tolerance = shortlist.tolerance(exam.response());
    String changes =
        shortlist.factor(exam.row()).name() + " changes " + shortlist.quantity(exam.response());
    if (exam.isUnproven()) {
      evidence.judge(
          Assumption.REST,
          Standing.DOUBTFUL,
          changes
              + " by about "
              + Figures.number(exam.size())
              + ", which the noise leaves unproven. Use more replications.");
    } else if (exam.largest() - 2 * exam.margin() > RARE_BUT_LARGE * tolerance) {
      String reason =
          changes
              + " by "
              + Figures.number(exam.largest())
              + " at one setting of the others, though by much less at most settings.";
      evidence.judge(Assumption.REST, Standing.DOUBTFUL, reason);
      evidence.judge(Assumption.HEREDITY, Standing.DOUBTFUL, reason);
    }
    if (isAgainstItsSign(exam) && !exam.interacts() && !exam.curves()) {
      evidence.judge(Assumption.SIGNS, Standing.DOUBTFUL, wrongSign(exam) + remedy());
    }
  }

  private boolean isAgainstItsSign(FactorExam exam) {
    int direction = Extremes.direction(shortlist.problem(), exam.row(), exam.response());
    return known.hasSign(exam.row(), exam.response())
        && direction * exam.mean() + exam.margin() < -shortlist.ignoreBelow(exam.response());
  }

  private String wrongSign(FactorExam exam) {
    return shortlist.factor(exam.row()).name()
        + " changes "
        + shortlist.quantity(exam.response())
        + " by "
        + Figures.signed(exam.mean())
        + ", against its sign.";
  }

  private void judgeSharpness(Loss loss, int response) {
    double blunt = BLUNT * shortlist.tolerance(response);
    String curves = unseen("a curve or an interaction", loss.visibleCurve(), response);
    judge(Assumption.HEREDITY, loss.visibleCurve() > blunt, curves);
    judge(Assumption.REST, loss.visibleCurve() > blunt, curves);
    String effects = unseen("an effect", loss.visibleEffect(), response);
    if (!known.areGrouped()) {
      // Factors that were measured alone have the search's own word for their plain effects.
      double doubt =
          shortlist.discarded().stream().mapToDouble(row -> known.doubt(response, row)).sum();
      judge(
          Assumption.REST,
          loss.visibleEffect() > Math.max(blunt, BEYOND_DOUBT * Math.sqrt(doubt)),
          effects);
      return;
    }
    judge(Assumption.REST, loss.visibleEffect() > blunt, effects);
    if (shortlist.restsOnSigns()) {
      judge(Assumption.SIGNS, loss.visibleEffect() > blunt, effects);
    }
    if (known.metWrongSigns()) {
      String reason =
          "The search met effects against their signs, so others may have cancelled, and one below "
              + Figures.number(loss.visibleEffect())
              + " need not show here."
              + remedy();
      evidence.judge(Assumption.SIGNS, Standing.DOUBTFUL, reason);
      evidence.judge(Assumption.REST, Standing.DOUBTFUL, reason);
    }
  }

  private void judge(Assumption assumption, boolean blunt, String reason) {
    evidence.judge(assumption, blunt ? Standing.DOUBTFUL : Standing.HOLDS, blunt ? reason : "");
  }

  private String unseen(String what, double size, int response) {
    return "So much of "
        + shortlist.quantity(response)
        + " is unexplained that "
        + what
        + " of up to "
        + Figures.number(size)
        + " could have gone unseen, though no single factor was found to cause it."
        + (shortlist.problem().randomness() == Randomness.NONE
            ? " Narrower levels or a lower ignore_below would sharpen the check."
            : " More replications or a lower ignore_below would sharpen the check.");
  }

  private String remedy() {
    return shortlist.restsOnSigns() ? " The method robust needs no signs." : "";
  }
}
