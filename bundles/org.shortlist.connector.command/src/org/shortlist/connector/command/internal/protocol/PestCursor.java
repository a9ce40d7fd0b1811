// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.process.RunLog;
import org.shortlist.connector.command.internal.protocol.PestInstructions.Action;
import org.shortlist.connector.command.internal.protocol.PestInstructions.Line;
import org.shortlist.connector.command.internal.protocol.PestInstructions.Step;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.table.Numbers;

/**
 * Follows PEST's instructions through an output, down and to the right.
 *
 * <p>For PEST only blanks part numbers. PEST++ adds the comma, and often other separators. An
 * instruction file does not say which it was written for, so an output that has separators is read
 * both ways, and refused if they give different numbers.
 */
final class PestCursor {
  private static final String SEPARATORS = ",;|";
  private static final String NUMERAL = "0123456789+-−.,eE";

  /** One number with a decimal comma or with groups of thousands. */
  private static final Pattern WITH_COMMAS =
      Pattern.compile(
          "[-+]?(\\d+,\\d+([eE][-+]?\\d+)?|\\d{1,3}(,\\d{3})+(\\.\\d+)?|\\d{1,3}(\\.\\d{3})+,\\d+),?");

  private final PestInstructions instructions;
  private final String source;
  private final List<String> output;
  private final String separators;
  private final Map<String, Double> values = new LinkedHashMap<>();
  private Line current = new Line(0, List.of());
  private int line;
  private String text = "";
  private int column;

  private PestCursor(
      PestInstructions instructions, String source, List<String> output, String separators) {
    this.instructions = instructions;
    this.source = source;
    this.output = output;
    this.separators = separators;
  }

  /** Every observation in an output, by its name in lower case. */
  static Map<String, Double> read(PestInstructions instructions, String source, String output)
      throws ModelException {
    List<String> lines = output.lines().toList();
    PestCursor wide = new PestCursor(instructions, source, lines, SEPARATORS);
    Map<String, Double> byBlanks;
    try {
      byBlanks = new PestCursor(instructions, source, lines, "").follow();
    } catch (ModelException e) {
      return wide.follow();
    }
    Map<String, Double> bySeparators;
    try {
      bySeparators = wide.follow();
    } catch (ModelException e) {
      return byBlanks;
    }
    for (Map.Entry<String, Double> entry : byBlanks.entrySet()) {
      if (!entry.getValue().equals(bySeparators.get(entry.getKey()))) {
        throw new ModelException(
            CommandMessages.get(
                "pestCursor.commaInDoubt",
                entry.getKey(),
                source,
                entry.getValue(),
                bySeparators.get(entry.getKey()),
                instructions.name()));
      }
    }
    return byBlanks;
  }

  private Map<String, Double> follow() throws ModelException {
    for (Line each : instructions.lines()) {
      current = each;
      List<Step> steps = each.steps();
      for (int i = search(steps); i < steps.size(); i++) {
        Step step = steps.get(i);
        switch (step.action()) {
          case ADVANCE ->
              advance(
                  step.first(),
                  () -> CommandMessages.get("pestCursor.outputEnds", source, instruction()));
          case MARKER -> {
            if (!passMarker(step.text())) {
              throw fault("pestCursor.line.noMarker", step.text());
            }
          }
          case WHITESPACE -> {
            column = endOfWord(column, text.length());
            skipDelimiters();
          }
          case TAB -> column = Math.min(step.first(), text.length());
          case FIXED -> fixed(step);
          case SEMI_FIXED -> semiFixed(step);
          case FREE -> free(step, i + 1 < steps.size() ? steps.get(i + 1) : step);
        }
      }
    }
    return values;
  }

  /**
   * Goes to the next line that has all the markers with which some steps start, and counts them.
   */
  private int search(List<Step> steps) throws ModelException {
    List<Step> markers = steps.stream().takeWhile(step -> step.action() == Action.MARKER).toList();
    boolean found = markers.isEmpty();
    while (!found) {
      advance(
          1,
          () ->
              CommandMessages.get(
                  markers.size() > 1
                      ? "pestCursor.noLineWithMarkers"
                      : "pestCursor.noLineWithMarker",
                  source,
                  markers.get(0).text(),
                  instruction()));
      found = markers.stream().allMatch(marker -> passMarker(marker.text()));
    }
    return markers.size();
  }

  private void advance(int lines, Supplier<String> otherwise) throws ModelException {
    if (lines > output.size() - line) {
      throw new ModelException(otherwise.get());
    }
    line += lines;
    text = output.get(line - 1);
    column = 0;
  }

  private boolean passMarker(String marker) {
    int at = text.indexOf(marker, column);
    column = at < 0 ? column : at + marker.length();
    return at >= 0;
  }

  private boolean isDelimiter(int index) {
    return text.charAt(index) <= ' ' || isSeparator(index);
  }

  private boolean isSeparator(int index) {
    return separators.indexOf(text.charAt(index)) >= 0;
  }

