package org.shortlist.engine.internal.certified;

import java.util.ArrayList;
import java.util.List;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Group;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Verdict;
import org.shortlist.engine.internal.Axis;
import org.shortlist.engine.internal.Words;

/** What a result says in words: its guarantee, and what the runs show of the assumptions. */
final class Remarks {
  private static final int MOST_WRONG_SIGNS = 10;

  /** A search that needs more pairs than this deserves a word about its thresholds. */
  private static final int LONG_SEARCH = 500;

  private final Problem problem;
  private final Search search;

  Remarks(Problem problem, Search search) {
    this.problem = problem;
    this.search = search;
  }

  String guarantee() {
    MethodOptions options = problem.options();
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
        Words.percent(options.alpha()),
        Words.percent(1 - options.power()),
        Words.percent(search.tracks().get(0).falseAlarm()));
  }

  List<String> warnings(List<Group> groups) {
    List<String> warnings = new ArrayList<>();
    for (Cell leaf : search.partition().leaves()) {
      for (Track track : search.tracks()) {
        Effect effect = groups.get(leaf.id()).effects().get(track.index());
        if (track.direction(leaf) != 0 && isAgainstSign(leaf, track, effect)) {
          warnings.add(wrongSign(leaf, track, effect));
        }
      }
    }
    if (warnings.size() > MOST_WRONG_SIGNS) {
      int more = warnings.size() - MOST_WRONG_SIGNS;
      warnings.subList(MOST_WRONG_SIGNS, warnings.size()).clear();
      warnings.add("More signs are wrong: " + more + " besides these.");
    }
    if (search.hasStalled()) {
      warnings.add(
          "The search gave up on the undecided factors, because many more runs than their noise"
              + " calls for brought no verdict. The noise may be very skewed, or the model far from"
              + " second order. Narrow the factors' ranges, or lengthen the runs.");
    }
    return warnings;
  }

  /** Whether a single factor's effect is surely negative, and too large to be harmless. */
  private static boolean isAgainstSign(Cell leaf, Track track, Effect oriented) {
    if (leaf.size() > 1 || !(oriented.estimate() < -track.response().ignoreBelow() / 2)) {
      return false;
    }
    double error =
        Math.sqrt(leaf.guess(track.index()).estimateVariance) * track.response().mustFind();
    return track.certificate().verdict(leaf.first()) == Verdict.IMPORTANT
        || (oriented.upper() < 0 && oriented.estimate() < -4 * error);
  }

  private String wrongSign(Cell single, Track track, Effect oriented) {
    Axis axis = search.axis();
    double real = axis.real(single.first(), track.index(), oriented).estimate();
    return String.format(
        "The sign of %s is wrong: from low to high it %s %s by %s. It may have hidden other"
            + " factors in its groups, so change its sign to %s and run again.",
        axis.factor(single.first()).name(),
        real > 0 ? "raises" : "lowers",
        track.response().name(),
        Words.number(Math.abs(real)),
        real > 0 ? "+" : "-");
  }

  /** A note on the runs still to come, if they are many. */
  List<String> outlook(int runs) {
    double pairs = search.horizon();
    if (pairs < LONG_SEARCH || runs < 20) {
      return List.of();
    }
    return List.of(
        "The noise is large against the gap between ignore_below and must_find: expect "
            + Words.number(200 * Math.rint(pairs / 100))
            + " more runs or so. Twice the gap, or runs four times as long, take a quarter.");
  }
}
