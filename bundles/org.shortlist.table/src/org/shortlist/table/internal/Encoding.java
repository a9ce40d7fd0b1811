// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table.internal;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;

/**
 * How a file's text is stored.
 *
 * @param charset its character set
 * @param marked whether it starts with a byte-order mark
 */
public record Encoding(Charset charset, boolean marked) {
  /** UTF-8 with no mark. */
  public static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, false);

  private static final String MARK = Character.toString(0xFEFF);
  private static final String REMEDY = TableMessages.get("encoding.saveAsUtf8");
  private static final int REPLACEMENT = 0xFFFD;
  private static final int SAMPLE = 4096;
  private static final String WESTERN = "windows-1252";

  /** Western words never have this many accents in a row; Cyrillic and Asian ones seem to. */
  private static final Pattern NOT_WESTERN = Pattern.compile("[^\\p{ASCII}]{4,12}");

  /** Finds the encoding from a mark, from where zero bytes stand, or by trying UTF-8. */
  public static Encoding detect(Path file, byte[] bytes) throws InputException {
    if (FileBytes.isWorkbook(bytes)) {
      throw new InputException(
          Fault.inFile(file, 0, TableMessages.get("encoding.notText"), REMEDY));
    }
    // UTF-32LE comes first, since its mark starts as that of UTF-16LE does.
    for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE", "UTF-8")) {
      byte[] mark = MARK.getBytes(Charset.forName(name));
      if (bytes.length >= mark.length
          && ByteBuffer.wrap(bytes, 0, mark.length).equals(ByteBuffer.wrap(mark))) {
        return new Encoding(Charset.forName(name), true);
      }
    }
    int[] zeros = new int[2];
    int sample = Math.min(bytes.length, SAMPLE);
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > sample / 4) {
      return new Encoding(
          zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, false);
    }
    return UTF_8.firstBadByte(bytes) < 0 || isDamagedUtf8(bytes)
        ? UTF_8
        : new Encoding(codePage(), false);
  }

  /** A code page seldom makes valid UTF-8 by chance, and would garble all that is valid. */
  private static boolean isDamagedUtf8(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.chars().map(c -> c == REPLACEMENT ? -1 : c >= 0x80 ? 1 : 0).sum() >= 0;
  }

  /** The code page in which this machine's Excel saves CSV, or else that of Western Europe. */
  private static Charset codePage() {
    String name = System.getProperty("native.encoding", "");
    boolean windows = System.getProperty("os.name", "").startsWith("Windows");
    boolean usable =
        windows && !name.isEmpty() && !name.startsWith("UTF") && Charset.isSupported(name);
    return Charset.forName(usable ? name : WESTERN);
  }

  /** The text, without the mark. */
  public String decode(Path file, byte[] bytes) throws InputException {
    int bad = firstBadByte(bytes);
    String text = new String(bytes, 0, bad < 0 ? bytes.length : bad, charset);
    int zero = text.indexOf(0);
    if (zero >= 0) {
      int line = (int) text.substring(0, zero + 1).lines().count();
      throw new InputException(
          Fault.inFile(file, line, TableMessages.get("encoding.zeroByte"), REMEDY));
    }
    if (bad >= 0) {
      int line = (int) (text + ".").lines().count();
      String message =
          TableMessages.get(isGuess() ? "encoding.neither" : "encoding.invalid", charset);
      throw new InputException(Fault.inFile(file, line, message, REMEDY));
    }
    Matcher foreign = NOT_WESTERN.matcher(charset.name().equals(WESTERN) ? text : "");
    if (foreign.find()) {
      int line = (int) text.substring(0, foreign.end()).lines().count();
      String message = TableMessages.get("encoding.foreignCodePage", foreign.group(), WESTERN);
      throw new InputException(Fault.inFile(file, line, message, REMEDY));
    }
    int start = 0;
    while (text.startsWith(MARK, start)) {
      start++;
    }
    return text.substring(start);
  }

  /** A warning that shows the first word which another code page would spell differently. */
  public List<Fault> warnings(Path file, String text) {
    if (!isGuess()) {
      return List.of();
    }
    int start = 0;
    while (start < text.length() && text.charAt(start) < 0x80) {
      start++;
    }
    int end = Math.min(start + 1, text.length());
    while (start > 0 && end - start < 20 && Character.isLetter(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && end - start < 40 && Character.isLetter(text.charAt(end))) {
      end++;
    }
    String message = TableMessages.get("encoding.guessed", charset, text.substring(start, end));
    int line = (int) text.substring(0, end).lines().count();
    return List.of(
        Fault.inFile(file, line, message, TableMessages.get("encoding.guessed.remedy"))
            .asWarning());
  }

  /** The bytes of a text; in marked UTF-8 if this encoding lacks one of its characters. */
  public byte[] encode(String text) {
    try {
      ByteBuffer buffer = charset.newEncoder().encode(CharBuffer.wrap(marked ? MARK + text : text));
      byte[] bytes = new byte[buffer.remaining()];
      buffer.get(bytes);
      return bytes;
    } catch (CharacterCodingException e) {
      return (MARK + text).getBytes(StandardCharsets.UTF_8);
    }
  }

  private boolean isGuess() {
    return !charset.name().startsWith("UTF");
  }

  private int firstBadByte(byte[] bytes) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(SAMPLE);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? in.position() : -1;
  }
}
