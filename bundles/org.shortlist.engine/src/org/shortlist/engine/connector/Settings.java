// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.connector;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;

/**
 * The values of a connector's keys, with defaults filled in. Reading a single value that is absent
 * throws {@link NoSuchElementException}; an absent list or map is empty. Reading a value as another
 * type throws {@link ClassCastException}.
 *
 * @param values by key, each of the Java type that its {@link Setting.Type} names
 */
public record Settings(Map<String, Object> values) {
  /** No keys. */
  public static final Settings EMPTY = new Settings(Map.of());

  /** Copies the map, and keeps its order. */
  public Settings {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** The given values, and the described defaults of the others. */
  public static Settings of(List<Setting> described, Map<String, Object> given) {
    Map<String, Object> values = new LinkedHashMap<>(given);
    for (Setting setting : described) {
      setting.defaultValue().ifPresent(value -> values.putIfAbsent(setting.name(), value));
    }
    return new Settings(values);
  }

  /** Whether a key has a value. */
  public boolean has(String key) {
    return values.containsKey(key);
  }

  /** A text or a file's name. */
  public String text(String key) {
    return get(key, String.class);
  }

  /** A flag. */
  public boolean flag(String key) {
    return get(key, Boolean.class);
  }

  /** An integer. */
  public long integer(String key) {
    return get(key, Number.class).longValue();
  }

  /** A number. */
  public double number(String key) {
    return get(key, Number.class).doubleValue();
  }

  /** A list of texts. */
  public List<String> list(String key) {
    return has(key)
        ? ((List<?>) get(key, List.class)).stream().map(String::valueOf).toList()
        : List.of();
  }

  /** A map of texts, in the study's order. */
  public Map<String, String> map(String key) {
    Map<String, String> map = new LinkedHashMap<>();
    if (has(key)) {
      ((Map<?, ?>) get(key, Map.class))
          .forEach((name, value) -> map.put(String.valueOf(name), String.valueOf(value)));
    }
    return map;
  }

  private <T> T get(String key, Class<T> kind) {
    if (!has(key)) {
      throw new NoSuchElementException("The setting " + key + " has no value");
    }
    Object value = values.get(key);
    if (!kind.isInstance(value)) {
      throw new ClassCastException(
          "The setting " + key + " is " + value + ", not a " + kind.getSimpleName());
    }
    return kind.cast(value);
  }
}
