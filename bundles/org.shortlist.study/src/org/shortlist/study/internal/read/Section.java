// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.read;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.engine.connector.Setting;
import org.shortlist.engine.connector.Settings;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** One table of the study file, read against a description of its keys. */
final class Section {
  private final TomlTable table;
  private final String path;
  private final FaultCollector faults;

  /** Wraps the table at a dotted path, which is empty for the file's top. */
  Section(TomlTable table, String path, FaultCollector faults) {
    this.table = table;
    this.path = path;
    this.faults = faults;
    for (String name : table.keySet()) {
      TomlPosition position = table.inputPositionOf(List.of(name));
      if (position != null) {
        faults.noteKey(key(name), position.line());
      }
    }
  }

  /** The dotted path of one of its keys. */
  String key(String name) {
    return path.isEmpty() ? name : path + "." + name;
  }

  Set<String> names() {
    return table.keySet();
  }

  /** A key's value, if it is text. */
  Optional<String> text(String name) {
    return table.get(List.of(name)) instanceof String text ? Optional.of(text) : Optional.empty();
  }

  /** The table under a key; an empty one if it is absent. */
  Section table(String name) {
    Object value = table.get(List.of(name));
    if (value instanceof TomlTable inner) {
      return new Section(inner, key(name), faults);
    }
    if (value != null) {
      faults.atKey(
          key(name),
          name + " must be a table.",
          "Write [" + key(name) + "] on a line of its own, and its keys below.");
    }
    return new Section(Toml.parse(""), key(name), faults);
  }

  /** The tables under a key. Each one's path ends in its {@code name}, or else in its index. */
  List<Section> tables(String name) {
    Object value = table.get(List.of(name));
    List<Section> sections = new ArrayList<>();
    if (value instanceof TomlArray array
        && array.toList().stream().allMatch(TomlTable.class::isInstance)) {
      for (int i = 0; i < array.size(); i++) {
        TomlTable inner = array.getTable(i);
        String innerPath =
            key(name)
                + "."
                + (inner.get("name") instanceof String text ? text : Integer.toString(i));
        faults.noteKey(innerPath, array.inputPositionOf(i).line());
        sections.add(new Section(inner, innerPath, faults));
      }
    } else if (value != null) {
      faults.atKey(
          key(name),
          name + " must be a list of tables.",
          "Start each with [[" + name + "]], in double brackets.");
    }
    return sections;
  }

  /** Reports each key that is neither described nor one of the given tables. */
  void rejectOthers(List<Setting> described, String... tables) {
    List<String> known = new ArrayList<>(described.stream().map(Setting::name).toList());
    known.addAll(List.of(tables));
    for (String name : names()) {
      if (!known.contains(name)) {
        faults.atKey(
            key(name), "Unknown key " + name + place() + ".", remedyForUnknown(name, known));
      }
    }
  }

  private static String remedyForUnknown(String name, Collection<String> known) {
    Map<String, List<Setting>> homes =
        Map.of(
            "to the top, above the first table",
            Keys.TOP,
            "under [method]",
            Keys.METHOD,
            "under [[response]]",
            Keys.RESPONSE,
            "under [model]",
            Keys.MODEL);
    List<String> places =
        homes.keySet().stream()
            .filter(
                home -> homes.get(home).stream().anyMatch(setting -> setting.name().equals(name)))
            .toList();
    if (places.size() == 1) {
      return "Move it " + places.get(0) + ".";
    }
    return known.isEmpty()
        ? "Remove it: this table takes no keys."
        : Spelling.suggest(name, known) + "The keys here are " + String.join(", ", known) + ".";
  }

  /** The values of the described keys, with defaults. A faulty value is reported and left out. */
  Settings read(List<Setting> described) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Setting setting : described) {
      Object given = table.get(List.of(setting.name()));
      if (given != null) {
        accept(setting, given).ifPresent(value -> values.put(setting.name(), value));
      } else if (setting.isRequired()) {
        faults.atKey(
            key(setting.name()),
            "The key " + setting.name() + " is missing" + place() + ".",
            "Add it. " + setting.help());
      }
    }
    return Settings.of(described, values);
  }

  private String place() {
    return path.isEmpty()
        ? ""
        : " in [" + path.replaceFirst("^(response|constraint)\\..*", "[$1]") + "]";
  }

  private Optional<Object> accept(Setting setting, Object given) {
    String name = setting.name();
    Object value = convert(setting.type(), given);
    if (value == null) {
      faults.atKey(
          key(name), name + " has the wrong kind of value.", "Write " + example(setting) + ".");
    } else if (!setting.choices().isEmpty() && !setting.choices().contains(value)) {
      faults.atKey(
          key(name),
          name + " cannot be \"" + value + "\".",
          Spelling.suggest(value.toString(), setting.choices())
              + "The choices are "
              + String.join(", ", setting.choices())
              + ".");
    } else if (setting.type() != Setting.Type.FILE || exists(name, value.toString())) {
      return Optional.of(value);
    }
    return Optional.empty();
  }

  /** An integer key, held within the range of {@code int} rather than wrapped around. */
  static int count(Settings keys, String name) {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, keys.integer(name)));
  }

  /** Whether a key's file exists; if not, that is reported. */
  boolean exists(String name, String file) {
    try {
      Path resolved = faults.studyFile().resolveSibling(file);
      if (!file.isBlank() && Files.exists(resolved)) {
        return true;
      }
      faults.atKey(
          key(name),
          "The file \"" + file + "\" does not exist.",
          "Correct " + name + "; a path is relative to the study file.");
    } catch (InvalidPathException e) {
      faults.atKey(
          key(name),
          "\"" + file + "\" is not a path on this system: " + e.getReason() + ".",
          "Correct " + name + ", and write its folders with /.");
    }
    return false;
  }

  private static @Nullable Object convert(Setting.Type type, Object given) {
    return switch (type) {
      case TEXT, FILE -> given instanceof String ? given : null;
      case FLAG -> given instanceof Boolean ? given : null;
      case INTEGER -> given instanceof Long ? given : null;
      case NUMBER ->
          given instanceof Number number && Double.isFinite(number.doubleValue())
              ? Double.valueOf(number.doubleValue())
              : null;
      case TEXT_LIST ->
          given instanceof TomlArray array
                  && array.toList().stream().allMatch(String.class::isInstance)
              ? List.copyOf(array.toList())
              : null;
      case TEXT_MAP -> given instanceof TomlTable map ? texts(map) : null;
    };
  }

  /**
   * An unquoted key such as {@code m.cir} is a nested table to TOML, but a file name to its user.
   */
  private static @Nullable Map<String, String> texts(TomlTable map) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (List<String> key : map.keyPathSet()) {
      if (!(map.get(key) instanceof String text)) {
        return null;
      }
      texts.put(String.join(".", key), text);
    }
    return texts;
  }

  private static String example(Setting setting) {
    return switch (setting.type()) {
      case TEXT, FILE -> "text in quotes";
      case FLAG -> "true or false, without quotes";
      case INTEGER -> "a whole number, without quotes or a point";
      case NUMBER -> "a number such as 2.5, without quotes";
      case TEXT_LIST ->
          "a list with each item in quotes, such as "
              + setting.name()
              + " = [\"first\", \"second\"]";
      case TEXT_MAP -> "pairs of texts, such as " + setting.name() + " = { \"name\" = \"value\" }";
    };
  }
}
