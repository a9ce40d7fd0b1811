// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.shortlist.connector.fmi.internal.worker.FmuJob;
import org.shortlist.connector.fmi.internal.worker.ValueSlot;
import org.shortlist.connector.fmi.internal.worker.ValueType;
import org.shortlist.engine.Level;

/**
 * A variable of an FMU, or one element of an array.
 *
 * @param index its place in its array, or 0
 * @param role how it can be set, if it can
 * @param starts the start values of its whole array, as a worker takes them; empty for none
 * @param items an enumeration's values by name
 */
record FmuVariable(
    String name,
    ValueSlot slot,
    int index,
    String causality,
    boolean continuous,
    Optional<FmuJob.Role> role,
    List<String> starts,
    double min,
    double max,
    Map<String, String> items,
    String unit,
    String description) {

  ValueType type() {
    return slot.type();
  }

  /** Equal for the names of one value. */
  List<Object> identity() {
    return List.of(slot, index);
  }

  Optional<String> start() {
    return index < starts.size() ? Optional.of(starts.get(index)) : Optional.empty();
  }

  /** A level as a worker takes it; empty if this type has no such value. */
  Optional<String> value(Level level) {
    String text = level.text();
    if (type() == ValueType.STRING) {
      return Optional.of(text);
    }
    if (type().isBoolean()) {
      return Optional.ofNullable(
          Map.of("true", "1", "1", "1", "false", "0", "0", "0").get(text.toLowerCase(Locale.ROOT)));
    }
    if (!items.isEmpty()) {
      return Optional.of(items.getOrDefault(text, text)).filter(items::containsValue);
    }
    return Optional.of(text)
        .filter(number -> level.isNumber() && (type().isReal() || level.isInteger()));
  }

  /** What its levels must be, to end a sentence. */
  String kind() {
    if (!items.isEmpty()) {
      return FmiMessages.get("fmuVariable.kind.choice", String.join(", ", items.keySet()));
    }
    return type().isBoolean()
        ? FmiMessages.get("fmuVariable.kind.boolean")
        : type().isReal()
            ? FmiMessages.get("fmuVariable.kind.number")
            : FmiMessages.get("fmuVariable.kind.integer");
  }
}
