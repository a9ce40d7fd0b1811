// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.draft;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Spells keys and values as TOML. */
public final class Toml {
  private Toml() {}

  /** A key, in quotes if it needs them. */
  public static String key(String name) {
    return name.matches("[A-Za-z0-9_-]+") ? name : value(name);
  }

  /** A value of one of the types that a setting can have. */
  public static String value(Object value) {
    if (value instanceof List<?> list) {
      return list.stream()
          .map(item -> value(String.valueOf(item)))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      return map.isEmpty()
          ? "{}"
          : map.entrySet().stream()
              .map(
                  entry ->
                      value(String.valueOf(entry.getKey()))
                          + " = "
                          + value(String.valueOf(entry.getValue())))
              .collect(Collectors.joining(", ", "{ ", " }"));
    }
    if (value instanceof Double number && number == Math.rint(number) && Math.abs(number) < 1e15) {
      return Long.toString(number.longValue());
    }
    if (value instanceof Number || value instanceof Boolean) {
      return value.toString();
    }
    if (value.toString().matches("[^'\\p{Cntrl}]*+") && value.toString().contains("\\")) {
      return "'" + value + "'";
    }
    StringBuilder text = new StringBuilder("\"");
    for (char c : value.toString().toCharArray()) {
      if (c == '"' || c == '\\') {
        text.append('\\').append(c);
      } else if (Character.isISOControl(c)) {
        text.append('\\').append('u').append(HexFormat.of().toHexDigits(c));
      } else {
        text.append(c);
      }
    }
    return text.append('"').toString();
  }
}
