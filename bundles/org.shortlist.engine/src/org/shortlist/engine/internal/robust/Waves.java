// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Group;
import org.shortlist.engine.Group.Span;
import org.shortlist.engine.Group.State;
import org.shortlist.engine.Verdict;

/**
 * The search as a tree. Verdicts come in waves, and each wave splits the open factors into those
 * found important, those still open and those cleared. On the axis they stand in that order, with
 * the earliest verdicts at the two ends.
 */
final class Waves {
  /** Verdicts that came close together share a wave, so that there are no more than this. */
  private static final int MOST_WAVES = 6;

  private final RobustSearch search;
  private final List<Finding> findings;
  private final int[] order;
  private final List<Group> groups = new ArrayList<>();

  Waves(RobustSearch search, List<Finding> findings) {
    this.search = search;
    this.findings = findings;
    order =
        IntStream.range(0, search.axis().size())
            .boxed()
            .sorted(Comparator.comparingLong(this::position))
            .mapToInt(place -> place)
            .toArray();
    if (order.length > 0) {
      grow();
    }
  }

  private long position(int place) {
    long earliness = (long) Integer.MAX_VALUE - search.decidedAt(place);
    return switch (search.verdict(place)) {
      case IMPORTANT -> -earliness;
      case UNDECIDED -> 0;
      case UNIMPORTANT -> earliness;
    };
  }

  private void grow() {
    int[] times =
        IntStream.of(order)
            .map(search::decidedAt)
            .filter(at -> at > 0)
            .distinct()
            .sorted()
            .toArray();
    int waves = Math.min(MOST_WAVES, times.length);
    int from = 0;
    int to = order.length;
    List<Integer> parent = List.of();
    int formedAt = 0;
    int depth = 0;
    while (depth < waves && to - from > 1) {
      parent = List.of(add(parent, depth, from, to, State.SPLIT, formedAt));
      depth++;
      formedAt = times[depth * times.length / waves - 1];
      for (; from < to && has(from, Verdict.IMPORTANT, formedAt); from++) {
        add(parent, depth, from, from + 1, State.IMPORTANT, formedAt);
      }
      int end = to;
      while (to > from && has(to - 1, Verdict.UNIMPORTANT, formedAt)) {
        to--;
      }
      if (to < end) {
        add(parent, depth, to, end, State.UNIMPORTANT, formedAt);
      }
    }
    if (from < to) {
      State state =
          switch (search.verdict(order[from])) {
            case IMPORTANT -> State.IMPORTANT;
            case UNIMPORTANT -> State.UNIMPORTANT;
            case UNDECIDED -> State.OPEN;
          };
      add(parent, depth, from, to, state, formedAt);
    }
  }

  private boolean has(int position, Verdict verdict, int runs) {
    return search.verdict(order[position]) == verdict && search.decidedAt(order[position]) <= runs;
  }

  private int add(List<Integer> parent, int depth, int from, int to, State state, int formedAt) {
    double evidence =
        switch (state) {
          case IMPORTANT -> 1;
          case UNIMPORTANT -> -1;
          case SPLIT, MERGED -> Double.NaN;
          case OPEN -> IntStream.range(from, to).mapToDouble(this::evidence).average().orElse(0);
        };
    groups.add(
        new Group(
            groups.size(),
            parent,
            depth,
            List.of(new Span(from, to)),
            state,
            effects(from, to),
            formedAt,
            search.blocks(),
            evidence));
    return groups.size() - 1;
  }

  private double evidence(int position) {
    return search.inquiries().stream()
        .mapToDouble(inquiry -> inquiry.evidence(order[position]))
        .max()
        .orElse(0);
  }

  /** Several factors are never measured as one, so they have no summed effect. */
  private List<Effect> effects(int from, int to) {
    int responses = search.inquiries().size();
    if (to - from > 1) {
      return Collections.nCopies(responses, Effect.UNKNOWN);
    }
    List<Effect> real = findings.get(search.axis().row(order[from])).effects();
    return IntStream.range(0, responses)
        .mapToObj(response -> search.axis().real(order[from], response, real.get(response)))
        .toList();
  }

  /** The table's rows in the tree's order. */
  List<Integer> axis() {
    return IntStream.of(order).map(search.axis()::row).boxed().toList();
  }

  List<Group> groups() {
    return groups;
  }
}
