// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Method;
import org.shortlist.engine.Response;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Snapshot.Limit;
import org.shortlist.engine.Verdict;
import org.shortlist.engine.internal.Answers;
import org.shortlist.engine.internal.Findings;
import org.shortlist.engine.internal.Result;
import org.shortlist.engine.internal.Sparsity;
import org.shortlist.engine.internal.accounts.Normal;
import org.shortlist.engine.internal.robust.EffectForecast.Interaction;

/** Turns a search into a snapshot, in the responses' own units. */
final class RobustResult {
  /** The upper limit, and an interaction that is named, allow so many standard deviations. */
  private static final double DEVIATIONS = 2;

  /** An effect depends strongly on the others if it varies by this share of itself. */
  private static final double STRONG = 0.5;

  private final RobustSearch search;

  RobustResult(RobustSearch search) {
    this.search = search;
  }

  Snapshot of(Answers answers, List<Limit> limits) {
    Findings gathered = new Findings(search.problem(), search.axis());
    // Half of alpha for each end leaves room for what the errors overlook.
    double width = -Normal.quantile(search.problem().options().alpha() / 2);
    for (int place = 0; place < search.axis().size(); place++) {
      List<Verdict> verdicts = new ArrayList<>();
      List<Effect> effects = new ArrayList<>();
      for (ResponseInquiry inquiry : search.inquiries()) {
        verdicts.add(inquiry.verdict(place));
        effects.add(inquiry.hasForecast() ? effect(inquiry, place, width) : Effect.UNKNOWN);
      }
      gathered.set(place, verdicts, effects);
    }
    List<Finding> findings = gathered.toList();
    RobustRemarks remarks = new RobustRemarks(search, findings);
    List<String> warnings = remarks.warnings();
    answers.seedWarning().ifPresent(warnings::add);
    Sparsity.warning(findings).ifPresent(warnings::add);
    Waves waves = new Waves(search, findings);
    return new Result(
        search.problem(),
        Method.ROBUST,
        search.ending() != RobustSearch.Ending.NOT_YET,
        answers.count(),
        findings,
        waves.axis(),
        waves.groups(),
        limits,
        remarks.guarantee() + (answers.leftOut() > 0 ? " " + RobustRemarks.LEFT_OUT : ""),
        warnings,
        remarks.notes(answers.count()),
        search.inquiries().stream().map(RobustResult::response).toList(),
        search.ending() == RobustSearch.Ending.BORDERLINE
            ? OptionalInt.of((int) Math.ceil(search.runsToGo()))
            : OptionalInt.empty(),
        interacting());
  }

  private static Response response(ResponseInquiry inquiry) {
    Response response = inquiry.response();
    return response.relative() ? response.withThresholds(0, 0) : response;
  }

  /** The forecast, inside an interval that owes nothing to the factor's own prior. */
  private static Effect effect(ResponseInquiry inquiry, int place, double width) {
    double estimate = inquiry.forecast().means()[place];
    double centre = inquiry.estimates().centres()[place];
    double reach = width * inquiry.estimates().errors()[place];
    double bound =
        inquiry.verdict(place) == Verdict.UNIMPORTANT
            ? inquiry.mustFind()
            : Double.POSITIVE_INFINITY;
    double unit = inquiry.unit();
    return new Effect(
        estimate * unit,
        Math.min(estimate, Math.max(-bound, centre - reach)) * unit,
        Math.max(estimate, Math.min(bound, centre + reach)) * unit);
  }

  /** See {@link Limit}; empty until every response has a forecast. */
  Optional<List<Double>> limits() {
    List<Double> limits = new ArrayList<>();
    for (ResponseInquiry inquiry : search.inquiries()) {
      if (!inquiry.hasForecast()) {
        return Optional.empty();
      }
      double limit = 0;
      for (int place = 0; place < search.axis().size(); place++) {
        Verdict verdict = inquiry.verdict(place);
        double size = Math.abs(inquiry.forecast().means()[place]);
        double most = size + DEVIATIONS * Math.sqrt(inquiry.forecast().variances()[place]);
        if (verdict == Verdict.UNIMPORTANT) {
          limit = Math.max(limit, Math.max(size, Math.min(most, inquiry.mustFind())));
        } else if (verdict == Verdict.UNDECIDED) {
          limit = Math.max(limit, most);
        }
      }
      limits.add(limit * inquiry.unit());
    }
    return Optional.of(limits);
  }

  /** The rows whose effects vary much through the interactions that the forecast is sure of. */
  private List<Integer> interacting() {
    boolean[] strong = new boolean[search.axis().size()];
    for (ResponseInquiry inquiry : search.inquiries()) {
      double[] squares = new double[strong.length];
      for (Interaction term : inquiry.forecast().interactions()) {
        double square = term.mean() * term.mean();
        if (square > DEVIATIONS * DEVIATIONS * term.variance()) {
          squares[term.first()] += square;
          squares[term.second()] += square;
        }
      }
      for (int place = 0; place < strong.length; place++) {
        double size = Math.max(inquiry.ignoreBelow(), Math.abs(inquiry.forecast().means()[place]));
        strong[place] |= Math.sqrt(squares[place]) > STRONG * size;
      }
    }
    return IntStream.range(0, strong.length)
        .filter(place -> strong[place])
        .map(search.axis()::row)
        .sorted()
        .boxed()
        .toList();
  }
}
