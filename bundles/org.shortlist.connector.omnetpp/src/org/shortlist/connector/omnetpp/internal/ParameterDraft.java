// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.omnetpp.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;
import org.shortlist.engine.Sign;
import org.shortlist.engine.connector.DraftFactors;
import org.shortlist.engine.connector.DraftOptions;

/** Turns the numbers in a configuration's parameters into factors. */
final class ParameterDraft {
  private static final Pattern DECLARATION = Pattern.compile("\\b(int|double)\\s+(\\w+)");
  private static final Pattern DEFAULT =
      Pattern.compile(
          "\\b(\\w+)\\s*(?:@\\w+(?:\\[\\w*])?(?:\\([^)]*\\))?\\s*)*=\\s*default\\(([^)]*)");
  private static final Pattern COUNTING =
      Pattern.compile(
          "\\b(int|intuniform\\w*|intrand|binomial|negbinomial|erlang_k|chi_square|student_t)\\s*\\(|[<>=%?]");
  private static final Pattern DISPLAY =
      Pattern.compile("(?i).*(animation|display|visuali[sz]er|osg).*");

  private final DraftOptions options;
  private final Set<String> integers = new HashSet<>();
  private final Set<String> reals = new HashSet<>();

  /**
   * Whether a name's default is always a number. The record of a draw or a formula looks like one.
   */
  private final Map<String, Boolean> plainDefault = new HashMap<>();

  private final List<Candidate> candidates = new ArrayList<>();

  /** A factor, and whether its value comes from a NED file rather than the ini. */
  private record Candidate(Factor factor, Level usual, boolean fromNed) {}

  /** Only the NED files tell an integer from a real number. */
  ParameterDraft(List<Path> nedFiles, DraftOptions options) {
    this.options = options;
    for (Path file : nedFiles) {
      String text =
          OppProject.lines(file)
              .map(line -> line.replaceFirst("//.*", ""))
              .collect(Collectors.joining("\n"));
      DECLARATION
          .matcher(text)
          .results()
          .forEach(one -> (one.group(1).equals("int") ? integers : reals).add(one.group(2)));
      DEFAULT
          .matcher(text)
          .results()
          .forEach(
              one ->
                  plainDefault.merge(
                      one.group(1), Quantity.parse(one.group(2)).isPresent(), Boolean::logicalAnd));
    }
  }

  /** Adds the ini's entries, and then the parameters that no entry matches. */
  void add(Map<String, String> entries, Map<String, String> recorded) {
    List<KeyPattern> keys = new ArrayList<>();
    entries.forEach(
        (key, value) -> {
          if (KeyPattern.isParameter(key)) {
            keys.add(new KeyPattern(key));
            add(key, value, false);
          }
        });
    Map<String, Set<String>> defaults = new LinkedHashMap<>();
    recorded.forEach(
        (path, value) -> {
          if (plainDefault.getOrDefault(KeyPattern.leaf(path), false)) {
            // A key for a whole vector would overrule a line for one of its modules.
            defaults
                .computeIfAbsent(KeyPattern.anyIndex(path), key -> new HashSet<>())
                .add(keys.stream().anyMatch(key -> key.matches(path)) ? "" : value);
          }
        });
    defaults.forEach(
        (key, values) -> {
          if (values.size() == 1) {
            add(key, values.iterator().next(), true);
          }
        });
  }

  private void add(String key, String value, boolean fromNed) {
    NedExpression expression = NedExpression.parse(value);
    int count =
        value.contains("${") || value.contains(NedExpression.LEVEL)
            ? 0
            : expression.numbers().size();
    if (value.matches("true|false") && !fromNed) {
      candidates.add(
          new Candidate(
              named(key, 0, 1, Factor.of(key, new Level("false"), new Level("true"))),
              new Level(value),
              false));
    }
    for (int i = 0; i < count; i++) {
      Level written = new Level(expression.numbers().get(i));
      if (Double.isFinite(written.number())) {
        Level usual =
            written.isInteger() && counts(KeyPattern.leaf(key), value, expression.unit(i))
                ? written
                : Level.of(written.number());
        boolean share = !usual.isInteger() && expression.unit(i).isEmpty() && usual.number() <= 1;
        Factor range =
            new DraftFactors(options)
                .around(key, usual, Double.NEGATIVE_INFINITY, share ? 1 : Double.POSITIVE_INFINITY);
        Factor factor =
            named(key, i, count, range).withAttribute(OmnetppConnector.UNIT, expression.unit(i));
        candidates.add(
            new Candidate(
                Quantity.parse(value).isPresent()
                    ? factor
                    : factor.withAttribute(
                        OmnetppConnector.EXPRESSION,
                        expression.with(i, NedExpression.LEVEL).toString()),
                usual,
                fromNed));
      }
    }
  }

  /**
   * A key is its factor's name, unless it has several numbers, or braces, which no name may have.
   */
  private static Factor named(String key, int index, int count, Factor range) {
    String name = key.replace('{', '(').replace('}', ')') + (count > 1 ? "#" + (index + 1) : "");
    Factor factor = Factor.of(name, range.low(), range.high()).withSign(Sign.UNKNOWN);
    factor = range.base().map(factor::withBase).orElse(factor);
    return name.equals(key) ? factor : factor.withAttribute(OmnetppConnector.PARAMETER, key);
  }

  private boolean counts(String parameter, String value, String unit) {
    boolean declared = integers.contains(parameter) || reals.contains(parameter);
    return COUNTING.matcher(value).find()
        || (declared ? integers.contains(parameter) : unit.matches("|b|B"));
  }

  /** Those that would be proposed if they reach the model. */
  List<Factor> likely() {
    return sorted(Optional.of(Set.of()))
        .proposal(Map.of(), "", Map.of(), true, List.of())
        .factors();
  }

  /** Sorts them, given the keys that did not reach the model in a trial; empty without a trial. */
  DraftFactors sorted(Optional<Set<String>> unreached) {
    DraftFactors factors = new DraftFactors(options);
    for (Candidate one : candidates) {
      String key = ParameterLines.key(one.factor());
      if (unreached.filter(keys -> keys.contains(key)).isPresent()) {
        if (!one.fromNed()) {
          factors.leaveOut(one.factor(), OmnetppMessages.get("parameterDraft.leftOut.unused"));
        }
      } else if (!one.usual().isNumber()) {
        factors.leaveOut(one.factor(), OmnetppMessages.get("parameterDraft.leftOut.switch"));
      } else if (DISPLAY.matcher(key).matches()) {
        factors.leaveOut(one.factor(), OmnetppMessages.get("parameterDraft.leftOut.display"));
      } else if (one.usual().number() == -1) {
        factors.leaveOut(one.factor(), OmnetppMessages.get("parameterDraft.leftOut.minusOne"));
      } else if (one.fromNed() && unreached.isEmpty()) {
        factors.leaveOut(one.factor(), OmnetppMessages.get("parameterDraft.leftOut.untried"));
      } else {
        factors.add(one.factor(), one.usual());
      }
    }
    return factors;
  }
}
