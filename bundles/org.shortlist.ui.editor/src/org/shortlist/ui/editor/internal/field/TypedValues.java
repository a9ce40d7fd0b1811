// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.field;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.Setting;

/** A setting's value as it is typed into a field, and back. */
public final class TypedValues {
  private TypedValues() {}

  /** A value as a field shows it: a list or map has a line for each item. */
  public static String of(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(String::valueOf).collect(Collectors.joining("\n"));
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> entry.getKey() + " = " + entry.getValue())
          .collect(Collectors.joining("\n"));
    }
    if (value instanceof Double number && Double.isFinite(number)) {
      return Level.of(number.doubleValue()).text().replaceFirst("\\.0$", "");
    }
    return value.toString();
  }

  /**
   * The value that was typed; empty if nothing was. What is no number stays text, so that the
   * study's reader explains it and nothing typed is lost.
   */
  public static Optional<Object> parse(Setting.Type type, String text) {
    if (text.isBlank()) {
      return Optional.empty();
    }
    List<String> lines = text.lines().filter(line -> !line.isBlank()).map(String::strip).toList();
    Object value =
        switch (type) {
          case INTEGER, NUMBER -> number(text.strip());
          case TEXT_LIST -> lines;
          case TEXT_MAP -> entries(lines);
          case FILE -> text.strip();
          default -> text;
        };
    return Optional.of(value);
  }

  /** Whether a field can show a value so that editing it loses nothing. */
  static boolean fits(Setting.Type type, Object value) {
    if (value instanceof List<?> list && type == Setting.Type.TEXT_LIST) {
      return list.isEmpty() || parse(type, of(value)).equals(Optional.of(strings(list)));
    }
    if (value instanceof Map<?, ?> map && type == Setting.Type.TEXT_MAP) {
      return map.isEmpty() || parse(type, of(value)).equals(Optional.of(value));
    }
    return of(value).lines().count() <= 1;
  }

  private static List<String> strings(List<?> list) {
    return list.stream().map(String::valueOf).toList();
  }

  private static Object number(String text) {
    Level level = new Level(text);
    if (level.isInteger()) {
      try {
        return Long.valueOf(text);
      } catch (NumberFormatException tooLarge) {
        return text;
      }
    }
    return Double.isFinite(level.number()) ? Double.valueOf(level.number()) : text;
  }

  private static Map<String, String> entries(List<String> lines) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (String line : lines) {
      String[] sides = line.split("=", 2);
      entries.put(sides[0].strip(), sides.length == 2 ? sides[1].strip() : "");
    }
    return entries;
  }
}
