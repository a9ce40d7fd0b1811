// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.List;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Group.State;
import org.shortlist.engine.internal.Axis;

/**
 * The effects of the tree's cells on one response. A cell that has been split or merged shows the
 * sum of what is now believed of its factors, so that the tree adds up. Its own last guess may come
 * from a step at which the fit had put an effect in the wrong place.
 */
final class GroupSums {
  private final ResponseTrack track;
  private final Axis axis;
  private final double[] means;
  private final double[] variances;

  /** Spreads each leaf's guess evenly over its factors; NaN where it has not been measured. */
  GroupSums(ResponseTrack track, Axis axis, List<WorkingGroup> leaves) {
    this.track = track;
    this.axis = axis;
    means = new double[axis.size()];
    variances = new double[axis.size()];
    for (WorkingGroup leaf : leaves) {
      GroupBelief guess = leaf.guess(track.index());
      boolean unmeasured = leaf.pairs() == 0 && leaf.parents().size() < 2;
      double mean = leaf.state() == State.IMPORTANT ? guess.estimate : guess.mean;
      for (int place : leaf.places()) {
        means[place] = unmeasured ? Double.NaN : mean / leaf.size();
        variances[place] = guess.variance / leaf.size();
      }
    }
  }

  /** A cell's effect in the direction of its signs. Only a single factor's interval is certain. */
  Effect of(WorkingGroup cell) {
    Effect on = cell.size() == 1 && cell.state() != State.MERGED ? single(cell) : sum(cell);
    double unit = track.response().mustFind();
    Effect scaled = new Effect(unit * on.estimate(), unit * on.lower(), unit * on.upper());
    return axis.orientation(cell.first(), track.index()) > 0 ? scaled : scaled.negated();
  }

  private Effect single(WorkingGroup cell) {
    return cell.pairs() == 0 ? Effect.UNKNOWN : track.interval(cell);
  }

  private Effect sum(WorkingGroup cell) {
    double mean = 0;
    double variance = 0;
    for (int place : cell.places()) {
      mean += means[place];
      variance += variances[place];
    }
    if (Double.isNaN(mean)) {
      if (cell.pairs() == 0) {
        return Effect.UNKNOWN;
      }
      mean = cell.guess(track.index()).mean;
      variance = cell.guess(track.index()).variance;
    }
    double margin = 2 * Math.sqrt(variance);
    return new Effect(mean, mean - margin, mean + margin);
  }
}
