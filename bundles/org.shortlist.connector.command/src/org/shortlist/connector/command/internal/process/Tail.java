// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.process;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The end of an output of any length. */
public final class Tail implements Sink {
  private final int limit;
  private byte[] kept = new byte[256];
  private int size;
  private long total;

  /** Keeps the last {@code limit} bytes. */
  public Tail(int limit) {
    this.limit = limit;
  }

  @Override
  public void accept(byte[] bytes, int length) {
    append(bytes, 0, length);
  }

  /** Takes part of an array. */
  public void append(byte[] bytes, int from, int to) {
    total += to - from;
    int length = Math.min(to - from, limit);
    if (size + length > 2 * limit) {
      System.arraycopy(kept, size - limit, kept, 0, limit);
      size = limit;
    }
    if (size + length > kept.length) {
      kept = Arrays.copyOf(kept, Math.min(2 * limit, 2 * (size + length)));
    }
    System.arraycopy(bytes, to - length, kept, size, length);
    size += length;
  }

  /** Forgets everything. */
  public void clear() {
    size = 0;
    total = 0;
  }

  /** How many bytes it was given. */
  public long total() {
    return total;
  }

  /** How many of them it no longer has. */
  public long dropped() {
    return Math.max(0, total - limit);
  }

  /** Whether it starts with an ASCII character, after any blanks or a byte-order mark. */
  public boolean startsWith(char first) {
    int at = Math.max(0, size - limit);
    while (at < size && kept[at] <= ' ') {
      at++;
    }
    return at < size && kept[at] == first;
  }

  /** What it has. */
  public byte[] bytes() {
    return Arrays.copyOfRange(kept, Math.max(0, size - limit), size);
  }

  /**
   * What it has, as marked UTF-16 or as UTF-8 if it is that, and else in the system's or the
   * Western code page.
   */
  public String text() {
    byte[] bytes = bytes();
    if (bytes.length >= 2 && bytes[0] == -1 && bytes[1] == -2 && dropped() == 0) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    int start = 0;
    while (dropped() > 0 && start < Math.min(3, bytes.length) && (bytes[start] & 0xC0) == 0x80) {
      start++;
    }
    try {
      ByteBuffer whole = ByteBuffer.wrap(bytes, start, bytes.length - start);
      String text = StandardCharsets.UTF_8.newDecoder().decode(whole).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      String system = System.getProperty("native.encoding", "");
      boolean codePage =
          system.matches("(?i)(cp|ms|windows-|gbk).*") && Charset.isSupported(system);
      return new String(bytes, Charset.forName(codePage ? system : "windows-1252"));
    }
  }
}
