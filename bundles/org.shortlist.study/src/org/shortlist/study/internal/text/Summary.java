package org.shortlist.study.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;

/** A screening's result in plain words. */
public final class Summary {
  private Summary() {}

  /** The shortlist, what is known of the rest, the guarantee and the cost; no warnings. */
  public static Page of(Session session) {
    Progress progress = session.progress();
    Snapshot snapshot = progress.snapshot();
    Page.Builder page = new Page.Builder();
    List<Response> responses = snapshot.responses();
    for (int r = 0; r < responses.size(); r++) {
      if (responses.size() > 1) {
        page.heading(responses.get(r).name());
      }
      addShortlist(page, snapshot, r);
      page.paragraph(rest(snapshot, r));
    }
    if (responses.size() > 1) {
      page.heading("All responses");
    }
    page.paragraph(String.join(" ", snapshot.notes()));
    page.paragraph(snapshot.guarantee());
    page.paragraph("Cost: " + cost(progress));
    return page.build(session.study().name() + ": " + headline(snapshot));
  }

  /** How many factors matter. */
  public static String headline(Snapshot snapshot) {
    int important = snapshot.count(Verdict.IMPORTANT);
    return (important == 0 ? "none" : Integer.toString(important))
        + " of "
        + Figures.count(snapshot.findings().size(), "factor")
        + (snapshot.finished()
            ? important <= 1 ? " matters" : " matter"
            : " found to matter so far");
  }

  private static void addShortlist(Page.Builder page, Snapshot snapshot, int response) {
    List<Finding> found =
        new ArrayList<>(
            snapshot.important().stream()
                .filter(finding -> finding.verdicts().get(response) == Verdict.IMPORTANT)
                .toList());
    if (found.isEmpty()) {
      return;
    }
    found.sort(
        (a, b) ->
            Double.compare(
                Math.abs(b.effects().get(response).estimate()),
                Math.abs(a.effects().get(response).estimate())));
    int columns = snapshot.problem().randomness() == Randomness.NONE ? 4 : 5;
    List<List<String>> rows = new ArrayList<>();
    for (Finding finding : found) {
      Factor factor = finding.factor();
      Effect effect = finding.effects().get(response);
      rows.add(
          List.of(
                  factor.name(),
                  factor.low().text(),
                  factor.high().text(),
                  Figures.signed(effect.estimate()),
                  Figures.interval(effect))
              .subList(0, columns));
    }
    page.grid(
        List.of(
                "Factor",
                "Low",
                "High",
                "Effect on " + snapshot.responses().get(response).name(),
                "Interval")
            .subList(0, columns),
        rows);
  }

  /** What is known of the factors that are not on a response's shortlist. */
  public static String rest(Snapshot snapshot, int response) {
    Response thresholds = snapshot.responses().get(response);
    long dummies =
        snapshot.findings().stream().filter(finding -> finding.factor().isDummy()).count();
    long unimportant = count(snapshot, response, Verdict.UNIMPORTANT) - dummies;
    long undecided = count(snapshot, response, Verdict.UNDECIDED);
    List<String> sentences = new ArrayList<>();
    if (unimportant > 0) {
      String bound =
          snapshot.problem().randomness() == Randomness.NONE
              ? "more than " + Figures.number(thresholds.ignoreBelow())
              : Figures.number(thresholds.mustFind()) + " or more";
      sentences.add(
          factorsAre(unimportant)
              + " unimportant"
              + (thresholds.hasThresholds()
                  ? ": none was found to change " + thresholds.name() + " by " + bound + "."
                  : ": no effect on " + thresholds.name() + " was found."));
    }
    if (undecided > 0) {
      double limit = limit(snapshot, response);
      sentences.add(
          factorsAre(undecided)
              + " undecided"
              + (Double.isFinite(limit)
                  ? "; the upper limit for any one effect is " + Figures.number(limit) + "."
                  : "."));
    }
    if (dummies > 0) {
      sentences.add(factorsAre(dummies) + " held fixed, with low equal to high.");
    }
    return String.join(" ", sentences);
  }

  /** The runs, beside those of changing one factor at a time. */
  public static String cost(Progress progress) {
    Snapshot snapshot = progress.snapshot();
    long scenarios = snapshot.axis().size() + 1L;
    String cost =
        Figures.count(snapshot.runs(), "run")
            + (progress.runsAhead() > 0
                ? ", and "
                    + progress.runsAhead()
                    + " made ahead and not needed"
                    + (snapshot.finished() ? "" : " yet")
                : "")
            + ". ";
    if (snapshot.problem().randomness() == Randomness.NONE) {
      return cost
          + "One factor at a time takes "
          + Figures.count(scenarios, "run")
          + ", or "
          + Figures.number(2.0 * (scenarios - 1))
          + " with mirrors against interactions.";
    }
    long replications = snapshot.runs() / scenarios;
    return cost
        + "One factor at a time takes "
        + Figures.count(scenarios, "run")
        + " for each replication, so the same runs would "
        + (replications == 0
            ? "not have covered one."
            : "have bought it " + Figures.count(replications, "replication") + ".");
  }

  /** The present upper limit for a response; infinite before the first step. */
  public static double limit(Snapshot snapshot, int response) {
    List<Snapshot.Limit> limits = snapshot.limits();
    return limits.isEmpty()
        ? Double.POSITIVE_INFINITY
        : limits.get(limits.size() - 1).values().get(response);
  }

  private static long count(Snapshot snapshot, int response, Verdict verdict) {
    return snapshot.findings().stream()
        .filter(finding -> finding.verdicts().get(response) == verdict)
        .count();
  }

  private static String factorsAre(long count) {
    return Figures.count(count, "factor") + (count == 1 ? " is" : " are");
  }
}
