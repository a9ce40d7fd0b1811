// SPDX-License-Identifier: EPL-2.0
package org.shortlist.text.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.engine.internal.method.MethodTrait;
import org.shortlist.engine.internal.method.Methods;

/** A screening's result in plain words. */
public final class Summary {
  private static final int MOST_UNPROVEN = 10;
  private static final int MOST_NAMED = 8;

  private Summary() {}

  /**
   * The shortlist, what is known of the rest, the guarantee and the cost; no warnings.
   *
   * @param runsAhead the runs that were made ahead, and have not been needed
   */
  public static Page of(String title, Snapshot snapshot, int runsAhead) {
    Page.Builder page = new Page.Builder();
    List<Response> responses = snapshot.responses();
    for (int r = 0; r < responses.size(); r++) {
      if (responses.size() > 1) {
        page.heading(responses.get(r).name());
      }
      addTable(page, snapshot, r, largestFirst(snapshot, r, Verdict.IMPORTANT));
      page.paragraph((thresholds(snapshot, r) + " " + rest(snapshot, r)).strip());
      addUnproven(page, snapshot, r);
    }
    if (responses.size() > 1) {
      page.heading(TextMessages.get("summary.allResponses"));
    }
    page.paragraph(settling(snapshot));
    page.paragraph(interacting(snapshot));
    page.paragraph(String.join(" ", snapshot.notes()));
    page.paragraph(snapshot.guarantee());
    page.paragraph(TextMessages.get("summary.cost", cost(snapshot, runsAhead)));
    return page.build(title + ": " + headline(snapshot));
  }

  /** How many factors matter. */
  public static String headline(Snapshot snapshot) {
    int important = snapshot.count(Verdict.IMPORTANT);
    int undecided = snapshot.count(Verdict.UNDECIDED);
    String share =
        TextMessages.get(
            important == 0 ? "summary.share.none" : "summary.share",
            important,
            Noun.FACTOR.count(snapshot.findings().size()));
    if (!snapshot.finished()) {
      return TextMessages.get("summary.headline.soFar", share);
    }
    String found =
        important == 0 && undecided > 0
            ? TextMessages.get("summary.headline.found", share)
            : TextMessages.get(
                important <= 1 ? "summary.headline.one" : "summary.headline.many", share);
    if (undecided == 0) {
      return found;
    }
    String open = Figures.number(undecided);
    return endsOnBorderline(snapshot)
        ? TextMessages.get(
            undecided == 1 ? "summary.headline.borderline.one" : "summary.headline.borderline.many",
            found,
            open)
        : TextMessages.get(
            undecided == 1 ? "summary.headline.undecided.one" : "summary.headline.undecided.many",
            found,
            open);
  }

  /** The factors with a verdict for a response; those without an estimate come last. */
  private static List<Finding> largestFirst(Snapshot snapshot, int response, Verdict verdict) {
    return snapshot.ranking().stream()
        .filter(finding -> finding.verdicts().get(response) == verdict)
        .sorted(Comparator.comparingDouble(finding -> -size(finding.effects().get(response))))
        .toList();
  }

  private static double size(Effect effect) {
    return effect.isEstimated() ? Math.abs(effect.estimate()) : -1;
  }

  /** The borderline factors of a finished search, or the likeliest of an unfinished one. */
  private static void addUnproven(Page.Builder page, Snapshot snapshot, int response) {
    List<Finding> unproven =
        largestFirst(snapshot, response, Verdict.UNDECIDED).stream()
            .filter(finding -> size(finding.effects().get(response)) > 0)
            .limit(MOST_UNPROVEN)
            .toList();
    if (!unproven.isEmpty()) {
      page.paragraph(
          endsOnBorderline(snapshot)
              ? TextMessages.get("summary.borderlineHeading")
              : TextMessages.get("summary.undecidedHeading"));
      addTable(page, snapshot, response, unproven);
    }
  }

  private static void addTable(
      Page.Builder page, Snapshot snapshot, int index, List<Finding> found) {
    if (found.isEmpty()) {
      return;
    }
    Response response = snapshot.responses().get(index);
    List<Effect> effects = found.stream().map(finding -> finding.effects().get(index)).toList();
    EffectFigures figures = EffectFigures.of(response, effects, effects);
    List<List<String>> rows = new ArrayList<>();
    for (Finding finding : found) {
      Factor factor = finding.factor();
      Effect effect = finding.effects().get(index);
      rows.add(
          List.of(
              factor.name(),
              factor.low().text(),
              factor.high().text(),
              response.logarithmic()
                  ? figures.plain(effect.estimate())
                  : figures.signed(effect.estimate()),
              figures.interval(effect)));
    }
    List<String> header =
        List.of(
            TextMessages.get("summary.column.factor"),
            TextMessages.get("summary.column.low"),
            TextMessages.get("summary.column.high"),
            EffectWords.heading(response),
            TextMessages.get("summary.column.interval"));
    int last = header.size() - 1;
    int columns = rows.stream().allMatch(row -> row.get(last).isEmpty()) ? last : header.size();
    page.grid(
        header.subList(0, columns), rows.stream().map(row -> row.subList(0, columns)).toList());
  }

