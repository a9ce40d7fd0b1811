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
import org.shortlist.study.internal.StudyMessages;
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
          StudyMessages.get("section.notTable", name),
          StudyMessages.get("section.notTable.remedy", key(name)));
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
          StudyMessages.get("section.notTables", name),
          StudyMessages.get("section.notTables.remedy", name));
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
            key(name),
            StudyMessages.get(
                path.isEmpty() ? "section.unknownKey" : "section.unknownKeyIn", name, heading()),
            remedyForUnknown(name, known));
      }
    }
  }

  private static String remedyForUnknown(String name, Collection<String> known) {
    Map<String, List<Setting>> homes =
        Map.of(
            "section.move.top",
            Keys.TOP,
            "section.move.method",
            Keys.METHOD,
            "section.move.response",
            Keys.RESPONSE,
            "section.move.model",
            Keys.MODEL);
    List<String> places =
        homes.keySet().stream()
            .filter(
                home -> homes.get(home).stream().anyMatch(setting -> setting.name().equals(name)))
            .toList();
    if (places.size() == 1) {
      return StudyMessages.get(places.get(0));
    }
    return known.isEmpty()
        ? StudyMessages.get("section.unknownKey.noKeys")
        : Spelling.suggest(name, known)
            + StudyMessages.get("section.unknownKey.known", String.join(", ", known));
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
            StudyMessages.get(
                path.isEmpty() ? "section.missingKey" : "section.missingKeyIn",
                setting.name(),
                heading()),
            StudyMessages.get("section.missingKey.remedy", setting.help()));
      }
    }
    return Settings.of(described, values);
  }

  private String heading() {
    return path.replaceFirst("^(response|constraint)\\..*", "[$1]");
  }

  private Optional<Object> accept(Setting setting, Object given) {
    String name = setting.name();
    Object value = convert(setting.type(), given);
    if (value == null) {
      faults.atKey(
          key(name),
          StudyMessages.get("section.wrongKind", name),
          StudyMessages.get("section.wrongKind.remedy", example(setting)));
    } else if (!setting.choices().isEmpty() && !setting.choices().contains(value)) {
      faults.atKey(
          key(name),
          StudyMessages.get("section.badChoice", name, value),
          Spelling.suggest(value.toString(), setting.choices())
              + StudyMessages.get(
                  "section.badChoice.remedy", String.join(", ", setting.choices())));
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
          StudyMessages.get("section.missingFile", file),
          StudyMessages.get("section.missingFile.remedy", name));
    } catch (InvalidPathException e) {
      faults.atKey(
          key(name),
          StudyMessages.get("section.badPath", file, e.getReason()),
          StudyMessages.get("section.badPath.remedy", name));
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
      case TEXT, FILE -> StudyMessages.get("section.example.text");
      case FLAG -> StudyMessages.get("section.example.boolean");
      case INTEGER -> StudyMessages.get("section.example.integer");
      case NUMBER -> StudyMessages.get("section.example.number");
      case TEXT_LIST -> StudyMessages.get("section.example.list", setting.name());
      case TEXT_MAP -> StudyMessages.get("section.example.pairs", setting.name());
    };
  }
}
