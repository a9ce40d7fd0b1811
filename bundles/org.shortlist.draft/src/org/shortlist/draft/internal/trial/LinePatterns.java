// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shortlist.draft.internal.format.Stretch;

/**
 * Regular expressions for a number in a line of output. They keep the words around it, and leave
 * open whatever may change from run to run: other numbers, widths, signs and notation. The group
 * takes any word, so that NaN fails the run rather than letting an earlier line pass for it.
 */
final class LinePatterns {
  /** A number, date or time that is no part of a name. */
  private static final String FIGURE =
      "(?<![\\p{L}\\p{N}_])[-+]?\\.?\\d(?:[\\d.:/T-]*\\d)?\\.?(?:[eEdD][-+]?\\d+)?";

  private static final Pattern PART = Pattern.compile("(" + FIGURE + ")|(\\h+)|([.*_=-])\\3{2,}|.");
  private static final Pattern FIGURES = Pattern.compile(FIGURE);
  private static final Pattern LETTER = Pattern.compile("\\p{L}");

  /** A unit that a program may swap for another as the value grows, which must fail the run. */
  private static final Pattern SCALED_UNIT =
      Pattern.compile(
          "\\h+(?:[fpnuµmckKMGT]i?)?(?:s|m|g|B|W|Wh|J|V|A|Hz|Pa|N|bps|min|h)(?![\\w/])");

  /** The most characters before a number, and words after it, that a pattern is made of. */
  private static final int LONGEST_LABEL = 60;

  private static final int LONGEST_LINE = 2000;
  private static final int WORDS_AFTER = 3;

  private final Stretch line;
  private final Stretch number;
  private final String before;
  private final String after;

  LinePatterns(Stretch number) {
    this.number = number;
    line = Stretch.lineAt(number.all(), number.start());
    before =
        line.from(Math.max(line.start(), number.start() - LONGEST_LINE))
            .until(number.start())
            .text();
    after = line.from(number.end()).until(number.end() + LONGEST_LINE).text();
  }

  /** The words between the number and the one before it; empty if there are none. */
  String label() {
    int start = FIGURES.matcher(before).results().mapToInt(found -> found.end()).max().orElse(0);
    String rest = before.substring(start);
    // The unit of the number before belongs to that number, and so does a separator.
    String own =
        start == 0
            ? rest
            : rest.replaceFirst(
                "^\\S*(\\h\\S{1,8})?(?:[,;|]|\\h{2})(?=.*\\p{L})|^\\S+(?=\\h.*\\p{L})", "");
    Matcher letter = LETTER.matcher(own);
    if (!letter.find(Math.max(0, own.stripTrailing().length() - LONGEST_LABEL))) {
      return "";
    }
    return own.substring(own.lastIndexOf(' ', letter.start()) + 1)
        .replaceFirst("^[^\\p{L}\\p{N}]+", "");
  }

  /** The first words after the number; empty if there are none before the next number. */
  String wordsAfter() {
    Matcher words =
        Pattern.compile("(?:\\h+\\p{L}[\\p{L}_-]*){1," + WORDS_AFTER + "}").matcher(after);
    return words.lookingAt() ? words.group() : "";
  }

  /** Patterns that go by the words of the line, the shortest first. */
  List<String> worded() {
    List<String> patterns = new ArrayList<>();
    if (!label().isEmpty()) {
      patterns.add("\\b" + loose(label(), true) + group());
    }
    if (LETTER.matcher(before).find()) {
      patterns.add(fromLineStart());
    }
    if (!wordsAfter().isEmpty()) {
      String words = "(\\S+)\\h+" + loose(wordsAfter().strip(), false) + "\\b";
      patterns.add(
          before.isBlank()
              ? "^\\h*" + words
              : Character.isWhitespace(before.charAt(before.length() - 1))
                  ? loose(label(), true) + words
                  : "\\b" + loose(label(), true) + words);
    }
    return patterns;
  }

  /** The whole line up to the number, and its remainder too if it has no words before. */
  String fromLineStart() {
    String start = "^\\h*" + loose(before.stripLeading(), true);
    return LETTER.matcher(before).find()
        ? start + group()
        : start + anyValue() + loose(after.stripTrailing(), false) + "\\h*$";
  }

