// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.shortlist.connector.command.internal.launch.TemplateFile;
import org.shortlist.draft.internal.format.InputFormat;
import org.shortlist.draft.internal.format.NumberScan;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.table.SafeFiles;

/**
 * A simulator's input file and its numbers. Its text, in its charset, is the file byte for byte.
 */
public final class InputFile {
  /** The largest file that is drafted. */
  public static final int MOST_MEGABYTES = 32;

  private final Path path;
  private final String text;
  private final Charset charset;
  private final boolean foreign;
  private final InputFormat format;
  private final NumberScan scan;

  InputFile(Path path, String text, Charset charset) {
    this.path = path;
    this.text = text;
    this.charset = charset;
    foreign = ForeignText.isOne(text, charset);
    String searched = foreign ? ForeignText.masked(text) : text;
    format = InputFormat.of(String.valueOf(path.getFileName()), searched);
    scan = new NumberScan(stem(path), searched);
    scan.search(format);
  }

  /** Reads a file, and finds its numbers. */
  public static InputFile read(Path file) throws InputException {
    try {
      if (!Files.isRegularFile(file)) {
        throw refusal(
            file,
            DraftMessages.get("inputFile.missing"),
            DraftMessages.get("inputFile.missing.remedy"));
      }
      if (Files.size(file) > (long) MOST_MEGABYTES << 20) {
        throw refusal(
            file,
            DraftMessages.get("inputFile.tooLarge", MOST_MEGABYTES),
            DraftMessages.get("inputFile.tooLarge.remedy"));
      }
      byte[] bytes = Files.readAllBytes(file);
      Charset charset = TemplateFile.faithfulCharset(bytes);
      String text = new String(bytes, charset);
      if (text.indexOf(0) >= 0) {
        throw refusal(
            file,
            DraftMessages.get("inputFile.notText"),
            DraftMessages.get("inputFile.notText.remedy"));
      }
      return new InputFile(file.toAbsolutePath().normalize(), text, charset);
    } catch (IOException e) {
      throw refusal(file, DraftMessages.get("inputFile.unreadable", SafeFiles.reason(e)), "");
    }
  }

  /** Whether a file starts as text does; false if it cannot be read. */
  public static boolean isText(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(InputFormat.SAMPLE);
      return new String(start, TemplateFile.faithfulCharset(start)).indexOf(0) < 0;
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static InputException refusal(Path file, String message, String remedy) {
    return new InputException(Fault.inFile(file, 0, message, remedy));
  }

  /** A file's name up to its first dot. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.indexOf('.', 1);
    return dot < 0 ? name : name.substring(0, dot);
  }

  /** Its absolute path. */
  public Path path() {
    return path;
  }

  public String text() {
    return text;
  }

  public Charset charset() {
    return charset;
  }

  /** Whether it has words in a code page that cannot be told. */
  boolean isForeign() {
    return foreign;
  }

  public InputFormat format() {
    return format;
  }

  public NumberScan scan() {
    return scan;
  }
}
