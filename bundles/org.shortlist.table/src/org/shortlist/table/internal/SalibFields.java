// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shortlist.table.Numbers;

/**
 * Cuts a line of a SALib file into fields. It splits at one kind of separator only, so that a
 * decimal comma never makes two fields: the kind that gives a name and two numbers.
 */
public final class SalibFields {
  /** The most fields of a parameter. */
  public static final int MOST = 5;

  private static final Pattern COMMENT = Pattern.compile("[\\h,;]+#");
  private static final List<Pattern> SEPARATORS =
      Stream.of("\\t", "\\t+", "\\h*,\\h*", "\\h*;\\h*", ",?\\h+").map(Pattern::compile).toList();
  private static final Pattern QUOTED = Pattern.compile("\\G *\"[^\"]*+\"");

  private SalibFields() {}

  /** The fields of a line, without a comment at its end, which is noted. */
  public static List<String> of(String line, Collection<String> notes) {
    for (Matcher comment = COMMENT.matcher(line); comment.find(); ) {
      Optional<List<String>> before = sound(line.substring(0, comment.start()));
      if (before.isPresent()) {
        notes.add(TableMessages.get("salibFields.comment"));
        return before.get();
      }
    }
    return sound(line).orElseGet(() -> likeliest(line));
  }

  private static Optional<List<String>> sound(String line) {
    return SEPARATORS.stream()
        .map(separator -> split(line, separator))
        .filter(fields -> fields.size() >= 3 && isNumber(fields.get(1)) && isNumber(fields.get(2)))
        .filter(fields -> fields.size() <= MOST)
        .findFirst();
  }

  /** The split that best shows what is wrong with a line. */
  private static List<String> likeliest(String line) {
    boolean spaced = line.matches("[^,\\s]+(\\s+[-+.\\d]\\S*+(?<!,)){2}(\\s.*)?");
    String separator =
        line.contains("\t")
            ? "\t+"
            : line.contains(";") ? ";" : line.contains(",") && !spaced ? "," : "\\h+";
    return split(line, Pattern.compile(separator));
  }

  private static boolean isNumber(String text) {
    return Numbers.parse(text).isPresent();
  }

  /** Splits outside quotation marks. Empty fields at the end are dropped. */
  private static List<String> split(String line, Pattern separator) {
    List<String> fields = new ArrayList<>();
    Matcher next = separator.matcher(line);
    Matcher quoted = QUOTED.matcher(line);
    for (int start = 0; start < line.length(); ) {
      boolean more = next.find(quoted.find(start) ? quoted.end() : start);
      String field = Cells.trim(line.substring(start, more ? next.start() : line.length()));
      fields.add(Cells.trim(field.replaceAll("^\"(.*)\"$|,$", "$1")));
      start = more ? next.end() : line.length();
    }
    while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    return fields;
  }
}
