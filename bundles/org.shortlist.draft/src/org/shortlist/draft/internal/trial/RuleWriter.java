// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.trial;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.shortlist.connector.command.internal.launch.CommandKeys;
import org.shortlist.connector.command.internal.process.RunLog;
import org.shortlist.draft.internal.DraftMessages;
import org.shortlist.draft.internal.FactorNames;
import org.shortlist.draft.internal.format.InputNumber;
import org.shortlist.draft.internal.format.Place;
import org.shortlist.draft.internal.format.Stretch;
import org.shortlist.draft.internal.format.Vocabulary;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.Settings;
import org.shortlist.table.Numbers;

/**
 * Writes the rule that reads a chosen number. It tries rules from the plainest on, and takes the
 * first with which the connector's own reader follows a change to that very number.
 */
public final class RuleWriter {
  private static final String FIRST = "first";
  private static final String LAST = "last";
  private static final String COUNTED_LINES = "(?:.*\\R){";
  private static final String UNNAMED = "output";

  private static final int EXCERPT_REACH = 40;

  /** How many lines with words above a number are tried as landmarks. */
  private static final int MOST_LANDMARKS = 12;

  private final ModelOutput output;
  private final Stretch number;
  private final Stretch line;
  private final LinePatterns patterns;
  private final Optional<TableCell> cell;
  private final String altered;
  private final OptionalDouble alteredValue;

  private RuleWriter(ModelOutput output, Stretch number) {
    this.output = output;
    this.number = number;
    line = Stretch.lineAt(output.text(), number.start());
    patterns = new LinePatterns(number);
    cell = TableCell.of(number);
    char[] digits = number.text().toCharArray();
    int first = 0;
    while (!Character.isDigit(digits[first])) {
      first++;
    }
    // Another number of the same width, and unlike any that a neighbour may have.
    String text = output.text();
    for (char digit = '1'; digit <= '9'; digit++) {
      digits[first] = digit;
      if (!text.contains(new String(digits))
          || (digit >= '8' && !number.text().equals(new String(digits)))) {
        break;
      }
    }
    altered = text.substring(0, number.start()) + new String(digits) + text.substring(number.end());
    alteredValue = Numbers.parse(new String(digits));
  }

  /**
   * The rule for the number at an offset of an output.
   *
   * @throws InputException if no number is there, or no rule would be sure to read it
   */
  public static ReadingRule at(ModelOutput output, int offset) throws InputException {
    Stretch line = Stretch.lineAt(output.text(), offset);
    Optional<Stretch> number =
        line.numberAt(offset).filter(found -> Numbers.parse(found.text()).isPresent());
    if (number.isEmpty()) {
      throw refusal(
          DraftMessages.get("ruleWriter.noNumber", output.source()),
          DraftMessages.get("ruleWriter.noNumber.remedy"));
    }
    return new RuleWriter(output, number.get()).write();
  }

  private ReadingRule write() throws InputException {
    if (hasComma()) {
      throw refusal(
          DraftMessages.get("ruleWriter.comma", RunLog.excerpt(line.text())),
          DraftMessages.get("ruleWriter.comma.remedy"));
    }
    DocumentPaths document = new DocumentPaths(output);
    for (InputNumber found : document.numbers()) {
      if (found.start() == number.start()) {
        Optional<Map<String, Object>> keys =
            document.keys(found.place()).stream().filter(this::isSure).findFirst();
        if (keys.isPresent()) {
          return rule(key(found.place()), keys.get());
        }
      }
    }
    String name =
        Stream.of(cell.map(TableCell::name).orElse(""), patterns.label(), patterns.wordsAfter())
            .map(FactorNames::clean)
            .filter(words -> !words.isEmpty())
            .findFirst()
            .orElse(UNNAMED);
    return Stream.concat(inLine().stream(), belowLandmarks().stream())
        .filter(this::isSure)
        .findFirst()
        .map(keys -> rule(name, keys))
        .orElseThrow(
            () ->
                refusal(
                    DraftMessages.get(
                        "ruleWriter.noRule", RunLog.excerpt(line.text()), output.source()),
                    DraftMessages.get("ruleWriter.noRule.remedy")));
  }

  /** Whether a comma joins the number to digits, in a line that no commas divide into cells. */
  private boolean hasComma() {
    boolean joined =
        (line.at(number.end()) == ',' && Character.isDigit(line.at(number.end() + 1)))
            || (line.at(number.start() - 1) == ','
                && Character.isDigit(line.at(number.start() - 2)));
    return joined
        && cell.isEmpty()
        && !line.text()
            .matches("[^\\s;]*,[^\\s;]*,[^\\s;]*|.*[\\[{\"].*|.*\\d\\.\\d+,[-\\d]+\\.\\d.*");
  }