  /** The same with the line's first number as it stands, since that may name the row. */
  List<String> byRow() {
    Matcher first = FIGURES.matcher(before);
    if (!first.find()) {
      return List.of();
    }
    String rest = before.substring(first.end());
    String gap = rest.startsWith(" ") || rest.startsWith("\t") ? "\\h+" : "";
    return List.of(
        "^\\h*"
            + loose(before.substring(0, first.start()).stripLeading(), true)
            + quoted(first.group())
            + gap
            + loose(rest.stripLeading(), true)
            + group());
  }

  /** A pattern for another line, such as a heading above; empty if it has no words. */
  static String landmark(String text) {
    String words = text.strip();
    if (!LETTER.matcher(words).find() || words.length() > LONGEST_LINE) {
      return "";
    }
    Matcher figure = FIGURES.matcher(words);
    // A number at the end of a short title tells it from its like: Case 2.
    boolean numbered =
        figure.find()
            && figure.group().matches("\\d{1,4}")
            && !words.contains("=")
            && words.substring(figure.end()).matches("\\W*")
            && figure.start() > 0
            && words.charAt(figure.start() - 1) == ' '
            && !words.substring(0, figure.start()).contains(":");
    return "^\\h*"
        + (numbered
            ? loose(words.substring(0, figure.start()), true) + figure.group() + "\\b"
            : loose(words, false));
  }

  private String group() {
    Matcher unit = SCALED_UNIT.matcher(after);
    if (unit.lookingAt()) {
      return "(\\S+)\\h+" + unit.group().strip() + "\\b";
    }
    Matcher joined = Pattern.compile("\\p{L}+|\\S").matcher(after);
    return anyValue()
        + (joined.lookingAt()
            ? quoted(joined.group()) + (joined.group().equals(".") ? "(?!\\d)" : "")
            : "");
  }

  private String anyValue() {
    return "(" + word(line.at(number.end())) + ")";
  }

  /** Any word that ends before a character. */
  private static String word(char next) {
    if (next == 0 || Character.isWhitespace(next)) {
      return "\\S+";
    }
    return Character.isLetter(next) || ".-+".indexOf(next) >= 0
        ? "\\S+?"
        : "[^\\s" + quoted(String.valueOf(next)) + "]+";
  }

  /**
   * A pattern for a text in which numbers and padding may differ.
   *
   * @param valueFollows whether a number comes next, which may be padded even if it is not now
   */
  private static String loose(String text, boolean valueFollows) {
    StringBuilder pattern = new StringBuilder();
    boolean afterFigure = false;
    for (Matcher part = PART.matcher(text); part.find(); ) {
      char previous = part.start() > 0 ? text.charAt(part.start() - 1) : 0;
      char next = part.end() < text.length() ? text.charAt(part.end()) : 0;
      boolean wordBefore = Character.isLetterOrDigit(previous) || afterFigure || part.start() == 0;
      if (part.group(1) != null) {
        pattern
            .append(previous == 0 || Character.isWhitespace(previous) ? "" : "\\h*")
            .append(word(next));
      } else if (part.group(2) != null) {
        boolean apart =
            wordBefore
                && (next == 0 || Character.isLetterOrDigit(next) || next == '-' || afterFigure);
        pattern.append(
            !apart
                ? "\\h*"
                : part.group().equals(" ")
                        && Character.isLetter(next)
                        && !afterFigure
                        && part.start() > 0
                    ? " "
                    : "\\h+");
      } else {
        pattern.append(part.group(3) == null ? quoted(part.group()) : quoted(part.group(3)) + "+");
      }
      afterFigure = part.group(1) != null;
    }
    boolean padded = text.isEmpty() || Character.isWhitespace(text.charAt(text.length() - 1));
    return pattern + (valueFollows && !padded ? "\\h*" : "");
  }

  private static String quoted(String text) {
    return text.replaceAll("[\\\\.\\[\\]{}()*+?^$|&]", "\\\\$0").replace("\u001b", "\\e");
  }
}
