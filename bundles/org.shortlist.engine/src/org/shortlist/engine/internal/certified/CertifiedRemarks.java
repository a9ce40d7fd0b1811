// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.ArrayList;
import java.util.List;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Group;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Verdict;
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
        options.familywise()
            ? "The chance that any factor no larger than ignore_below is called important is at"
                + " most %s, and the chance that any of must_find or more is called unimportant is"
                + " at most %s."
            : "A factor no larger than ignore_below is called important with a chance of at most"
                + " %s, and one of must_find or more is called unimportant with a chance of at most"
                + " %s.";
    return String.format(
        rates
            + " Both hold over the whole search, whenever it stops. Apart from a wrong verdict, each"
            + " end of an interval is wrong with a chance of at most %s. All this assumes that the"
            + " signs are right, that factors interact at most in pairs, and that the noise in the"
            + " difference of two runs is symmetric and does not depend on the factor's level.",
        Numerals.percent(options.alpha()),
        Numerals.percent(1 - options.power()),
        Numerals.percent(search.tracks().get(0).falseAlarm()));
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
      warnings.add(
          "The search gave up on the undecided factors, because many more runs than their noise"
              + " calls for brought no verdict. The noise may be very skewed, or the model far from"
              + " second order. Narrow the factors' ranges, or lengthen the runs.");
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
        "The noise is large against the gap between ignore_below and must_find: expect "
            + Numerals.number(200 * Math.rint(pairs / 100))
            + " more runs or so. Twice the gap, or runs four times as long, take a quarter.");
  }
}