  private List<Map<String, Object>> inLine() {
    List<Map<String, Object>> rules = new ArrayList<>();
    cell.filter(TableCell::hasNamedRow).ifPresent(found -> rules.add(found.inRow()));
    cell.ifPresent(
        found ->
            rules.addAll(List.of(found.inColumn(), taking(found.inColumn(), LAST), found.inRow())));
    List<String> own = new ArrayList<>(patterns.worded());
    own.add(patterns.fromLineStart());
    own.forEach(pattern -> rules.add(regex(pattern)));
    // The whole line first, since a label alone may also end another's.
    for (int i = own.size() - 1; i >= 0; i--) {
      rules.add(taking(regex(own.get(i)), LAST));
    }
    patterns.byRow().forEach(pattern -> rules.add(regex(pattern)));
    return rules;
  }

  /** Rules that start at a line above, such as a section's title; or else take the first match. */
  private List<Map<String, Object>> belowLandmarks() {
    List<Map<String, Object>> searching = new ArrayList<>();
    List<Map<String, Object>> counting = new ArrayList<>();
    String own = patterns.fromLineStart();
    Stretch above = line;
    for (int skipped = 0; above.start() > 0 && counting.size() < MOST_LANDMARKS; skipped++) {
      above = above.previousLine();
      String landmark = LinePatterns.landmark(above.text());
      // A line with values of its own is a neighbour, and no title.
      if (!landmark.isEmpty()
          && (above.numbers().size() < 2 && !above.text().matches(".*[:=]\\h*[-\\d.]+.*")
              || skipped == 0 && line.text().strip().equals(number.text()))) {
        Stream.concat(Stream.of(own), patterns.byRow().stream())
            .forEach(pattern -> searching.add(regex(landmark + "(?s:.*?)" + pattern)));
        counting.add(
            regex(landmark + ".*\\R" + (skipped == 0 ? "" : COUNTED_LINES + skipped + "}") + own));
      }
    }
    List<Map<String, Object>> rules = new ArrayList<>(searching);
    searching.forEach(keys -> rules.add(taking(keys, LAST)));
    patterns.byRow().forEach(pattern -> rules.add(taking(regex(pattern), LAST)));
    cell.ifPresent(found -> rules.add(taking(found.inColumn(), FIRST)));
    rules.add(taking(regex(own), FIRST));
    rules.addAll(counting);
    return rules;
  }

  /** Whether keys read the number, and follow it. Without {@code take}, they must find no other. */
  private boolean isSure(Map<String, Object> keys) {
    List<Map<String, Object>> ways =
        keys.containsKey(CommandKeys.TAKE)
            ? List.of(keys)
            : List.of(taking(keys, FIRST), taking(keys, LAST));
    return ways.stream().allMatch(way -> ReadingRule.read(way, altered).equals(alteredValue))
        && ReadingRule.read(keys, output.text()).equals(Numbers.parse(number.text()));
  }

  private ReadingRule rule(String name, Map<String, Object> keys) {
    Map<String, Object> all = new LinkedHashMap<>(Map.of(CommandKeys.FROM, output.source()));
    all.putAll(keys);
    List<String> notes = new ArrayList<>();
    if (keys.containsKey(CommandKeys.TAKE)) {
      notes.add(DraftMessages.get("ruleWriter.severalValues", name, keys.get(CommandKeys.TAKE)));
    }
    String pattern = String.valueOf(keys.get(CommandKeys.REGEX));
    boolean numberedRow =
        keys.containsKey(CommandKeys.ROW)
            ? cell.filter(TableCell::hasNamedRow).isEmpty()
            : patterns.byRow().stream().anyMatch(pattern::endsWith);
    if (numberedRow) {
      notes.add(DraftMessages.get("ruleWriter.byFirstNumber"));
    } else if (pattern.contains(COUNTED_LINES)) {
      notes.add(DraftMessages.get("ruleWriter.byLineCount"));
    }
    return new ReadingRule(
        name,
        new Settings(all),
        Numbers.parse(number.text()).orElseThrow(),
        excerpt(number),
        notes);
  }

  /** The part of its line around a number. */
  static String excerpt(Stretch number) {

    Stretch line = Stretch.lineAt(number.all(), number.start());
    return RunLog.excerpt(
            line.from(Math.max(line.start(), number.start() - EXCERPT_REACH))
                .until(number.end() + EXCERPT_REACH)
                .text())
        .replaceAll(" +", " ");
  }

  /** The nearest name in a document that says something of a number. */
  static String key(Place place) {
    for (Place at = place; at != null; at = at.parent()) {
      String name = FactorNames.clean(at.identity().isEmpty() ? at.word() : at.identity());
      if (!Vocabulary.saysNothing(name)) {
        return name;
      }
    }
    return UNNAMED;
  }

  private static Map<String, Object> regex(String pattern) {
    return Map.of(CommandKeys.REGEX, pattern);
  }

  private static Map<String, Object> taking(Map<String, Object> keys, String take) {
    Map<String, Object> more = new LinkedHashMap<>(keys);
    more.put(CommandKeys.TAKE, take);
    return more;
  }

  static InputException refusal(String message, String remedy) {
    return new InputException(Fault.atKey("", message, remedy));
  }
}
