// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.toml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shortlist.study.internal.draft.Toml;
import org.shortlist.ui.editor.internal.toml.Span.Kind;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/**
 * A valid TOML text whose values can be read and changed. A change touches the fewest characters,
 * follows the style of its surroundings, and never drops a comment. Immutable.
 */
public final class TomlText {
  /** No study is longer, and parsing such a text would hold up the window. */
  private static final int LONGEST = 1_000_000;

  private final String text;
  private final Object values;
  private final List<Span> spans;

  private TomlText(String text, TomlTable table) {
    this.text = text;
    this.values = plain(table);
    this.spans = Outline.of(text);
  }

  /** Reads a text; empty if it is not TOML. */
  public static Optional<TomlText> parse(String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    try {
      TomlParseResult result = org.tomlj.Toml.parse(text.substring(TomlLines.start(text, 0)));
      return result.hasErrors() ? Optional.empty() : Optional.of(new TomlText(text, result));
    } catch (RuntimeException | AssertionError | StackOverflowError malformed) {
      // tomlj throws these for some half-typed texts, instead of listing an error.
      return Optional.empty();
    }
  }

  /** The whole text. */
  public String text() {
    return text;
  }

  /** A value, with tables as maps and arrays as lists. */
  public Optional<Object> get(KeyPath path) {
    Object value = values;
    for (Object step : path.steps()) {
      if (value instanceof Map<?, ?> map && map.containsKey(step)) {
        value = map.get(step);
      } else if (value instanceof List<?> list && step instanceof Integer at && at < list.size()) {
        value = list.get(at);
      } else {
        return Optional.empty();
      }
    }
    return value == null ? Optional.empty() : Optional.of(value);
  }

  /** A text; empty if the value is absent or of another kind. */
  public String string(KeyPath path) {
    return get(path).orElse("") instanceof String string ? string : "";
  }

  /** The length of an array; 0 if the value is absent or of another kind. */
  public int length(KeyPath path) {
    return get(path).orElse("") instanceof List<?> list ? list.size() : 0;
  }

  /** This document with a value set: a text, flag, number, list or map. */
  public TomlText with(KeyPath path, Object value) {
    Optional<Object> old = get(path);
    if (old.isEmpty()) {
      TomlText roomy = withoutValueAbove(path);
      return edited(new Insertion(roomy.text, roomy.spans).key(path, Toml.value(value)));
    }
    if (old.get().equals(value)) {
      return this;
    }
    if (old.get() instanceof Map<?, ?> before && value instanceof Map<?, ?> after) {
      return withEntries(path, before, after);
    }
    Optional<Span> span = valueAt(path);
    if (span.isEmpty()) {
      return without(path).with(path, value);
    }
    if (old.get() instanceof List<?> before && value instanceof List<?> after) {
      return withElements(path, before, after);
    }
    String replaced =
        TomlLines.splice(text, span.get().valueStart(), span.get().end(), Toml.value(value));
    return edited(Removal.keepingComments(text, spans, List.of(span.get()), replaced));
  }

  /** This document with one more table in an array of tables, such as {@code [[response]]}. */
  public TomlText withTable(String array, Map<String, Object> table) {
    KeyPath path = KeyPath.of(array);
    if (get(path).filter(value -> !(value instanceof List)).isPresent()) {
      return replacedByArray(array, table);
    }
    Insertion insertion = new Insertion(text, spans);
    List<String> lines = new ArrayList<>();
    table.forEach((key, value) -> lines.add(Toml.key(key) + " = " + Toml.value(value)));
    return edited(
        valueAt(path)
            .map(
                inline ->
                    insertion.element(inline, length(path), "{ " + String.join(", ", lines) + " }"))
            .orElseGet(() -> insertion.section(path, "[[" + Toml.key(array) + "]]", lines)));
  }

  /** This document without a value, a table or an element. Comments stay. */
  public TomlText without(KeyPath path) {
    List<Span> inside = spans.stream().filter(span -> span.path().startsWith(path)).toList();
    List<Span> gone =
        inside.stream()
            .filter(span -> inside.stream().noneMatch(outer -> outer.contains(span)))
            .toList();
    String shorter = text;
    for (int i = gone.size() - 1; i >= 0; i--) {
      shorter = Removal.of(shorter, gone.get(i));
    }
    return gone.isEmpty() ? this : edited(Removal.keepingComments(text, spans, gone, shorter));
  }

