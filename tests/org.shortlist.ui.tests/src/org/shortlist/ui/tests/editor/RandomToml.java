// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.shortlist.study.internal.draft.Toml;

/** Makes up documents, and writes them in any of the styles that TOML allows. */
final class RandomToml {
  static final List<String> KEYS = List.of("a", "b", "c-1", "m.cir", "größe", "x # y", "k=]");
  private static final List<String> TEXTS =
      List.of(
          "", "plain", "a # b", "say \"hi\"", "it's", "C:\\runs\\", "[x], {y}", "😀 é", "#a = 1");

  private final Random random;
  private final List<String> comments = new ArrayList<>();

  RandomToml(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  List<String> comments() {
    return comments;
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  Object value() {
    return switch (below(6)) {
      case 0 -> (long) below(2000) - 1000;
      case 1 -> below(100) + 0.25;
      case 2 -> random.nextBoolean();
      case 3, 4 -> random.ints(below(5)).mapToObj(any -> pick(TEXTS)).toList();
      default -> pick(TEXTS);
    };
  }

  Map<String, Object> document() {
    Map<String, Object> document = table(2);
    List<Object> responses = new ArrayList<>();
    for (int count = below(4); count > 0; count--) {
      responses.add(table(0));
    }
    if (!responses.isEmpty()) {
      document.put("response", responses);
    }
    return document;
  }

  Map<String, Object> table(int depth) {
    Map<String, Object> table = new LinkedHashMap<>();
    for (int count = 1 + below(4); count > 0; count--) {
      table.put(pick(KEYS), depth > 0 && below(2) == 0 ? table(depth - 1) : value());
    }
    return table;
  }

  String write(Map<String, Object> document) {
    StringBuilder out = new StringBuilder();
    section(out, "", document);
    String text = below(4) == 0 ? out.toString().stripTrailing() : out.toString();
    return (below(4) == 0 ? "\uFEFF" : "") + (below(3) == 0 ? text.replace("\n", "\r\n") : text);
  }

  private void section(StringBuilder out, String prefix, Map<?, ?> table) {
    List<Runnable> later = new ArrayList<>();
    table.forEach(
        (name, value) -> {
          String key = key(name);
          if (value instanceof Map<?, ?> inner && below(2) == 0) {
            later.add(() -> headed(out, "[" + prefix + key + "]", prefix + key + ".", inner));
          } else if ("response".equals(name) && below(4) > 0) {
            for (Object one : (List<?>) value) {
              later.add(() -> headed(out, "[[" + key + "]]", key + ".", (Map<?, ?>) one));
            }
          } else {
            pairs(key, value).forEach(pair -> line(out, pair));
          }
        });
    later.forEach(Runnable::run);
  }

  private void headed(StringBuilder out, String header, String prefix, Map<?, ?> table) {
    line(out, header);
    section(out, prefix, table);
  }

  private void line(StringBuilder out, String content) {
    out.append(below(4) == 0 ? "\n" : "").append(below(4) == 0 ? comment() + "\n" : "");
    out.append(pick(List.of("", "", "  ", "\t"))).append(content);
    out.append(below(3) == 0 ? "  " + comment() : "").append('\n');
  }

  private List<String> pairs(String key, Object value) {
    if (value instanceof Map<?, ?> inner && below(2) == 0) {
      List<String> dotted = new ArrayList<>();
      inner.forEach(
          (name, part) -> dotted.addAll(pairs(key + pick(List.of(".", " . ")) + key(name), part)));
      return dotted;
    }
    return List.of(key + pick(List.of(" = ", "=", "   =  ")) + spell(value));
  }

  private String spell(Object value) {
    if (value instanceof Map<?, ?> table) {
      return table.entrySet().stream()
          .flatMap(entry -> pairs(key(entry.getKey()), entry.getValue()).stream())
          .collect(Collectors.joining(", ", "{ ", " }"));
    }
    if (value instanceof List<?> list) {
      return below(2) == 0
          ? list.stream().map(this::spell).collect(Collectors.joining(", ", "[", "]"))
          : tall(list);
    }
    if (value instanceof String text && !text.contains("'")) {
      return pick(
          List.of(
              Toml.value(text),
              "'" + text + "'",
              "'''\n" + text + "'''",
              "\"\"\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"\"\""));
    }
    return Toml.value(value);
  }

  private String tall(List<?> list) {
    StringBuilder out = new StringBuilder("[\n");
    for (int i = 0; i < list.size(); i++) {
      out.append("  ")
          .append(spell(list.get(i)))
          .append(i < list.size() - 1 || below(2) == 0 ? "," : "");
      out.append(below(2) == 0 ? " " + comment() : "").append('\n');
    }
    return out.append(']').toString();
  }

  private String key(Object name) {
    return below(5) == 0 ? "'" + name + "'" : Toml.key(name.toString());
  }

  private String comment() {
    comments.add(
        "# note " + comments.size() + pick(List.of(".", ", \"odd", " it's [x] = {", " 😀")));
    return comments.get(comments.size() - 1);
  }
}
