// SPDX-License-Identifier: EPL-2.0
package org.shortlist.text.internal;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.shortlist.table.SafeFiles;

/**
 * Writes the JSON that scripts read. It is plain ASCII, so that no console's code page can harm it.
 */
public final class Json {
  /** The format of every JSON result. */
  public static final int FORMAT = 1;

  private Json() {}

  /** Writes the members of a result, after {@code format}. */
  public interface Members {
    /** Writes them into an open object. */
    void write(JsonWriter json) throws IOException;
  }

  /** Writes a result and a line's end, and leaves the writer open. */
  public static void write(Writer out, Members members) throws IOException {
    Writer ascii = new BufferedWriter(new Ascii(out));
    JsonWriter json = new JsonWriter(ascii);
    json.setIndent("  ");
    json.beginObject().name("format").value(FORMAT);
    members.write(json);
    json.endObject();
    ascii.write('\n');
    ascii.flush();
  }

  /** Replaces a file with a result, so that a reader finds either the old or the new one. */
  public static void save(Path file, Members members) throws IOException {
    SafeFiles.replace(
        file, out -> write(new OutputStreamWriter(out, StandardCharsets.US_ASCII), members));
  }

  /** A constant as JSON spells it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Writes a member that is a number, or null if the number is not finite. */
  public static void number(JsonWriter json, String name, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.name(name).value(value);
    } else {
      json.name(name).nullValue();
    }
  }

  /** Writes a member that is a list of texts. */
  public static void texts(JsonWriter json, String name, List<String> values) throws IOException {
    texts(json.name(name), values);
  }

  /** Writes a list of texts. */
  public static void texts(JsonWriter json, List<String> values) throws IOException {
    json.beginArray();
    for (String value : values) {
      json.value(value);
    }
    json.endArray();
  }

  /** Escapes all but ASCII. It sits behind a buffer, which calls only this one method. */
  @NonNullByDefault({})
  private static final class Ascii extends FilterWriter {
    Ascii(Writer out) {
      super(out);
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
      StringBuilder escaped = new StringBuilder(length);
      for (int i = offset; i < offset + length; i++) {
        if (text[i] < 0x7F) {
          escaped.append(text[i]);
        } else {
          escaped.append('\\').append('u').append(HexFormat.of().toHexDigits(text[i]));
        }
      }
      out.write(escaped.toString());
    }
  }
}
