// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.omnetpp.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.Level;

/**
 * The lines that set a study's factors. A factor whose key the ini has takes that line's place, so
 * a narrower line above it still wins. Other factors come first, in the table's order.
 */
final class ParameterLines {
  private final Map<String, List<Factor>> factors = new LinkedHashMap<>();

  /** Every key in order of priority, with the ini's entry if no factor sets it. */
  private final Map<String, Optional<OppIni.Entry>> order = new LinkedHashMap<>();

  /** For each key whose values cannot be compared, the first value given and what was recorded. */
  private final Map<String, Map.Entry<String, List<String>>> firstSeen = new HashMap<>();

  ParameterLines(List<Factor> all, List<OppIni.Entry> entries) {
    all.forEach(
        factor -> factors.computeIfAbsent(key(factor), key -> new ArrayList<>()).add(factor));
    Set<String> inIni = entries.stream().map(OppIni.Entry::key).collect(Collectors.toSet());
    factors.keySet().stream()
        .filter(key -> !inIni.contains(key))
        .forEach(key -> order.put(key, Optional.empty()));
    Set<String> leavesToCome = new HashSet<>();
    Deque<OppIni.Entry> needed = new ArrayDeque<>();
    for (int i = entries.size() - 1; i >= 0; i--) {
      OppIni.Entry entry = entries.get(i);
      // The same key further down is hidden by the first, and needs no line above it repeated.
      if (factors.containsKey(entry.key())
          && entries.subList(0, i).stream().noneMatch(above -> above.key().equals(entry.key()))) {
        leavesToCome.add(KeyPattern.leaf(entry.key()));
        needed.addFirst(entry);
      } else if (KeyPattern.isParameter(entry.key())
          && leavesToCome.stream().anyMatch(leaf -> KeyPattern.mayOverlap(leaf, entry.key()))) {
        needed.addFirst(entry);
      }
    }
    needed.forEach(
        entry ->
            order.putIfAbsent(
                entry.key(), Optional.of(entry).filter(one -> !factors.containsKey(one.key()))));
  }

  static String key(Factor factor) {
    String parameter = factor.attribute(OmnetppConnector.PARAMETER).strip();
    return parameter.isEmpty() ? factor.name() : parameter;
  }

  private static NedExpression expression(Factor factor) {
    String text = factor.attribute(OmnetppConnector.EXPRESSION).strip();
    return NedExpression.parse(
        text.isEmpty()
            ? NedExpression.LEVEL + factor.attribute(OmnetppConnector.UNIT).strip()
            : text);
  }

  List<Fault> faults() {
    List<Fault> faults = new ArrayList<>();
    factors.forEach(
        (key, sharing) -> {
          Set<Integer> places = new HashSet<>();
          for (Factor factor : sharing) {
            NedExpression expression = expression(factor);
            int place = expression.numbers().indexOf(NedExpression.LEVEL);
            String unit = factor.attribute(OmnetppConnector.UNIT).strip();
            if (!KeyPattern.isParameter(key) || !key.matches("[^\\s=#]+")) {
              faults.add(
                  Fault.atFactor(
                      factor.name(),
                      OmnetppMessages.get("parameterLines.badKey", key),
                      OmnetppMessages.get("parameterLines.badKey.remedy")));
            } else if (place < 0
                || place != expression.numbers().lastIndexOf(NedExpression.LEVEL)) {
              faults.add(
                  Fault.atFactor(
                      factor.name(),
                      OmnetppMessages.get("parameterLines.noPlace"),
                      OmnetppMessages.get("parameterLines.noPlace.remedy")));
            } else if (!unit.isEmpty() && !unit.equals(expression.unit(place))) {
              faults.add(
                  Fault.atFactor(
                      factor.name(),
                      OmnetppMessages.get("parameterLines.otherUnit", unit, expression),
                      OmnetppMessages.get("parameterLines.otherUnit.remedy")));
            } else if (!places.add(place)
                || !expression.pieces().equals(expression(sharing.get(0)).pieces())) {
              faults.add(
                  Fault.atFactor(
                      factor.name(),
                      OmnetppMessages.get("parameterLines.sharedKey", sharing.get(0).name(), key),
                      OmnetppMessages.get("parameterLines.sharedKey.remedy")));
            }
          }
        });
    order.values().stream()
        .flatMap(Optional::stream)
        .filter(entry -> entry.value().contains("${"))
        .forEach(
            entry ->
                faults.add(
                    Fault.inFile(
                        entry.file(),
                        entry.line(),
                        OmnetppMessages.get("parameterLines.iterationFirst"),
                        OmnetppMessages.get("parameterLines.iterationFirst.remedy", entry.key()))));
    return faults;
  }