  private int endOfWord(int from, int limit) {
    int end = from;
    while (end < limit && !isDelimiter(end)) {
      end++;
    }
    return end;
  }

  /** Passing two separators at once would read the next cell in place of an empty one. */
  private void skipDelimiters() throws ModelException {
    boolean passedOne = column > 0 && isSeparator(column - 1);
    for (; column < text.length() && isDelimiter(column); column++) {
      if (isSeparator(column) && passedOne) {
        throw fault("pestCursor.line.emptyCell");
      }
      passedOne |= isSeparator(column);
    }
    if (column == text.length()) {
      throw fault("pestCursor.line.ends");
    }
  }

  private void free(Step step, Step next) throws ModelException {
    skipDelimiters();
    int marker = next.action() == Action.MARKER ? text.indexOf(next.text(), column + 1) : -1;
    take(step, column, endOfWord(column, marker < 0 ? text.length() : marker));
  }

  private void semiFixed(Step step) throws ModelException {
    int start = Math.max(column, step.first() - 1);
    int limit = Math.min(step.last(), text.length());
    while (start < limit && isDelimiter(start)) {
      start++;
    }
    if (start >= limit) {
      throw fault("pestCursor.line.emptyColumns", step.text());
    }
    while (start > column && !isDelimiter(start - 1)) {
      start--;
    }
    take(step, start, endOfWord(start, text.length()));
  }

  private void take(Step step, int start, int end) throws ModelException {
    column = end;
    if (!step.text().equals(PestInstructions.DUMMY)) {
      store(step, text.substring(start, end));
      checkNotInQuotedText(start);
    }
    int from = start;
    int to = end;
    while (from > 0 && NUMERAL.indexOf(text.charAt(from - 1)) >= 0) {
      from--;
    }
    while (to < text.length() && NUMERAL.indexOf(text.charAt(to)) >= 0) {
      to++;
    }
    String numeral = text.substring(from, to);
    boolean cut = !numeral.replaceFirst(",$", "").equals(text.substring(start, end));
    boolean csv = numeral.equals(text.strip()) && PestInstructions.fold(source).endsWith(".csv");
    if (cut
        && !csv
        && WITH_COMMAS.matcher(numeral).matches()
        && current.steps().stream().noneMatch(other -> other.text().contains(","))) {
      throw fault("pestCursor.line.comma", numeral);
    }
  }

  /** Instructions that count separators land inside a quoted cell that holds some of its own. */
  private void checkNotInQuotedText(int start) throws ModelException {
    int opening = text.lastIndexOf('"', start);
    boolean inside =
        opening >= 0
            && text.indexOf('"', start) > 0
            && text.chars().limit(start).filter(c -> c == '"').count() % 2 == 1;
    if (inside
        && text.substring(opening, start).chars().anyMatch(c -> SEPARATORS.indexOf(c) >= 0)
        && current.steps().stream().noneMatch(other -> other.text().contains("\""))) {
      throw fault("pestCursor.line.quoted");
    }
  }

  private void fixed(Step step) throws ModelException {
    int start = Math.min(step.first() - 1, text.length());
    int end = Math.min(step.last(), text.length());
    String taken = text.substring(start, end);
    store(step, taken);
    column = end;
    // Fortran's fields may touch, which the instructions for the neighbours show.
    String head = touches(step.first() - 1, Step::last) ? "" : NumberEdges.before(text, start, end);
    String rest = touches(step.last() + 1, Step::first) ? "" : NumberEdges.after(text, start, end);
    boolean onlyDecimals =
        taken.contains(".") && !taken.matches(".*[a-zA-Z].*") && rest.matches("\\d+");
    boolean nextField = taken.contains(".") && rest.matches("[-+]\\d+|\\d+\\..*");
    String whole =
        (head.contains(".") && taken.contains(".") ? "" : head)
            + taken
            + (onlyDecimals || nextField ? "" : rest);
    if (!whole.equals(taken)) {
      throw fault("pestCursor.line.cut", whole.strip(), step.text(), taken.strip());
    }
  }

  private boolean touches(int position, ToIntFunction<Step> edge) {
    return current.steps().stream()
        .anyMatch(other -> other.action() == Action.FIXED && edge.applyAsInt(other) == position);
  }

  private void store(Step step, String number) throws ModelException {
    double value =
        Numbers.parse(number)
            .orElseThrow(
                () ->
                    new ModelException(
                        CommandMessages.get(
                            "pestCursor.unusable",
                            step.text(),
                            Numbers.whyNot(number),
                            line,
                            source,
                            instruction())));
    if (!step.text().equals(PestInstructions.DUMMY)) {
      values.put(step.text(), value);
    }
  }

  private String instruction() {
    return CommandMessages.get("pestCursor.instruction", current.number(), instructions.name());
  }

  private ModelException fault(String key, String... details) {
    Stream<Object> place = Stream.of(line, source, instruction(), RunLog.excerpt(text));
    return new ModelException(
        CommandMessages.get(key, Stream.concat(place, Stream.of(details)).toArray()));
  }
}
