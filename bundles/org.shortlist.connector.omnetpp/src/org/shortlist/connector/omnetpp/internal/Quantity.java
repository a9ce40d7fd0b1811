// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.omnetpp.internal;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number with a unit of OMNeT++'s, or with none. */
record Quantity(double number, String unit) {
  /** A scalar file gives parameters to six digits. */
  private static final double TOLERANCE = 1e-5;

  private static final Pattern FORM =
      Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)\\s*([A-Za-z]*)");
  private static final Pattern PREFIXED =
      Pattern.compile("(|[afpnumckMGT]|[KMGT]i)(s|m|bps|b|B|W|Hz|g|J|V|A|Ohm|F|C|N|mps)");
  private static final Map<String, Double> PREFIXES =
      Map.ofEntries(
          Map.entry("", 1.0),
          Map.entry("a", 1e-18),
          Map.entry("f", 1e-15),
          Map.entry("p", 1e-12),
          Map.entry("n", 1e-9),
          Map.entry("u", 1e-6),
          Map.entry("m", 1e-3),
          Map.entry("c", 1e-2),
          Map.entry("k", 1e3),
          Map.entry("M", 1e6),
          Map.entry("G", 1e9),
          Map.entry("T", 1e12),
          Map.entry("Ki", 0x1p10),
          Map.entry("Mi", 0x1p20),
          Map.entry("Gi", 0x1p30),
          Map.entry("Ti", 0x1p40));
  private static final Map<String, Quantity> MULTIPLES =
      Map.of(
          "min",
          new Quantity(60, "s"),
          "h",
          new Quantity(3600, "s"),
          "d",
          new Quantity(86_400, "s"),
          "B",
          new Quantity(Byte.SIZE, "b"));

  static Optional<Quantity> parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    return form.matches()
        ? Optional.of(new Quantity(Double.parseDouble(form.group(1)), form.group(2)))
        : Optional.empty();
  }

  /** Whether the two are the same amount; empty if their units cannot be converted here. */
  Optional<Boolean> sameAs(Quantity other) {
    Quantity first = inBaseUnit();
    Quantity second = other.inBaseUnit();
    return first.unit.equals(second.unit)
        ? Optional.of(Math.abs(first.number - second.number) <= TOLERANCE * Math.abs(first.number))
        : Optional.empty();
  }

  private Quantity inBaseUnit() {
    Matcher parts = PREFIXED.matcher(unit);
    Quantity plain =
        parts.matches()
            ? new Quantity(number * PREFIXES.getOrDefault(parts.group(1), 1.0), parts.group(2))
            : this;
    Quantity multiple = MULTIPLES.getOrDefault(plain.unit, new Quantity(1, plain.unit));
    return new Quantity(plain.number * multiple.number, multiple.unit);
  }
}