  /** Each key's value in a run, in order of priority. */
  Map<String, String> values(Map<String, Level> levels) {
    Map<String, String> values = new LinkedHashMap<>();
    order.forEach(
        (key, entry) ->
            values.put(key, entry.map(OppIni.Entry::value).orElseGet(() -> value(key, levels))));
    return values;
  }

  private String value(String key, Map<String, Level> levels) {
    List<Factor> sharing = factors.getOrDefault(key, List.of());
    NedExpression value = expression(sharing.get(0));
    for (Factor factor : sharing) {
      value =
          value.with(
              expression(factor).numbers().indexOf(NedExpression.LEVEL),
              levels.getOrDefault(factor.name(), factor.low()).text());
    }
    return value.toString();
  }

  /**
   * Holds a run's values against the parameters that OMNeT++ recorded, since it ignores a line that
   * matches nothing, or that a NED file overrules.
   *
   * @return a sentence for each key that did not reach the model
   */
  Map<String, String> unreached(
      Map<String, String> values, Map<String, String> recorded, Consumer<String> warnings) {
    Map<String, String> unreached = new LinkedHashMap<>();
    Map<String, Set<String>> unclaimed = new HashMap<>();
    recorded
        .keySet()
        .forEach(
            path ->
                unclaimed
                    .computeIfAbsent(
                        path.substring(path.lastIndexOf('.') + 1), leaf -> new LinkedHashSet<>())
                    .add(path));
    values.forEach(
        (key, value) -> {
          KeyPattern pattern = new KeyPattern(key);
          String leaf = KeyPattern.leaf(key);
          List<String> held = new ArrayList<>();
          for (Set<String> paths :
              leaf.matches("\\w+")
                  ? List.of(unclaimed.getOrDefault(leaf, new HashSet<>()))
                  : unclaimed.values()) {
            paths.removeIf(path -> pattern.matches(path) && held.add(recorded.get(path)));
          }
          if (factors.containsKey(key)) {
            whyUnreached(key, value, held, warnings)
                .ifPresent(sentence -> unreached.put(key, sentence));
          }
        });
    return unreached;
  }

  private Optional<String> whyUnreached(
      String key, String value, List<String> held, Consumer<String> warnings) {
    if (held.isEmpty()) {
      return Optional.of(OmnetppMessages.get("parameterLines.noMatch", key));
    }
    NedExpression given = NedExpression.parse(value);
    List<Optional<Boolean>> verdicts = held.stream().distinct().map(given::isRecordedAs).toList();
    if (verdicts.stream().allMatch(Optional.of(false)::equals)) {
      return Optional.of(
          OmnetppMessages.get("parameterLines.notReceived", key, value, held.get(0)));
    }
    Map.Entry<String, List<String>> first =
        firstSeen.computeIfAbsent(key, any -> Map.entry(value, held));
    if (!verdicts.contains(Optional.of(true))
        && !first.getKey().equals(value)
        && first.getValue().equals(held)) {
      warnings.accept(OmnetppMessages.get("parameterLines.sameValue", key));
    }
    return Optional.empty();
  }
}
