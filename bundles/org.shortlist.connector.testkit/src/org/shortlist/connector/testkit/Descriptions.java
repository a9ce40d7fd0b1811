// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shortlist.engine.connector.Setting;
import org.shortlist.engine.connector.Settings;

/** Checks a connector's description of its settings, from which forms and messages are made. */
final class Descriptions {
  /** The keys under {@code [model]} that the study itself reads. */
  static final Set<String> STUDY_KEYS =
      Set.of("connector", "random", "common_random_numbers", "retries", "files", "read");

  private Descriptions() {}

  static void check(List<Setting> described, Set<String> taken, Settings given) {
    Set<String> names = new HashSet<>();
    for (Setting setting : described) {
      String name = setting.name();
      assertTrue(name.matches("[A-Za-z0-9_-]+"), name + " must be a bare TOML key");
      assertFalse(taken.contains(name), name + " is a key of the study itself");
      assertTrue(names.add(name), name + " is described twice");
      assertFalse(setting.help().isBlank(), name + " needs help");
      assertTrue(!setting.isRequired() || given.has(name), "The test's study lacks " + name);
      setting.defaultValue().ifPresent(value -> checkValue(setting, value));
      if (given.has(name)) {
        checkValue(setting, given.values().get(name));
      }
    }
    for (String key : given.values().keySet()) {
      assertTrue(names.contains(key), "The test's study sets " + key + ", which is not described");
    }
  }

  private static void checkValue(Setting setting, Object value) {
    Class<?> type =
        switch (setting.type()) {
          case TEXT, FILE -> String.class;
          case FLAG -> Boolean.class;
          case INTEGER -> Long.class;
          case NUMBER -> Double.class;
          case TEXT_LIST -> List.class;
          case TEXT_MAP -> Map.class;
        };
    assertInstanceOf(type, value, "The value of " + setting.name());
    assertTrue(
        setting.choices().isEmpty() || setting.choices().contains(String.valueOf(value)),
        value + " is not among the choices of " + setting.name());
  }
}
