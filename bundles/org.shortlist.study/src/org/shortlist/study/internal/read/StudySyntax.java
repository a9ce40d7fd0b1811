// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Parses a study file as TOML, and explains the slips that people make in it. */
final class StudySyntax {
  private static final int MAX_LENGTH = 1_000_000;
  private static final int MAX_DEPTH = 50;
  private static final int MAX_MESSAGE = 160;

  private StudySyntax() {}

  static TomlTable parse(Path file, String text) throws InputException {
    if (text.length() > MAX_LENGTH) {
      throw new InputException(
          Fault.inFile(
              file,
              0,
              "The file has over a million characters, which no study file has.",
              "Name the .study file, and keep the factors in a table of their own."));
    }
    String plain = text.replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
    TomlParseResult result;
    try {
      result = Toml.parse(plain);
    } catch (StackOverflowError | RuntimeException e) {
      throw new InputException(
          Fault.inFile(
              file,
              0,
              "The file cannot be read as TOML.",
              "Look for brackets or quotes that are never closed."));
    }
    if (!result.hasErrors()) {
      refuseDeepKeys(file, result, 1);
      return result;
    }
    List<String> lines = plain.lines().toList();
    List<Fault> faults = new ArrayList<>();
    for (TomlParseError error : result.errors()) {
      int line = Math.max(1, Math.min(error.position().line(), lines.size()));
      if (faults.stream().noneMatch(fault -> fault.line() == line)) {
        String cause = String.valueOf(error.getMessage());
        faults.add(
            Fault.inFile(
                file,
                line,
                "This is not valid TOML at column "
                    + error.position().column()
                    + ": "
                    + cause.substring(0, Math.min(cause.length(), MAX_MESSAGE))
                    + ".",
                remedy(lines.get(line - 1), cause)));
      }
    }
    throw new InputException(faults);
  }

  /** A key of thousands of dotted parts parses, but overflows the stack of whatever reads it. */
  private static void refuseDeepKeys(Path file, Object value, int depth) throws InputException {
    if (value instanceof TomlArray array) {
      for (Object item : array.toList()) {
        refuseDeepKeys(file, item, depth + 1);
      }
    } else if (value instanceof TomlTable table) {
      for (Map.Entry<String, Object> entry : table.entrySet()) {
        if (depth > MAX_DEPTH) {
          TomlPosition position = table.inputPositionOf(List.of(entry.getKey()));
          throw new InputException(
              Fault.inFile(
                  file,
                  position == null ? 0 : position.line(),
                  "A key is nested more than " + MAX_DEPTH + " deep.",
                  "Put a name that has dots in quotes."));
        }
        refuseDeepKeys(file, entry.getValue(), depth + 1);
      }
    }
  }

  private static String remedy(String line, String cause) {
    if (cause.contains("previously defined")) {
      return "Keep one of the two.";
    }
    if (line.matches(".*[\u201C\u201D\u201E\u2018\u2019].*")) {
      return "Replace the curly quotes with straight ones (\").";
    }
    if (line.matches(".*[\u00A0\u200B\u202F\uFEFF].*")) {
      return "Type the line again: it holds an invisible character, such as a no-break space.";
    }
    if (line.matches("[^\"']*=\\s*[\\d.]+\\s*%.*")) {
      return "Write a share in quotes, such as \"10%\".";
    }
    if (line.contains("\\")) {
      return "A backslash is special inside double quotes: write paths with /, or use 'single quotes'.";
    }
    if (line.matches("[^\\[{]*=\\s*[+-]?[\\d.]*[,.]\\d.*")) {
      return "Write numbers as 1500 or 0.5: a digit first, a decimal point, and no thousands separator.";
    }
    return "Write each line as key = value, with text in quotes and true or false in lower case.";
  }
}
