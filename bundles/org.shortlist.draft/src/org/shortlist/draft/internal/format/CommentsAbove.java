// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Gives numbers the comments on the lines above them: a heading over a group of settings, and the
 * description of the next one.
 */
final class CommentsAbove {
  private static final String MARKS = "#;!%";
  private static final Pattern RULE = Pattern.compile("[-=*#%!/~_]{4}");
  private static final Pattern ENDS =
      Pattern.compile("^\\P{L}++|(?<![-=*#%!/~_\\s])[-=*#%!/~_\\s]++$");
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
      for (; next < numbers.size() && numbers.get(next).start() < at; next++) {
        comments.mark(numbers.get(next).place());
      }
      comments.pass(line.trim());
    }
  }

  private void mark(Place place) {
    // The comment above a table's rows names its columns.
    if (place.column().size() == place.listLength()) {
      place.headed((bannerLines > 0 && heading.isEmpty() ? banner : heading));
      if (place.remark().isEmpty()) {
        place.remarked(description);
      }
    }
  }

  private void pass(Stretch line) {
    boolean comment = MARKS.indexOf(line.first()) >= 0 || line.startsWith("//");
    bannerLines = "[&".indexOf(line.first()) >= 0 ? 0 : bannerLines - 1;
    if (comment) {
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
