// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.journal;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * A journal line is a JSON object whose last member, {@code crc}, is the CRC-32 of the UTF-8 bytes
 * before it. So a changed digit is noticed, and any JSON tool can still read the file.
 */
final class JournalLines {
  private static final String MARK = ",\"crc\":\"";
  private static final int TAIL = MARK.length() + 10;

  private JournalLines() {}

  /** A record's bytes, with the line's end. */
  static byte[] encode(JsonObject record) {
    // It copies the text as seldom as it can, since a large study's record is long.
    byte[] json = record.toString().getBytes(StandardCharsets.UTF_8);
    int body = json.length - 1;
    byte[] tail = (seal(json, body) + "\n").getBytes(StandardCharsets.UTF_8);
    byte[] line = Arrays.copyOf(json, body + tail.length);
    System.arraycopy(tail, 0, line, body, tail.length);
    return line;
  }

  /** The record on a line; empty if the line is not exactly as it was written. */
  static Optional<JsonObject> decode(String line) {
    byte[] bytes = line.getBytes(StandardCharsets.UTF_8);
    if (line.length() <= TAIL || !line.endsWith(seal(bytes, bytes.length - TAIL))) {
      return Optional.empty();
    }
    try {
      return Optional.of(JsonParser.parseString(line).getAsJsonObject());
    } catch (JsonParseException | IllegalStateException e) {
      return Optional.empty();
    }
  }

  /** What ends a line that begins with so many of some bytes. */
  private static String seal(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return MARK + HexFormat.of().toHexDigits((int) crc.getValue()) + "\"}";
  }
}
