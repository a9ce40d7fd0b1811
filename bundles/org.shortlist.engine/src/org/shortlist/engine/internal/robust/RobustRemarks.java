// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import java.util.ArrayList;
import java.util.List;
import org.shortlist.engine.Finding;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Verdict;
import org.shortlist.engine.internal.EngineMessages;
import org.shortlist.engine.internal.Numerals;

/** What a result says in words: its guarantee, its doubts, and what else is worth knowing. */
final class RobustRemarks {
  /** What the guarantee gains once a failed run has been left out. */
  static final String LEFT_OUT = EngineMessages.get("robustRemarks.leftOut");

  /** A search that needs more runs than this deserves a word about its thresholds. */
  private static final int LONG_SEARCH = 1000;

  /** The runs to go are told in hundreds. */
  private static final int ROUNDING = 100;

  private static final int MOST_NAMED = 10;

  private final RobustSearch search;
  private final List<Finding> findings;

  RobustRemarks(RobustSearch search, List<Finding> findings) {
    this.search = search;
    this.findings = findings;
  }

  String guarantee() {
    MethodOptions options = search.problem().options();
    String rates =
        EngineMessages.get(
            options.familywise() ? "robustRemarks.rates.familywise" : "robustRemarks.rates.each",
            Numerals.percent(options.alpha()),
            Numerals.percent(1 - options.power()));
    String proof =
        EngineMessages.get(
            search.problem().randomness() == Randomness.NONE
                ? "robustRemarks.proof.exact"
                : "robustRemarks.proof.noisy");
    return EngineMessages.get(
        "robustRemarks.guarantee", rates, proof, Numerals.percent(1 - 2 * options.alpha()));
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (ResponseInquiry inquiry : search.inquiries()) {
      if (inquiry.lacksLargestEffect()) {
        warnings.add(
            EngineMessages.get("robustRemarks.noLargestEffect", inquiry.response().name()));
      }
    }
    if (search.ending() == RobustSearch.Ending.GAVE_UP && warnings.isEmpty()) {
      warnings.add(EngineMessages.get("robustRemarks.gaveUp"));
    }
    for (ResponseInquiry inquiry : search.inquiries()) {
      if (inquiry.hasForecast() && inquiry.estimates().wildRows() > 0) {
        warnings.add(EngineMessages.get("robustRemarks.wildRuns", inquiry.response().name()));
      }
    }
    return warnings;
  }

  List<String> notes(int runs) {
    List<String> notes = new ArrayList<>();
    for (int index = 0; index < search.inquiries().size(); index++) {
      wrongSigns(index, notes);
    }
    // Early on, the forecasts improve too fast for the runs to go to mean much.
    if (search.ending() == RobustSearch.Ending.NOT_YET
        && search.runsToGo() > LONG_SEARCH
        && runs > Math.max(ROUNDING, search.axis().size())) {
      notes.add(
          EngineMessages.get(
              "robustRemarks.noisy",
              Numerals.number(ROUNDING * Math.rint(search.runsToGo() / ROUNDING))));
    }
    return notes;
  }

  private void wrongSigns(int index, List<String> notes) {
    ResponseInquiry inquiry = search.inquiries().get(index);
    List<String> names = new ArrayList<>();
    for (int place = 0; place < search.axis().size(); place++) {
      Finding finding = findings.get(search.axis().row(place));
      if (finding.verdicts().get(index) == Verdict.IMPORTANT
          && inquiry.hints().sign(place) * finding.effects().get(index).estimate() < 0) {
        names.add(finding.factor().name());
      }
    }
    if (!names.isEmpty()) {
      notes.add(
          EngineMessages.get(
                  names.size() > MOST_NAMED
                      ? "robustRemarks.againstSigns.many"
                      : "robustRemarks.againstSigns",
                  inquiry.response().name(),
                  String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size()))))
              + " "
              + EngineMessages.get("robustRemarks.againstSigns.harmless"));
    }
  }
}
