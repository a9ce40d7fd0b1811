// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * Finds what a factor interacts with, by halving the way from the setting at which its change is
 * least to that at which it is most. The shortlist is tried first, since most partners are on it.
 */
final class PartnerSearch {
  private static final int MOST_PARTNERS = 3;

  /** A partner accounts for at least this share of the difference between the two settings. */
  private static final double LEAST_SHARE = 0.25;

  private final FactorExam exam;
  private final Trail trail;
  private final int keptSteps;

  /**
   * A factor on which another's change depends.
   *
   * @param setting one at which both act
   * @param levels the two levels at which it was seen
   */
  record Partner(int row, double[] setting, double[] levels) {}

  private record Span(int from, int to, double difference) {}

  PartnerSearch(Shortlist shortlist, FactorExam exam) {
    this.exam = exam;
    List<Integer> order =
        Stream.concat(shortlist.kept().stream(), shortlist.discarded().stream())
            .filter(row -> row != exam.row())
            .toList();
    this.trail = new Trail(exam.least().setting(), exam.most().setting(), order);
    this.keptSteps = (int) trail.rows().stream().filter(shortlist.kept()::contains).count();
  }

  /** The partners, strongest first; none if many factors each play a small part, or runs fail. */
  List<Partner> find() {
    List<Partner> partners = new ArrayList<>();
    PriorityQueue<Span> open =
        new PriorityQueue<>(Comparator.comparingDouble(span -> -span.difference()));
    double whole = exam.most().change() - exam.least().change();
    open.add(new Span(0, trail.rows().size(), whole));
    double least = Math.max(LEAST_SHARE * whole, 2 * exam.margin());
    while (!open.isEmpty() && partners.size() < MOST_PARTNERS) {
      Span span = open.remove();
      if (span.difference() < least || span.to() == span.from()) {
        break;
      }
      if (span.to() - span.from() == 1) {
        partners.add(partnerAt(span.from()));
        continue;
      }
      int middle =
          span.from() < keptSteps && keptSteps < span.to()
              ? keptSteps
              : (span.from() + span.to()) / 2;
      if (!exam.gauge().measure(exam.pair(trail.setting(middle)))) {
        continue;
      }
      double first = changeAt(middle) - changeAt(span.from());
      open.add(new Span(span.from(), middle, first));
      open.add(new Span(middle, span.to(), span.difference() - first));
    }
    return partners;
  }

  private double changeAt(int steps) {
    if (steps == 0) {
      return exam.least().change();
    }
    return exam.change(exam.gauge(), trail.setting(steps)).mean();
  }

  /** The partner is next looked at with the examined factor at the level further from centre. */
  private Partner partnerAt(int step) {
    int row = trail.rows().get(step);
    double[] setting = trail.setting(step);
    double[] own = exam.levels();
    setting[exam.row()] = -own[0] > own[1] ? own[0] : own[1];
    return new Partner(row, setting, new double[] {trail.start(row), trail.end(row)});
  }
}
