// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine;

import java.nio.file.Path;
import java.util.Optional;

/**
 * Something wrong in a user's input: where it is, what it is, and how to mend it. Immutable. Code
 * that knows no files names a key of the study or a factor, and the study's reader adds the file
 * and line. Connectors create faults too; a message and a remedy are each a whole sentence.
 */
public final class Fault {
  private final boolean warning;
  private final Optional<Path> file;
  private final int line;
  private final String key;
  private final String factor;
  private final String message;
  private final String remedy;

  private Fault(
      boolean warning,
      Optional<Path> file,
      int line,
      String key,
      String factor,
      String message,
      String remedy) {
    this.warning = warning;
    this.file = file;
    this.line = line;
    this.key = key;
    this.factor = factor;
    this.message = message;
    this.remedy = remedy;
  }

  /**
   * An error at a key of the study file, given as a dotted path: {@code method.alpha}, {@code
   * model.command}, {@code model.read.cost.regex}, {@code response.cost.must_find}.
   */
  public static Fault atKey(String key, String message, String remedy) {
    return new Fault(false, Optional.empty(), 0, key, "", message, remedy);
  }

  /** An error in a factor's row of the factor table. */
  public static Fault atFactor(String factor, String message, String remedy) {
    return new Fault(false, Optional.empty(), 0, "", factor, message, remedy);
  }

  /** An error in a file, at a line or row counted from 1, or 0 for the whole file. */
  public static Fault inFile(Path file, int line, String message, String remedy) {
    return new Fault(false, Optional.of(file), line, "", "", message, remedy);
  }

  /** The same as a warning, which does not stop a study. */
  public Fault asWarning() {
    return new Fault(true, file, line, key, factor, message, remedy);
  }

  /** The same with its file and line. */
  public Fault placed(Path inFile, int atLine) {
    return new Fault(warning, Optional.of(inFile), atLine, key, factor, message, remedy);
  }

  /** Whether it stops a study. */
  public boolean isError() {
    return !warning;
  }

  /** The file, once known. */
  public Optional<Path> file() {
    return file;
  }

  /** The line or row counted from 1, or 0. */
  public int line() {
    return line;
  }

  /** The dotted key of the study file, or empty. */
  public String key() {
    return key;
  }

  /** The factor's name, or empty. */
  public String factor() {
    return factor;
  }

  /** What is wrong, as a sentence. */
  public String message() {
    return message;
  }

  /** What to do about it, as a sentence. */
  public String remedy() {
    return remedy;
  }

  /** The place, the message and the remedy on one line. */
  @Override
  public String toString() {
    String place = file().map(path -> path + (line > 0 ? ":" + line : "") + ": ").orElse("");
    return (place + message + " " + remedy).strip();
  }
}
