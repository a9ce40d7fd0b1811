// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a bundle says to users: a file {@code messages.properties}, in UTF-8. In a message, {@code
 * {0}} to {@code {9}} are places for arguments, and no other character is special. Nothing depends
 * on the locale. Immutable.
 *
 * @since 1.1
 */
public final class MessageCatalogue {
  private static final String FILE = "messages.properties";

  private final Properties messages = new Properties();

  /**
   * Reads the file in the package of a class.
   *
   * @throws IllegalArgumentException if there is none
   */
  public MessageCatalogue(Class<?> owner) {
    try (InputStream in = owner.getResourceAsStream(FILE)) {
      if (in == null) {
        throw new IllegalArgumentException("No " + FILE + " lies beside " + owner.getName());
      }
      messages.load(new InputStreamReader(in, StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The keys of all messages, as a copy. */
  public Set<String> keys() {
    return messages.stringPropertyNames();
  }

  /**
   * A message, with each argument in its places as {@link String#valueOf(Object)} writes it. A
   * place without an argument stays as it is.
   *
   * @throws IllegalArgumentException if no message has this key
   */
  public String get(String key, @Nullable Object... arguments) {
    String message = messages.getProperty(key);
    if (message == null) {
      throw new IllegalArgumentException("No message has the key " + key);
    }
    if (arguments.length == 0) {
      return message;
    }
    StringBuilder filled = new StringBuilder();
    int copied = 0;
    for (int at = message.indexOf('{'); at >= 0; at = message.indexOf('{', at + 1)) {
      int place =
          message.startsWith("}", at + 2) ? Character.digit(message.charAt(at + 1), 10) : -1;
      if (place >= 0 && place < arguments.length) {
        filled.append(message, copied, at).append(arguments[place]);
        copied = at + "{0}".length();
      }
    }
    return filled.append(message, copied, message.length()).toString();
  }
}
