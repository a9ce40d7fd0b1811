// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.Level;

/** All the inputs of a simulation. A study may vary any of them. */
public final class SimulationInputs {
  private final Map<String, SimulationInput> byName = new LinkedHashMap<>();

  /** Takes inputs with distinct names. */
  public SimulationInputs(List<SimulationInput> inputs) {
    inputs.forEach(input -> byName.put(input.name(), input));
  }

  /** Every input's value in a run: its level if it is a factor, else its usual value. */
  Map<String, Double> values(Map<String, Level> levels) {
    Map<String, Double> values = new LinkedHashMap<>();
    byName.forEach(
        (name, input) ->
            values.put(name, levels.containsKey(name) ? levels.get(name).number() : input.usual()));
    return values;
  }

  /**
   * Finds levels out of range, and factors that would pass for unimportant as nothing reads them.
   */
  List<Fault> check(List<Factor> factors) {
    List<Fault> faults = new ArrayList<>();
    for (Factor factor : factors) {
      if (byName.containsKey(factor.name())) {
        SimulationInput input = byName.get(factor.name());
        Stream.concat(Stream.of(factor.low(), factor.high()), factor.base().stream())
            .filter(level -> !input.admits(level))
            .findFirst()
            .ifPresent(level -> faults.add(outOfRange(input, level)));
      } else if (!factor.isDummy()) {
        faults.add(
            Fault.atFactor(
                factor.name(),
                ExamplesMessages.get("simulationInputs.noInput", factor.name()),
                ExamplesMessages.get("simulationInputs.noInput.remedy")));
      }
    }
    return faults;
  }

  private static Fault outOfRange(SimulationInput input, Level level) {
    return Fault.atFactor(
        input.name(),
        ExamplesMessages.get("simulationInputs.badLevel", input.name(), level),
        ExamplesMessages.get(
            input.whole()
                ? "simulationInputs.badLevel.giveWholeNumber"
                : "simulationInputs.badLevel.giveNumber",
            plain(input.least()),
            plain(input.most())));
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
