// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal;

import java.util.Optional;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words of the editor and the wizards, from {@code messages.properties}. */
public final class Messages {
  private static final ResourceBundle WORDS =
      ResourceBundle.getBundle(Messages.class.getPackageName() + ".messages");
  private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");

  private Messages() {}

  /** A message, with {@code {0}} and so on filled in. Apostrophes need no doubling. */
  public static String get(String key, Object... arguments) {
    return ARGUMENT
        .matcher(WORDS.getString(key))
        .replaceAll(
            place ->
                Matcher.quoteReplacement(
                    String.valueOf(arguments[Integer.parseInt(place.group(1))])));
  }

  /** A message that only some keys have, such as the label of a setting. */
  public static Optional<String> find(String key) {
    return WORDS.containsKey(key) ? Optional.of(WORDS.getString(key)) : Optional.empty();
  }
}
