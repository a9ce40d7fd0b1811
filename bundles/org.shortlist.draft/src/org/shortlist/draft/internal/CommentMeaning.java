// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the comment beside a number, or the heading above it, says of it. */
final class CommentMeaning {
  /** A rate may be given per time step, and a crop has a tolerance of its own. */
  private static final List<Map.Entry<Omission, Pattern>> ANY_NUMBER =
      List.of(
          rule(
              Omission.SOLVER,
              "\\b(solver|convergence|multi-?grid|runge.kutta|(error|relative|absolute|numerical) (tolerance|accuracy)|under-?relaxation|time.?stepping)\\b|^([\\w()]+ ){0,2}(?<!per |each |in a )(time.?step|grid spacing)\\b"),
          rule(
              Omission.REPORT,
              "^(\\w+ ){0,2}(interval|frequency|period|time) (between|of|for|at which|to) (\\w+ )?(saves|saving|writing|printing|outputs|dumps|snapshots|checkpoints|restart files?)\\b"),
          rule(
              Omission.DATE,
              "^(the )?((start|end|stop|final|total) time|duration|length) of (the )?(\\w+ )?(simulation|run)\\b(?!-)|^(the )?(total )?simulation (time|length|duration)\\b"),
          rule(Omission.GEOMETRY, "^(\\w+ ){0,2}(latitude|longitude) of\\b"),
          rule(Omission.IDENTIFIER, "^(\\w+ ){0,2}version\\b"),
          rule(Omission.STRUCTURE, "^(dummy|not used|unused|obsolete|deprecated)\\b"));

  private static final List<Map.Entry<Omission, Pattern>> WHOLE_NUMBER =
      List.of(
          rule(Omission.COUNT, "^(\\w+ ){0,2}(number|no\\.|#) of"),
          rule(
              Omission.SWITCH,
              "\\b((flag|switch|type|index|option|method|model?)\\b|if [01]|[01] ?[=:] ?[a-z])"));

  /** An output stage is a part of a model, so output must stand with nothing but its like. */
  private static final List<Map.Entry<Omission, Pattern>> HEADINGS =
      List.of(
          rule(
              Omission.SOLVER,
              "\\b(solver|numerical|numerics|convergence|multi-?grid|integrator|time.?stepping|discreti[sz]ation|parallel(i[sz]ation))\\b"),
          rule(
              Omission.REPORT,
              "^(\\W*+(input|and|file|screen))*+\\W*+(outputs?|logging|diagnostics?|plots?|plotting|visuali[sz]ation)(\\W++(control|options?|settings?|files?|information|frequency))*+\\W*+$"));

  private CommentMeaning() {}

  private static Map.Entry<Omission, Pattern> rule(Omission omission, String regex) {
    return Map.entry(omission, Pattern.compile(regex, Pattern.CASE_INSENSITIVE));
  }

  /** Why a number with this comment is no parameter. */
  static Optional<Omission> ofRemark(String remark) {
    return first(ANY_NUMBER, remark);
  }

  /** Why a whole number with this comment is none. */
  static Optional<Omission> ofWholeNumber(String remark) {
    return first(WHOLE_NUMBER, remark);
  }

  /** Why no number under this heading is one. */
  static Optional<Omission> ofHeading(String heading) {
    return first(HEADINGS, heading);
  }

  private static Optional<Omission> first(List<Map.Entry<Omission, Pattern>> rules, String text) {
    return text.isEmpty()
        ? Optional.empty()
        : rules.stream()
            .filter(rule -> rule.getValue().matcher(text).find())
            .map(Map.Entry::getKey)
            .findFirst();
  }
}
