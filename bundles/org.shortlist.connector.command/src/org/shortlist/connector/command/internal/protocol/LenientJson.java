// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import org.shortlist.connector.command.internal.CommandMessages;

/**
 * Reads JSON as models print it: with {@code NaN}, single quotes, comments or Fortran's numbers. A
 * value that is unsound becomes text, so that it fails a run only if it is needed.
 */
final class LenientJson {
  private static final int DEEPEST = 250;
  private static final String ENDS_A_WORD = "{}[],:\"'";

  private LenientJson() {}

  /**
   * The one value in a text.
   *
   * @throws JsonParseException if it has none, or more
   */
  static JsonElement parse(String text) {
    try (JsonReader reader = new JsonReader(new StringReader(withWholeWords(text)))) {
      reader.setStrictness(Strictness.LENIENT);
      JsonElement value = value(reader, 0);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new JsonParseException("More follows the value: " + reader);
      }
      return value;
    } catch (IOException e) {
      throw new JsonParseException(String.valueOf(e.getMessage()), e);
    }
  }

  private static JsonElement value(JsonReader reader, int depth) throws IOException {
    if (depth > DEEPEST) {
      throw new JsonParseException("Nested too deeply: " + reader);
    }
    JsonToken next = reader.peek();
    if (next == JsonToken.BEGIN_ARRAY) {
      JsonArray list = new JsonArray();
      reader.beginArray();
      while (reader.hasNext()) {
        list.add(value(reader, depth + 1));
      }
      reader.endArray();
      return list;
    }
    if (next != JsonToken.BEGIN_OBJECT) {
      return JsonParser.parseReader(reader);
    }
    JsonObject object = new JsonObject();
    reader.beginObject();
    while (reader.hasNext()) {
      String name = reader.nextName();
      JsonElement value = value(reader, depth + 1);
      boolean conflict = object.has(name) && !object.get(name).equals(value);
      object.add(
          name,
          conflict ? new JsonPrimitive(CommandMessages.get("lenientJson.givenTwice")) : value);
    }
    reader.endObject();
    return object;
  }

  /**
   * Quotes each bare word that has a {@code #} or {@code ;} inside. Gson would take those for a
   * comment and a separator, and so read 1 of {@code 1.#INF}, which is how Windows prints infinity.
   */
  private static String withWholeWords(String text) {
    StringBuilder whole = new StringBuilder(text.length());
    int start = 0;
    while (start < text.length()) {
      int end = endOfToken(text, start);
      String token = text.substring(start, end);
      boolean cut =
          "+-.0123456789".indexOf(token.charAt(0)) >= 0
              && (token.contains("#") || token.contains(";"));
      whole.append(cut ? new JsonPrimitive(token).toString() : token);
      start = end;
    }
    return whole.toString();
  }

  /** The end of the string, comment, bare word or single sign that starts at an index. */
  private static int endOfToken(String text, int start) {
    char first = text.charAt(start);
    int at = start + 1;
    if (first == '"' || first == '\'') {
      while (at < text.length() && text.charAt(at) != first) {
        at += text.charAt(at) == '\\' ? 2 : 1;
      }
      return Math.min(at + 1, text.length());
    }
    if (first == '#' || text.startsWith("//", start) || text.startsWith("/*", start)) {
      String closing = text.startsWith("/*", start) ? "*/" : "\n";
      int end = text.indexOf(closing, at);
      return end < 0 ? text.length() : end + closing.length();
    }
    while (isInWord(first) && at < text.length() && isInWord(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isInWord(char c) {
    return c > ' ' && c != '/' && ENDS_A_WORD.indexOf(c) < 0;
  }
}
