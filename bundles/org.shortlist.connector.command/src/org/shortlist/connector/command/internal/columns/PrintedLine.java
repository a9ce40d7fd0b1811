// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.columns;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A line of a model's table.
 *
 * @param number counted from 1
 * @param text as printed
 * @param cells its cells, or for an aligned table its words
 */
public record PrintedLine(int number, String text, List<String> cells) {
  /** A number, date or time, or what a program prints for a number that it does not have. */
  private static final Pattern VALUE =
      Pattern.compile(
          "(?i)[-+−]?(?:[.,]?\\d(?!/\\p{L}).*|nan(?:\\(.*\\))?|inf(?:inity)?|∞)"
              + "|n/?a|none|null|missing|\\*{3,}|#[A-Z/0]+[!?]|#N/A");

  private static final Pattern RULE = Pattern.compile("[-=_+|:#*~\\s,;\u2500-\u257F]*+");
  private static final Pattern STROKE = Pattern.compile("[-=_~\u2500-\u257F]{3}|\\*{20}");

  /** Whether a cell is meant as a value, sound or not, and so is no label. */
  static boolean isValue(String cell) {
    boolean plainly = !cell.isEmpty() && Character.isDigit(cell.charAt(0)) && cell.indexOf('/') < 0;
    return plainly || VALUE.matcher(cell).matches();
  }

  /** Whether a line is drawn, as under headings. */
  static boolean isRule(String text) {
    return RULE.matcher(text).matches() && STROKE.matcher(text).find();
  }

  /** Whether a line starts with a # that is not a spreadsheet's error value. */
  static boolean isComment(String text) {
    String start = text.stripLeading();
    return start.startsWith("#") && !isValue(start.split("[\\s,;|]", 2)[0]);
  }

  /** The text of a cell; empty if it has no such cell. */
  String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  /** Whether it has more words than values, as a sentence with a number in it does. */
  boolean isMostlyWords() {
    return 2 * cells.stream().filter(PrintedLine::isValue).count() < cells.size();
  }

  boolean hasOnlyWords() {
    return cells.stream().noneMatch(PrintedLine::isValue) && !String.join("", cells).isEmpty();
  }
}
