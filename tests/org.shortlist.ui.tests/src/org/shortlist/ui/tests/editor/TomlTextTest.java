// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.shortlist.ui.editor.internal.toml.KeyPath;
import org.shortlist.ui.editor.internal.toml.TomlText;

class TomlTextTest {
  private static final int DOCUMENTS = Integer.getInteger("shortlist.documents", 120);
  private static final KeyPath ALPHA = KeyPath.of("method", "alpha");

  @Test
  void anyEditOfAnyStyleGivesTheIntendedValuesAndKeepsEveryComment() {
    for (long seed = 0; seed < DOCUMENTS; seed++) {
      RandomToml random = new RandomToml(seed);
      Map<String, Object> expected = random.document();
      String original = random.write(expected);
      TomlText toml = toml(original);
      for (int step = 0; step < 6; step++) {
        String before = toml.text();
        toml = edit(random, toml, expected);
        String story = "seed " + seed + ":\n" + before + "\nbecame\n" + toml.text();
        assertEquals(pruned(expected), pruned(toml.get(KeyPath.ROOT).orElseThrow()), story);
        assertTrue(random.comments().stream().allMatch(toml.text()::contains), story);
        assertEquals(original.startsWith("\uFEFF"), toml.text().lastIndexOf('\uFEFF') == 0, story);
        assertFalse(
            before.contains("\r\n") && toml.text().replace("\r\n", "").contains("\n"), story);
      }
    }
  }

  @Test
  void aChangedValueIsTheOnlyChange() {
    assertEquals(
        "[method]\r\n  alpha   = 0.01  # strict\r\n",
        toml("[method]\r\n  alpha   = 5e-2  # strict\r\n").with(ALPHA, 0.01).text());
  }

  @Test
  void aNewKeyFollowsTheStyleOfItsTable() {
    Map.of(
            "method.power = 0.9\nseed = 1\n", "method.power = 0.9\nmethod.alpha = 0.1\nseed = 1\n",
            "method = { power = 0.9 }", "method = { power = 0.9, alpha = 0.1 }",
            "[method]\n  power = 0.9\n\n[model]\n",
                "[method]\n  power = 0.9\n  alpha = 0.1\n\n[model]\n",
            "[method]\n#alpha = 0.05\npower = 0.9\n",
                "[method]\n#alpha = 0.05\nalpha = 0.1\npower = 0.9\n",
            "seed = 1", "seed = 1\n\n[method]\nalpha = 0.1\n",
            "method = \"sb\"\n", "[method]\nalpha = 0.1\n")
        .forEach((before, after) -> assertEquals(after, toml(before).with(ALPHA, 0.1).text()));
  }

  @Test
  void commentsInAListStayWithTheirItems() {
    TomlText toml = toml("c = [\n  'run', # the program\n  '-q' # quiet\n]\n");
    assertEquals(
        "c = [\n  \"time\",\n  'run', # the program\n  '-q' # quiet\n]\n",
        toml.with(KeyPath.of("c"), List.of("time", "run", "-q")).text());
    assertEquals(
        "c = [\n  'run', # the program\n  '-q', # quiet\n  \"-v\"\n]\n",
        toml.with(KeyPath.of("c"), List.of("run", "-q", "-v")).text());
  }

  @Test
  void aNewResponseFollowsTheOthersAndLeavesTheNextTableItsComment() {
    assertEquals(
        "[[response]]\nname = 'a'\n\n[[response]]\nname = \"b\"\n\n# How it runs\n[model]\n",
        toml("[[response]]\nname = 'a'\n\n# How it runs\n[model]\n")
            .withTable("response", Map.of("name", "b"))
            .text());
  }

  @Test
  void halfTypedTextIsNotTomlAndNothingIsThrown() {
    String whole =
        "a = [ 'x', { b = \"\\u00e9\" } ]\n[t.'u']\nd = 1979-05-27 07:32:00Z\n[[r]]\ns = \"\"\"q\"\"\"\n";
    long valid = 0;
    for (int length = 0; length <= whole.length(); length++) {
      valid += TomlText.parse(whole.substring(0, length)).stream().count();
    }
    assertTrue(valid > 5 && valid < whole.length() / 2, valid + " valid beginnings");
  }

  /** Makes one edit of the text, and the same of the plain maps. */
  @SuppressWarnings("unchecked")
  private static TomlText edit(RandomToml random, TomlText toml, Map<String, Object> root) {
    Map<String, Object> table = root;
    KeyPath path = KeyPath.ROOT;
    if (random.below(4) == 0) {
      List<Object> responses =
          (List<Object>) root.computeIfAbsent("response", key -> new ArrayList<>());
      int index = random.below(responses.size() + 1);
      if (index == responses.size()) {
        responses.add(random.table(0));
        return toml.withTable("response", (Map<String, Object>) responses.get(index));
      }
      path = KeyPath.of("response", index);
      if (random.below(3) == 0) {
        responses.remove(index);
        return toml.without(path);
      }
      table = (Map<String, Object>) responses.get(index);
    }
    String key = random.pick(RandomToml.KEYS);
    while (path.steps().stream().noneMatch(Integer.class::isInstance)
        && random.below(3) > 0
        && path.steps().size() < 2) {
      if (!table.containsKey(key) && random.below(3) == 0) {
        table.put(key, new LinkedHashMap<>());
      }
      if (table.get(key) instanceof Map<?, ?> inner) {
        table = (Map<String, Object>) inner;
        path = path.then(key);
      }
      key = random.pick(RandomToml.KEYS);
    }
    String other = random.pick(RandomToml.KEYS);
    switch (random.below(4)) {
      case 0 -> {
        table.remove(key);
        return toml.without(path.then(key));
      }
      case 1 -> {
        if (!table.containsKey(key) || table.containsKey(other)) {
          return toml;
        }
        table.put(other, table.remove(key));
        return toml.renamed(path.then(key), other);
      }
      default -> {
        Object value =
            random.below(5) == 0 ? new LinkedHashMap<>(Map.of(other, "text")) : random.value();
        table.put(key, value);
        return toml.with(path.then(key), value);
      }
    }
  }

  /** A table that has lost its last key may or may not still be written. */
  private static Object pruned(Object value) {
    if (value instanceof Map<?, ?> table) {
      Map<Object, Object> kept = new LinkedHashMap<>();
      table.forEach((key, inner) -> kept.put(key, pruned(inner)));
      kept.values().removeIf(Map.of()::equals);
      kept.remove("response", List.of());
      return kept;
    }
    return value;
  }

  private static TomlText toml(String text) {
    return TomlText.parse(text).orElseThrow(() -> new AssertionError("Not TOML:\n" + text));
  }
}
