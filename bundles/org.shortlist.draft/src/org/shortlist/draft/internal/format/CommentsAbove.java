// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Gives numbers the comments on the lines above them: a heading over a group of settings, and the
 * description of the next one. A comment that hangs under the one beside a number is not above the
 * next: it goes on describing that number.
 */
final class CommentsAbove {
  private static final String MARKS = "#;!%";
  private static final Pattern RULE = Pattern.compile("[-=*#%!/~_]{4}");
  private static final Pattern ENDS =
      Pattern.compile("^\\P{L}++|(?<![-=*#%!/~_\\s])[-=*#%!/~_\\s]++$");

  /** A comment that gives a unit or a default, and leaves the description to the next line. */
  private static final Pattern NO_DESCRIPTION =
      Pattern.compile("(\\[[^\\]]*+])?\\s*+((?i:default)\\b.*)?");

  private static final int LONGEST_COMMENT = 300;
  private static final int MOST_WORDS_IN_A_BANNER = 8;

  /** A plain comment of more words describes one setting. */
  private static final int MOST_WORDS_IN_A_HEADING = 3;

  /** A file need not have a banner where the last one's subject ends. */
  private static final int LINES_UNDER_A_BANNER = 60;

  private String banner = "";
  private int bannerLines;
  private String heading = "";
  private String description = "";
  private String groupHeading = "";
  private boolean afterRule;
  private boolean afterComment;

  private CommentsAbove() {}

  /** Marks the places of a text's numbers, which are in order. */
  static void attach(String text, List<InputNumber> numbers) {
    CommentsAbove comments = new CommentsAbove();
    int next = 0;
    for (int at = 0; next < numbers.size(); ) {
      Stretch line = Stretch.line(text, at);
      at = line.nextLine();
      String below = "";
      while (at < text.length() && hangsUnder(line, Stretch.line(text, at))) {
        Stretch more = Stretch.line(text, at);
        below = below.isEmpty() ? ENDS.matcher(more.text()).replaceAll("") : below;
        at = more.nextLine();
      }
      for (; next < numbers.size() && numbers.get(next).start() < at; next++) {
        comments.mark(numbers.get(next).place(), below);
      }
      comments.pass(line.trim());
    }
  }

  /** Whether a line is a comment that starts where the one at the end of a statement does. */
  private static boolean hangsUnder(Stretch statement, Stretch line) {
    Stretch comment = line.trim();
    int above = statement.start() + comment.start() - line.start();
    return isComment(comment)
        && !isComment(statement.trim())
        && statement.at(above) == comment.first();
  }

  private static boolean isComment(Stretch line) {
    return MARKS.indexOf(line.first()) >= 0 || line.startsWith("//");
  }

  private void mark(Place place, String below) {
    place.grouped(groupHeading);
    // The comment above a table's rows names its columns.
    if (place.column().size() == place.listLength()) {
      place.headed((bannerLines > 0 && heading.isEmpty() ? banner : heading));
      if (!below.isEmpty() && NO_DESCRIPTION.matcher(place.remark()).matches()) {
        place.remarked((below + " " + place.remark()).strip());
      } else if (place.remark().isEmpty()) {
        place.remarked(description);
      }
    }
  }

  private void pass(Stretch line) {
    if ("[&".indexOf(line.first()) >= 0) {
      groupHeading = heading;
    }
    bannerLines = "[&".indexOf(line.first()) >= 0 ? 0 : bannerLines - 1;
    if (isComment(line)) {
      comment(line.until(line.start() + LONGEST_COMMENT).text());
    } else {
      heading = line.isEmpty() || "[&".indexOf(line.first()) >= 0 ? "" : heading;
      description = "";
      afterRule = false;
      afterComment = false;
    }
  }

  private void comment(String line) {
    String text = ENDS.matcher(line).replaceAll("");
    int words = Vocabulary.words(text).size();
    boolean ruled = RULE.matcher(line).find();
    boolean setting = text.matches("\\S+\\s*=.*");
    if (words > 0 && words <= MOST_WORDS_IN_A_BANNER && (ruled || afterRule) && !setting) {
      banner = text;
      bannerLines = LINES_UNDER_A_BANNER;
      heading = "";
      description = "";
    } else if (words == 0) {
      description = "";
    } else if (!setting) {
      // Under a banner, a short comment is only a description.
      heading = bannerLines <= 0 && !afterComment && words <= MOST_WORDS_IN_A_HEADING ? text : "";
      description = description.isEmpty() ? text : description;
    }
    afterRule = ruled && words == 0 && !afterComment;
    afterComment = words > 0;
  }
}
