// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.study.internal.StudyMessages;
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
              StudyMessages.get("studySyntax.tooLong"),
              StudyMessages.get("studySyntax.tooLong.remedy")));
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
              StudyMessages.get("studySyntax.unreadable"),
              StudyMessages.get("studySyntax.unreadable.remedy")));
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
                StudyMessages.get(
                    "studySyntax.invalid",
                    error.position().column(),
                    cause.substring(0, Math.min(cause.length(), MAX_MESSAGE))),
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
                  StudyMessages.get("studySyntax.tooDeep", MAX_DEPTH),
                  StudyMessages.get("studySyntax.tooDeep.remedy")));
        }
        refuseDeepKeys(file, entry.getValue(), depth + 1);
      }
    }
  }

  private static String remedy(String line, String cause) {
    if (cause.contains("previously defined")) {
      return StudyMessages.get("studySyntax.remedy.duplicate");
    }
    if (line.matches(".*[\u201C\u201D\u201E\u2018\u2019].*")) {
      return StudyMessages.get("studySyntax.remedy.curlyQuotes");
    }
    if (line.matches(".*[\u00A0\u200B\u202F\uFEFF].*")) {
      return StudyMessages.get("studySyntax.remedy.invisible");
    }
    if (line.matches("[^\"']*=\\s*[\\d.]+\\s*%.*")) {
      return StudyMessages.get("studySyntax.remedy.share");
    }
    if (line.contains("\\")) {
      return StudyMessages.get("studySyntax.remedy.backslash");
    }
    if (line.matches("[^\\[{]*=\\s*[+-]?[\\d.]*[,.]\\d.*")) {
      return StudyMessages.get("studySyntax.remedy.number");
    }
    return StudyMessages.get("studySyntax.remedy.general");
  }
}
