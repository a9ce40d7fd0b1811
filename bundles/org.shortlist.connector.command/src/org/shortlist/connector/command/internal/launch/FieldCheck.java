// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.launch;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.template.Placeholder;
import org.shortlist.connector.command.internal.template.Template;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.Level;

/** Finds placeholders that would give the model another value than the study has. */
final class FieldCheck {
  /** The share of a factor's range that rounding may add or take away without a warning. */
  private static final double TOLERATED_ROUNDING = 0.01;

  private static final String LARGEST_SEED = Integer.toString(Integer.MAX_VALUE);
  private static final String WIDEN = CommandMessages.get("fieldCheck.widenOrChange");

  private FieldCheck() {}

  static void check(Command command, List<Fault> faults) {
    Map<String, Factor> factors = new HashMap<>();
    command.spec.factors().forEach(factor -> factors.put(factor.name(), factor));
    Set<Placeholder> places = new LinkedHashSet<>();
    command.texts().forEach(text -> places.addAll(text.placeholders()));
    for (Placeholder place : places) {
      if (factors.containsKey(place.name())) {
        fault(place, factors.get(place.name())).ifPresent(faults::add);
      } else if (place.name().equals(Command.SEED) && !place.holds(LARGEST_SEED)) {
        faults.add(
            CommandKeys.fault(
                CommandKeys.TEMPLATES,
                tooWide(place, LARGEST_SEED),
                CommandMessages.get("fieldCheck.widenForSeeds")));
      }
    }
    command.arguments.forEach(text -> warn(CommandKeys.COMMAND, text, faults));
    command.environment.values().forEach(text -> warn(CommandKeys.ENVIRONMENT, text, faults));
    for (TemplateFile file : command.templates) {
      for (Template.Doubt doubt : file.text().doubts()) {
        faults.add(
            Fault.inFile(file.source(), doubt.line(), doubt.message(), doubt.remedy()).asWarning());
      }
    }
  }

  private static void warn(String key, Template text, List<Fault> faults) {
    for (Template.Doubt doubt : text.doubts()) {
      faults.add(CommandKeys.fault(key, doubt.message(), doubt.remedy()).asWarning());
    }
  }

  /** The sentence for a value that its field does not hold. */
  static String tooWide(Placeholder place, String value) {
    return CommandMessages.get(
        "fieldCheck.tooNarrow", place.name(), Integer.toString(place.room()), value);
  }

  private static Optional<Fault> fault(Placeholder place, Factor factor) {
    String name = factor.name();
    Optional<Level> wide =
        Stream.concat(Stream.of(factor.low(), factor.high()), factor.base().stream())
            .filter(level -> !place.holds(level.text()))
            .findFirst();
    if (wide.isPresent()) {
      return Optional.of(Fault.atFactor(name, tooWide(place, wide.get().text()), WIDEN));
    }
    String low = place.write(factor.low().text()).strip();
    String high = place.write(factor.high().text()).strip();
    boolean asGiven = low.equals(factor.low().text()) && high.equals(factor.high().text());
    if (asGiven || factor.isDummy() || !factor.isNumber()) {
      return Optional.empty();
    }
    double written =
        Placeholder.valueOf(high).orElse(Double.NaN) - Placeholder.valueOf(low).orElse(Double.NaN);
    if (written == 0) {
      return Optional.of(
          Fault.atFactor(name, CommandMessages.get("fieldCheck.levelsAlike", name, low), WIDEN));
    }
    double range = factor.high().number() - factor.low().number();
    if (Math.abs(written / range - 1) > TOLERATED_ROUNDING) {
      return Optional.of(
          Fault.atFactor(name, CommandMessages.get("fieldCheck.rounded", name, low, high), WIDEN)
              .asWarning());
    }
    return Optional.empty();
  }
}
