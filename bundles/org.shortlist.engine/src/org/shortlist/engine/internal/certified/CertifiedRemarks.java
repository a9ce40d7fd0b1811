// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.ArrayList;
import java.util.List;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Group;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Verdict;
import org.shortlist.engine.internal.EngineMessages;
import org.shortlist.engine.internal.Numerals;
import org.shortlist.engine.internal.SignWarnings;

/** What a result says in words: its guarantee, and what the runs show of the assumptions. */
final class CertifiedRemarks {
  /** A search that needs more pairs than this deserves a word about its thresholds. */
  private static final int LONG_SEARCH = 500;

  private final CertifiedSearch search;

  CertifiedRemarks(CertifiedSearch search) {
    this.search = search;
  }

  String guarantee() {
    MethodOptions options = search.problem().options();
    String rates =
        EngineMessages.get(
            options.familywise()
                ? "certifiedRemarks.rates.familywise"
                : "certifiedRemarks.rates.each",
            Numerals.percent(options.alpha()),
            Numerals.percent(1 - options.power()));
    return EngineMessages.get(
        "certifiedRemarks.guarantee", rates, Numerals.percent(search.tracks().get(0).falseAlarm()));
  }

  List<String> warnings(List<Group> groups) {
    List<String> wrongSigns = new ArrayList<>();
    for (WorkingGroup leaf : search.partition().leaves()) {
      for (ResponseTrack track : search.tracks()) {
        Effect effect = groups.get(leaf.id()).effects().get(track.index());
        if (track.direction(leaf) != 0 && isAgainstSign(leaf, track, effect)) {
          wrongSigns.add(
              SignWarnings.ofFactor(
                  search.problem(), search.axis(), leaf.first(), track.index(), effect.estimate()));
        }
      }
    }
    List<String> warnings = new ArrayList<>(SignWarnings.abridged(wrongSigns));
    if (search.hasStalled()) {
      warnings.add(EngineMessages.get("certifiedRemarks.gaveUp"));
    }
    return warnings;
  }

  /** Whether a single factor's effect is surely negative, and too large to be harmless. */
  private static boolean isAgainstSign(WorkingGroup leaf, ResponseTrack track, Effect oriented) {
    if (leaf.size() > 1 || !(oriented.estimate() < -track.response().ignoreBelow() / 2)) {
      return false;
    }
    double error =
        Math.sqrt(leaf.guess(track.index()).estimateVariance) * track.response().mustFind();
    return track.certificate().verdict(leaf.first()) == Verdict.IMPORTANT
        || (oriented.upper() < 0 && oriented.estimate() < -4 * error);
  }

  /** A note on the runs still to come, if they are many. */
  List<String> outlook(int runs) {
    double pairs = search.horizon();
    if (pairs < LONG_SEARCH || runs < 20) {
      return List.of();
    }
    return List.of(
        EngineMessages.get(
            "certifiedRemarks.noisy", Numerals.number(200 * Math.rint(pairs / 100))));
  }
}
