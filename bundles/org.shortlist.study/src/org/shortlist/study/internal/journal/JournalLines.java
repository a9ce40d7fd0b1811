// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.journal;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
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
    String json = record.toString();
    return (sealed(json.substring(0, json.length() - 1)) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  /** The record on a line; empty if the line is not exactly as it was written. */
  static Optional<JsonObject> decode(String line) {
    if (line.length() <= TAIL || !line.equals(sealed(line.substring(0, line.length() - TAIL)))) {
      return Optional.empty();
    }
    try {
      return Optional.of(JsonParser.parseString(line).getAsJsonObject());
    } catch (JsonParseException | IllegalStateException e) {
      return Optional.empty();
    }
  }

  private static String sealed(String body) {
    CRC32 crc = new CRC32();
    crc.update(body.getBytes(StandardCharsets.UTF_8));
    return body + MARK + HexFormat.of().toHexDigits((int) crc.getValue()) + "\"}";
  }
}
