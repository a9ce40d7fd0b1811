// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.process.RunLog;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.table.TextFiles;

/**
 * A PEST instruction file: how to find named numbers in one of the model's output files.
 *
 * @param name the file's name, for messages
 * @param lines its lines after the first, each with those that continue it
 * @param observations the names that it reads, in lower case
 */
record PestInstructions(String name, List<Line> lines, Set<String> observations) {
  /** The name of a number that is read and discarded. */
  static final String DUMMY = "dum";

  private static final Pattern FIRST_LINE =
      Pattern.compile("(?i)\\s*[pj]if\\h+([^\\s\\p{Alnum}!\\[\\]():&])\\s*");
  private static final Pattern MOVE = Pattern.compile("(?i)([lt])([1-9]\\d{0,8})");
  private static final Pattern FREE = Pattern.compile("!([^!]+)!");
  private static final Pattern COLUMNS =
      Pattern.compile("(?:\\[(.+)\\]|\\((.+)\\))([1-9]\\d{0,8}):(\\d{1,9})");

  /** What an instruction does. */
  enum Action {
    ADVANCE,
    MARKER,
    WHITESPACE,
    TAB,
    FIXED,
    SEMI_FIXED,
    FREE
  }

  /**
   * One instruction.
   *
   * @param text a marker's text, or an observation's name
   * @param first a count of lines, or a column counted from 1
   * @param last an observation's last column
   */
  record Step(Action action, String text, int first, int last) {}

  /** The instructions for one line of output, and where they are in the file. */
  record Line(int number, List<Step> steps) {}

  static PestInstructions read(Path file) throws InputException {
    List<String> texts = TextFiles.read(file).lines().toList();
    Matcher head = FIRST_LINE.matcher(texts.isEmpty() ? "" : texts.get(0));
    if (!head.matches()) {
      throw fault(
          file,
          1,
          CommandMessages.get("pestInstructions.noHeading"),
          CommandMessages.get("pestInstructions.noHeading.remedy"));
    }
    String marker = Pattern.quote(head.group(1));
    Pattern item = Pattern.compile(marker + "(.*?)" + marker + "|![^!\\s]+!|\\S+");
    List<Line> lines = new ArrayList<>();
    Set<String> observations = new HashSet<>();
    for (int number = 2; number <= texts.size(); number++) {
      String text = texts.get(number - 1).strip();
      boolean continues = text.startsWith("&") && !lines.isEmpty();
      List<Step> steps = continues ? lines.get(lines.size() - 1).steps() : new ArrayList<>();
      for (Matcher word = item.matcher(text.substring(continues ? 1 : 0)); word.find(); ) {
        Step step = step(word, file, number);
        checkOrder(step, steps, file, number);
        boolean named = step.action() != Action.MARKER && !step.text().isEmpty();
        if (named && !step.text().equals(DUMMY) && !observations.add(step.text())) {
          throw fault(
              file,
              number,
              CommandMessages.get("pestInstructions.readTwice", step.text()),
              CommandMessages.get("pestInstructions.readTwice.remedy"));
        }
        steps.add(step);
      }
      if (!continues && !steps.isEmpty()) {
        lines.add(new Line(number, steps));
      }
    }
    return new PestInstructions(String.valueOf(file.getFileName()), lines, observations);
  }

  private static Step step(Matcher word, Path file, int number) throws InputException {
    String text = word.group();
    if (word.group(1) != null && !word.group(1).isEmpty()) {
      return new Step(Action.MARKER, word.group(1), 0, 0);
    }
    if (text.equalsIgnoreCase("w")) {
      return new Step(Action.WHITESPACE, "", 0, 0);
    }
    Matcher move = MOVE.matcher(text);
    if (move.matches()) {
      Action action = move.group(1).equalsIgnoreCase("l") ? Action.ADVANCE : Action.TAB;
      return new Step(action, "", Integer.parseInt(move.group(2)), 0);
    }
    Matcher free = FREE.matcher(text);
    if (free.matches()) {
      return new Step(Action.FREE, fold(free.group(1)), 0, 0);
    }
    Matcher columns = COLUMNS.matcher(text);
    if (columns.matches()) {
      int first = Integer.parseInt(columns.group(3));
      int last = Integer.parseInt(columns.group(4));
      boolean fixed = columns.group(1) != null;
      if (first <= last) {
        Action action = fixed ? Action.FIXED : Action.SEMI_FIXED;
        return new Step(action, fold(columns.group(fixed ? 1 : 2)), first, last);
      }
    }
    throw fault(
        file,
        number,
        CommandMessages.get("pestInstructions.unknown", RunLog.excerpt(text)),
        CommandMessages.get("pestInstructions.unknown.remedy"));
  }

  private static void checkOrder(Step step, List<Step> before, Path file, int number)
      throws InputException {
    if (before.isEmpty() && step.action() != Action.ADVANCE && step.action() != Action.MARKER) {
      throw fault(
          file,
          number,
          CommandMessages.get("pestInstructions.noAdvance"),
          CommandMessages.get("pestInstructions.noAdvance.remedy"));
    }
  }

  /** Observations' names are the same in any case. */
  static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static InputException fault(Path file, int line, String message, String remedy) {
    return new InputException(Fault.inFile(file, line, message, remedy));
  }
}