  /** What thresholds that were given as shares came to; empty for others. */
  public static String thresholds(Snapshot snapshot, int response) {
    Response given = snapshot.problem().responses().get(response);
    if (!given.relative()) {
      return "";
    }
    Response fixed = snapshot.responses().get(response);
    String ignored = Figures.percent(given.ignoreBelow());
    String found = Figures.percent(given.mustFind());
    if (!fixed.hasThresholds()) {
      return TextMessages.get(
          snapshot.finished() ? "summary.shares.noEffect" : "summary.shares.notYet",
          ignored,
          found);
    }
    return TextMessages.get(
        "summary.shares",
        ignored,
        found,
        EffectWords.size(fixed, fixed.ignoreBelow()),
        EffectWords.size(fixed, fixed.mustFind()));
  }

  /** A factor that is important for one response may still be borderline for another. */
  public static boolean endsOnBorderline(Snapshot snapshot) {
    return snapshot.finished() && snapshot.runsToSettle().isPresent();
  }

  /** What settling the borderline factors would cost, and how; empty if there are none. */
  public static String settling(Snapshot snapshot) {
    if (!endsOnBorderline(snapshot)) {
      return "";
    }
    return TextMessages.get(
        "summary.toSettle", Noun.MORE_RUN.count(snapshot.runsToSettle().orElseThrow()));
  }

  /** Which factors' effects depend strongly on the others; empty if none was seen to. */
  public static String interacting(Snapshot snapshot) {
    List<String> names = interactingNames(snapshot);
    if (names.isEmpty()) {
      return "";
    }
    return TextMessages.get(
        names.size() == 1 ? "summary.interacting.one" : "summary.interacting.many",
        Figures.some(names, MOST_NAMED));
  }

  /** The factors whose effects depend strongly on the others. */
  public static List<String> interactingNames(Snapshot snapshot) {
    return snapshot.interacting().stream()
        .map(row -> snapshot.problem().factors().get(row).name())
        .toList();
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
      sentences.add(unimportant(unimportant, thresholds, cutsAtIgnoreBelow(snapshot.problem())));
    }
    if (undecided > 0 && endsOnBorderline(snapshot)) {
      sentences.add(
          TextMessages.get(
              undecided == 1 ? "summary.borderline.one" : "summary.borderline.many",
              Noun.FACTOR.count(undecided)));
    } else if (undecided > 0) {
      sentences.add(undecided(undecided, thresholds, limit(snapshot, response)));
    }
    if (dummies > 0) {
      sentences.add(
          TextMessages.get(
              dummies == 1 ? "summary.fixed.one" : "summary.fixed.many",
              Noun.FACTOR.count(dummies)));
    }
    return String.join(" ", sentences);
  }

  private static boolean cutsAtIgnoreBelow(Problem problem) {
    return problem.randomness() == Randomness.NONE
        && !Methods.of(problem).has(MethodTrait.NEEDS_THRESHOLDS);
  }

  /** The runs, beside those of changing one factor at a time. */
  public static String cost(Snapshot snapshot, int runsAhead) {
    long scenarios = snapshot.axis().size() + 1L;
    String runs = Noun.RUN.count(snapshot.runs());
    String cost =
        runsAhead <= 0
            ? runs + "."
            : TextMessages.get(
                snapshot.finished() ? "summary.runs.ahead" : "summary.runs.aheadYet",
                runs,
                runsAhead);
    String oneAtATime = Noun.RUN.count(scenarios);
    if (snapshot.problem().randomness() == Randomness.NONE) {
      return TextMessages.get(
          "summary.oneAtATime.exact", cost, oneAtATime, Figures.number(2.0 * (scenarios - 1)));
    }
    long replications = snapshot.runs() / scenarios;
    return TextMessages.get(
        replications == 0 ? "summary.oneAtATime.notCovered" : "summary.oneAtATime.replications",
        cost,
        oneAtATime,
        Noun.REPLICATION.count(replications));
  }

  /**
   * The present upper limit for a response; infinite before the first step. It is never below an
   * estimate, or the end of an interval, that is shown beside it.
   */
  public static double limit(Snapshot snapshot, int response) {
    return snapshot.findings().stream()
        .filter(finding -> finding.verdicts().get(response) != Verdict.IMPORTANT)
        .map(finding -> finding.effects().get(response))
        .flatMapToDouble(
            effect -> DoubleStream.of(effect.estimate(), effect.lower(), effect.upper()))
        .filter(Double::isFinite)
        .map(Math::abs)
        .reduce(lastLimit(snapshot, response), Math::max);
  }

  /** The limit as the method last gave it, which stored results hold. */
  public static double lastLimit(Snapshot snapshot, int response) {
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

  private static String unimportant(long count, Response response, boolean cutsAtIgnoreBelow) {
    String factors = Noun.FACTOR.count(count);
    if (!response.hasThresholds()) {
      return TextMessages.get(
          count == 1 ? "summary.noEffect.one" : "summary.noEffect.many", factors, response.name());
    }
    String bound =
        cutsAtIgnoreBelow
            ? TextMessages.get(
                "summary.moreThan", EffectWords.size(response, response.ignoreBelow()))
            : TextMessages.get("summary.orMore", EffectWords.size(response, response.mustFind()));
    return TextMessages.get(
        count == 1 ? "summary.unimportant.one" : "summary.unimportant.many",
        factors,
        response.name(),
        bound);
  }

  private static String undecided(long count, Response response, double limit) {
    String factors = Noun.FACTOR.count(count);
    if (!Double.isFinite(limit)) {
      return TextMessages.get(
          count == 1 ? "summary.undecided.one" : "summary.undecided.many", factors);
    }
    return TextMessages.get(
        count == 1 ? "summary.limit.one" : "summary.limit.many",
        factors,
        EffectWords.size(response, limit));
  }
}
