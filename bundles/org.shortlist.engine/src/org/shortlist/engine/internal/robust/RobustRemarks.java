// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import java.util.ArrayList;
import java.util.List;
import org.shortlist.engine.Finding;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Verdict;
import org.shortlist.engine.internal.Numerals;

/** What a result says in words: its guarantee, its doubts, and what else is worth knowing. */
final class RobustRemarks {
  /** What the guarantee gains once a failed run has been left out. */
  static final String LEFT_OUT =
      "Since failed runs were left out, all this holds only for factors that have no part in the failures.";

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
        options.familywise()
            ? "The chance that any factor small enough to ignore is called important is at most %s,"
                + " and the chance that any that must be found is called unimportant is at most %s."
            : "A factor small enough to ignore is called important with a chance of at most %s, and"
                + " one that must be found is called unimportant with a chance of at most %s.";
    return String.format(
        "An effect is the change from low to high, averaged over the other factors' lows and"
            + " highs. "
            + rates
            + " Both hold whenever the search stops, and need no signs. They are proven for a"
            + " factor that is that small, or that large in one direction, wherever the others"
            + " stand%s; for the average they are approximate, and an effect that acts only rarely"
            + " can be missed. Each interval is an estimate, meant to hold the effect %s of the"
            + " time.",
        Numerals.percent(options.alpha()),
        Numerals.percent(1 - options.power()),
        search.problem().randomness() == Randomness.NONE
            ? ""
            : ", in noise that does not depend on its level",
        Numerals.percent(1 - 2 * options.alpha()));
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (ResponseInquiry inquiry : search.inquiries()) {
      if (inquiry.lacksLargestEffect()) {
        warnings.add(
            "No effect on "
                + inquiry.response().name()
                + " stands out, so there is no largest effect to take a share of, and no factor"
                + " has a verdict for it. Say in its own units how large a change can be ignored.");
      }
    }
    if (search.ending() == RobustSearch.Ending.GAVE_UP && warnings.isEmpty()) {
      warnings.add(
          "The search gave up on the undecided factors, because no reasonable number of runs would"
              + " settle them. The output may be wild or jump. Narrow the factors' ranges, widen the"
              + " gap between the thresholds, or lengthen the runs.");
    }
    for (ResponseInquiry inquiry : search.inquiries()) {
      if (inquiry.hasForecast() && inquiry.estimates().wildRows() > 0) {
        warnings.add(
            "Some runs gave a wild "
                + inquiry.response().name()
                + ", far from what the effects explain, and counted for less. If that is the"
                + " model's code for failure, let such runs fail. If it is real, a factor that acts only"
                + " in those runs may have been missed.");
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
          "The unexplained variation is large against the gap between the thresholds: expect up to "
              + Numerals.number(ROUNDING * Math.rint(search.runsToGo() / ROUNDING))
              + " more runs. Twice the gap takes a quarter.");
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
          "The effect on "
              + inquiry.response().name()
              + " goes against the given sign for "
              + String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
              + (names.size() > MOST_NAMED ? " and others" : "")
              + ". No verdict rests on the signs.");
    }
  }
}
