// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.field;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.shortlist.engine.Fault;
import org.shortlist.engine.connector.Setting;
import org.shortlist.study.internal.read.Keys;
import org.shortlist.text.internal.KeyWords;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.toml.KeyPath;

/** A fault as a form tells it: in the words of its labels, with the edits that would mend it. */
final class FormFault {
  private static final Pattern SUGGESTION = Pattern.compile("Did you mean (.+?)\\? ");

  /** What the reader says of the file's syntax, which a form takes care of. */
  private static final Pattern SYNTAX =
      Pattern.compile(", without quotes(?=\\.)|quotes or (?=a point)| in quotes(?=\\.)");

  private FormFault() {}

  /** Its message and remedy. */
  static String words(Fault fault) {
    String key = lastStep(fault.key());
    String text = Notice.words(fault);
    if (!key.isEmpty() && !text.startsWith("Unknown key")) {
      String label = Matcher.quoteReplacement(KeyWords.label(key));
      text =
          text.replaceAll(
                  "(?<=^|\\. |Correct |Remove |The key )" + Pattern.quote(key) + "(?=[ ;,.](?!= ))",
                  label)
              .replace("The key “", "“");
    }
    text =
        text.replaceAll(
            "model\\.read\\.(\\w+)(?![\\w.]*])", EditorMessages.get("formFault.readingSettings"));
    return KeyWords.plain(SYNTAX.matcher(text).replaceAll(""));
  }

  /** The edits that would mend it, by their labels. Each is one step of the undo history. */
  static Map<String, Runnable> fixes(Fault fault, FormValues values) {
    Map<String, Runnable> fixes = new LinkedHashMap<>();
    Optional<KeyPath> place = path(fault.key(), values);
    if (place.isEmpty()) {
      return fixes;
    }
    KeyPath path = place.get();
    Matcher advice = KeyWords.ASSIGNMENT.matcher(fault.remedy());
    while (advice.find()) {
      KeyPath target = home(advice.group(2), path);
      Object value = value(advice.group(3));
      fixes.put(
          KeyWords.plain("Set" + advice.group().substring(advice.group(1).length())),
          () -> values.set(target, Optional.of(value)));
    }
    Optional<Object> given = values.get(path);
    Matcher suggestion = SUGGESTION.matcher(fault.remedy());
    if (suggestion.find() && fault.message().contains(" cannot be \"")) {
      String meant = suggestion.group(1);
      fixes.put(EditorMessages.get("fix.use", meant), () -> values.set(path, Optional.of(meant)));
    } else if (given.isPresent()
        && (fault.message().startsWith("Unknown key") || fault.remedy().startsWith("Remove "))) {
      fixes.put(EditorMessages.get("fix.remove"), () -> values.set(path, Optional.empty()));
    } else if (fault.isError()
        && given.filter(value -> !(value instanceof Map || value instanceof List)).isPresent()
        && isOptional(path)) {
      fixes.put(EditorMessages.get("fix.default"), () -> values.set(path, Optional.empty()));
    }
    return fixes;
  }

  /** Whether a fault is about a field's group of settings, or its remedy names the field. */
  static boolean concerns(Fault fault, String fieldKey) {
    String key = lastStep(fieldKey);
    return (fault.key().startsWith("model.read.") && fieldKey.startsWith(fault.key() + "."))
        || Pattern.compile("\\b" + Pattern.quote(key) + " (=|under \\[)")
            .matcher(fault.remedy())
            .find();
  }

  /**
   * The study's own keys that have a default. Leaving out a connector's may only move the fault.
   */
  private static boolean isOptional(KeyPath path) {
    String name = path.steps().get(path.steps().size() - 1).toString();
    List<Setting> settings =
        switch (path.steps().size() == 1 ? "" : path.steps().get(0).toString()) {
          case "" -> Keys.TOP;
          case "method" -> Keys.METHOD;
          case "response" -> Keys.RESPONSE;
          case "model" -> Keys.MODEL;
          default -> List.of();
        };
    return settings.stream()
        .anyMatch(setting -> setting.name().equals(name) && !setting.isRequired());
  }

  /** The table of a key that a remedy names: its own if it is the study's, or else the model's. */
  private static KeyPath home(String key, KeyPath near) {
    if (has(Keys.TOP, key)) {
      return KeyPath.of(key);
    }
    if (has(Keys.METHOD, key)) {
      return KeyPath.of("method", key);
    }
    return has(Keys.RESPONSE, key) || near.steps().contains(key)
        ? near.parent().then(key)
        : KeyPath.of("model", key);
  }

  private static boolean has(List<Setting> settings, String key) {
    return settings.stream().anyMatch(setting -> setting.name().equals(key));
  }

  private static Object value(String written) {
    if (written.startsWith("\"")) {
      return written.substring(1, written.length() - 1);
    }
    if (Character.isLetter(written.charAt(0))) {
      return Boolean.valueOf(written);
    }
    return written.contains(".") ? (Object) Double.valueOf(written) : Long.valueOf(written);
  }

  /** A fault names a table of an array by its name if it has one, and else by its place. */
  private static Optional<KeyPath> path(String key, FormValues values) {
    KeyPath path = KeyPath.ROOT;
    for (String step : key.split("\\.")) {
      KeyPath parent = path;
      if (!parent.equals(KeyPath.ROOT) && values.get(parent).orElse("") instanceof List<?> tables) {
        OptionalInt place =
            IntStream.range(0, tables.size())
                .filter(
                    i -> values.get(parent.then(i).then("name")).orElse(i).toString().equals(step))
                .findFirst();
        if (place.isEmpty()) {
          return Optional.empty();
        }
        path = parent.then(place.getAsInt());
      } else {
        path = parent.then(step);
      }
    }
    return key.isEmpty() ? Optional.empty() : Optional.of(path);
  }

  private static String lastStep(String key) {
    return key.substring(key.lastIndexOf('.') + 1);
  }
}
