// SPDX-License-Identifier: EPL-2.0
package org.shortlist.text.internal;

import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewords a message for a reader who never sees the study file: its keys become the labels of the
 * editor's fields. The terminal keeps the keys, since its user edits the file.
 */
public final class KeyWords {
  private static final Map<String, String> LABELS =
      Map.of(
          "max_runs",
          TextMessages.get("keyWords.label.maxRuns"),
          "max_failures",
          TextMessages.get("keyWords.label.maxFailures"),
          "random",
          TextMessages.get("keyWords.label.random"),
          "common_random_numbers",
          TextMessages.get("keyWords.label.commonRandomNumbers"),
          "settle",
          TextMessages.get("keyWords.label.settle"),
          "top",
          TextMessages.get("keyWords.label.top"),
          "connector",
          TextMessages.get("keyWords.label.connector"),
          "alpha",
          TextMessages.get("keyWords.label.alpha"));

  /** The study's own keys that are no English words. Any may stand alone in a sentence. */
  private static final Pattern KEY =
      Pattern.compile(
          "(?<![\\w.{/-])(ignore_below|must_find|max_runs|max_failures|batch_size|initial_replications|common_random_numbers)(?![\\w}])( = (?=\\d))?");

  /** Advice to write a line: its verb, key and value are the first three groups. */
  public static final Pattern ASSIGNMENT =
      Pattern.compile("\\b([Ss]et|use) ([a-z_]+) = (\"[^\"]*\"|true|false|\\d+(?:\\.\\d+)?)");

  private static final Pattern PLACED_KEY = Pattern.compile("\\b([a-z_]+)(?= under \\[)");
  private static final Pattern TABLE =
      Pattern.compile(" (?:under|in) \\[+(model\\.read|model|method|response)[^]]*]+");

  private KeyWords() {}

  /** A message with labels in place of keys. One on a misspelt key is about the file, and stays. */
  public static String plain(String message) {
    if (message.contains("Unknown key ")) {
      return message;
    }
    String text = replace(message, ASSIGNMENT, KeyWords::advice);
    text = replace(text, PLACED_KEY, found -> label(found.group(1)));
    text =
        replace(
            text,
            KEY,
            found ->
                found.group().endsWith("= ")
                    ? TextMessages.get("keyWords.at", label(found.group(1))) + " "
                    : label(found.group(1)));
    return replace(text, TABLE, found -> " " + place(found.group(1)));
  }

  /** A page with labels in place of keys in its prose. */
  public static Page plain(Page page) {
    return new Page(page.title(), page.blocks().stream().map(KeyWords::plain).toList());
  }

  private static Page.Block plain(Page.Block block) {
    if (block instanceof Page.Paragraph paragraph) {
      return new Page.Paragraph(plain(paragraph.text()));
    }
    if (block instanceof Page.Standing standing) {
      return new Page.Standing(standing.tone(), plain(standing.text()));
    }
    if (block instanceof Page.Grid grid) {
      return new Page.Grid(grid.header().stream().map(KeyWords::plain).toList(), grid.rows());
    }
    return block;
  }

  /** A key's label, in quotes. */
  public static String label(String key) {
    String words =
        key.isEmpty()
            ? key
            : key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1).replace('_', ' ');
    return "“" + LABELS.getOrDefault(key, words) + "”";
  }

  private static String advice(MatchResult found) {
    String key = found.group(2);
    String value = found.group(3).replace("\"", "");
    String advice =
        switch (value) {
          case "true" -> TextMessages.get("keyWords.turnOn", label(key));
          case "false" -> TextMessages.get("keyWords.turnOff", label(key));
          default ->
              "format".equals(key)
                  ? TextMessages.get("keyWords.changeFormat", value)
                  : TextMessages.get("keyWords.set", label(key), value);
        };
    return found.group(1).equals("Set")
        ? Character.toUpperCase(advice.charAt(0)) + advice.substring(1)
        : advice;
  }

  private static String place(String table) {
    return switch (table) {
      case "model" -> TextMessages.get("keyWords.in.model");
      case "method" -> TextMessages.get("keyWords.in.method");
      default -> TextMessages.get("keyWords.in.responses");
    };
  }

  private static String replace(String text, Pattern pattern, Function<MatchResult, String> by) {
    return pattern.matcher(text).replaceAll(found -> Matcher.quoteReplacement(by.apply(found)));
  }
}