  /** This document with the last key of a path renamed to one that its table does not have. */
  public TomlText renamed(KeyPath path, String name) {
    String renamed = text;
    for (int i = spans.size() - 1; i >= 0; i--) {
      Span span = spans.get(i);
      if (span.path().startsWith(path) && span.owner().size() < path.size()) {
        List<Object> steps = new ArrayList<>(span.path().steps());
        steps.set(path.size() - 1, name);
        String key = new KeyPath(steps).spelledFrom(span.owner().size());
        int brackets = 0;
        if (span.kind() == Kind.HEADER) {
          brackets = text.startsWith("[[", span.start()) ? 2 : 1;
        }
        renamed = TomlLines.splice(renamed, span.start() + brackets, span.keyEnd() - brackets, key);
      }
    }
    return edited(renamed);
  }

  /** Keeps a table that was written {@code [response]} by mistake as the array's first. */
  private TomlText replacedByArray(String array, Map<String, Object> table) {
    KeyPath path = KeyPath.of(array);
    TomlText result = without(path);
    if (get(path).orElse("") instanceof Map<?, ?> single) {
      Map<String, Object> first = new LinkedHashMap<>();
      single.forEach((key, value) -> first.put(String.valueOf(key), value == null ? "" : value));
      result = result.withTable(array, first);
    }
    return result.withTable(array, table);
  }

  /** Clears the way where a table is needed and something else stands, as in {@code method = 1}. */
  private TomlText withoutValueAbove(KeyPath path) {
    for (int size = 1; size < path.size(); size++) {
      Class<?> needed = path.steps().get(size) instanceof Integer ? List.class : Map.class;
      if (get(path.first(size)).filter(value -> !needed.isInstance(value)).isPresent()) {
        return without(path.first(size));
      }
    }
    return this;
  }

  private TomlText withEntries(KeyPath path, Map<?, ?> before, Map<?, ?> after) {
    TomlText result = this;
    for (Map.Entry<?, ?> entry : after.entrySet()) {
      Object value = entry.getValue();
      result = result.with(path.then(String.valueOf(entry.getKey())), value == null ? "" : value);
    }
    for (Object key : before.keySet()) {
      if (!after.containsKey(key)) {
        result = result.without(path.then(String.valueOf(key)));
      }
    }
    return result;
  }

  private TomlText withElements(KeyPath path, List<?> before, List<?> after) {
    int oldEnd = before.size();
    int newEnd = after.size();
    while (oldEnd > 0 && newEnd > 0 && at(before, oldEnd - 1).equals(at(after, newEnd - 1))) {
      oldEnd--;
      newEnd--;
    }
    TomlText result = this;
    for (int i = 0; i < Math.min(oldEnd, newEnd); i++) {
      result = result.with(path.then(i), at(after, i));
    }
    for (int i = oldEnd; i < newEnd; i++) {
      Span array = result.valueAt(path).orElseThrow();
      Insertion insertion = new Insertion(result.text, result.spans);
      result = edited(insertion.element(array, i, Toml.value(at(after, i))));
    }
    for (int i = oldEnd - 1; i >= newEnd; i--) {
      result = result.without(path.then(i));
    }
    return result;
  }

  private Optional<Span> valueAt(KeyPath path) {
    return spans.stream().filter(span -> span.hasValue() && span.path().equals(path)).findFirst();
  }

  private static Object at(List<?> list, int index) {
    Object element = list.get(index);
    return element == null ? "" : element;
  }

  private static TomlText edited(String text) {
    return parse(text)
        .orElseThrow(() -> new IllegalStateException("An edit would have left this:\n" + text));
  }

  private static Object plain(Object value) {
    if (value instanceof TomlTable table) {
      Map<String, Object> map = new LinkedHashMap<>();
      table.entrySet().forEach(entry -> map.put(entry.getKey(), plain(entry.getValue())));
      return map;
    }
    return value instanceof TomlArray array
        ? array.toList().stream().map(TomlText::plain).toList()
        : value;
  }
}
