// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.trial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shortlist.connector.command.internal.launch.CommandKeys;
import org.shortlist.draft.internal.DraftMessages;
import org.shortlist.draft.internal.FactorNames;
import org.shortlist.draft.internal.format.InputNumber;
import org.shortlist.draft.internal.format.Stretch;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.Settings;

/** Finds the number that a label stands beside or above in what a model printed and wrote. */
public final class LabelSearch {
  private static final int MOST_LISTED = 12;
  private static final int LINES_FOR_CHOICES = 100;
  private static final int MOST_HITS = 10_000;

  /** What may stand between a label and its number: signs, a unit in brackets, a linking word. */
  private static final Pattern LINK =
      Pattern.compile("(?:\\([^)]*+\\)|\\[[^\\]]*+]|[^\\p{L}\\p{N}]|is|was|of)*+");

  /** What a model prints after a label when it has no number to give. */
  private static final Pattern NO_NUMBER =
      Pattern.compile("(?i)\\W*?(\\b(nan|inf|infinity|null)\\b|\\*{4}).*");

  private static final Pattern POSITION = Pattern.compile("(.+):#([1-9]\\d{0,3})");

  private LabelSearch() {}

  /** How well a number fits a label, the best first. */
  private enum Fit {
    WHOLE_LABEL,
    END_OF_LABEL,
    PART_OF_LABEL,
    NEARBY
  }

  /**
   * A number that may be meant.
   *
   * @param kind equal for the numbers of one series
   */
  private record Hit(ModelOutput output, Stretch number, Fit fit, String kind) {
    String described() {
      return DraftMessages.get("labelSearch.numberIn", RuleWriter.excerpt(number), output.source());
    }
  }

  /**
   * The rule for the number at a label. Of a series, it reads the last.
   *
   * @throws InputException if no number has the label, or different ones do
   */
  public static ReadingRule find(List<ModelOutput> outputs, String label) throws InputException {
    String wanted = label.strip().replaceFirst("(?<=.)[\\s:=]+$", "");
    List<Hit> hits = wanted.isEmpty() ? List.of() : hits(outputs, wanted, 0);
    if (hits.isEmpty() && !wanted.isEmpty()) {
      hits = hits(outputs, wanted, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }
    Matcher position = POSITION.matcher(wanted);
    if (position.matches()) {
      for (ModelOutput output : outputs) {
        if (output.source().equals(position.group(1))) {
          return inLastRow(output, Integer.parseInt(position.group(2)));
        }
      }
    }
    if (hits.isEmpty()) {
      String problem =
          wanted.isEmpty()
              ? DraftMessages.get("labelSearch.noResponse")
              : DraftMessages.get("labelSearch.notFound", wanted);
      throw RuleWriter.refusal(problem, choices(outputs));
    }
    Fit best = hits.stream().map(Hit::fit).min(Comparator.naturalOrder()).orElseThrow();
    Map<String, Hit> lastOfKind = new LinkedHashMap<>();
    hits.stream()
        .filter(hit -> hit.fit() == best)
        .forEach(hit -> lastOfKind.put(hit.output().source() + hit.kind(), hit));
    List<Hit> kinds = List.copyOf(lastOfKind.values());
    Hit chosen = kinds.get(0);
    if (kinds.stream().anyMatch(hit -> !agree(hit.number(), chosen.number()))) {
      throw RuleWriter.refusal(
          DraftMessages.get(
              "labelSearch.ambiguous", wanted, listed(kinds.stream().map(Hit::described))),
          DraftMessages.get("labelSearch.ambiguous.remedy", chosen.output().source(), wanted));
    }
    ReadingRule rule = RuleWriter.at(chosen.output(), chosen.number().start());
    // The user has not said which of several they mean, so the result keeps the connector's doubt.
    Map<String, Object> keys = new LinkedHashMap<>(rule.settings().values());
    keys.remove(CommandKeys.TAKE, "last");
    String name = FactorNames.clean(wanted.replace(chosen.output().source() + ":", ""));
    return new ReadingRule(
        name.isEmpty() ? rule.name() : name,
        new Settings(keys),
        rule.value(),
        rule.line(),
        rule.notes());
  }

  /** The rule for a number of an output's last row, by its position from 1. */
  private static ReadingRule inLastRow(ModelOutput output, int position) throws InputException {
    Stretch line = Stretch.lineAt(output.text(), output.text().length());
    while (line.start() > 0 && line.numbers().isEmpty()) {
      line = line.previousLine();
    }
    List<Stretch> numbers = line.numbers();
    if (position > numbers.size()) {
      throw RuleWriter.refusal(
          DraftMessages.get("labelSearch.noPosition", output.source(), position),
          DraftMessages.get("labelSearch.noPosition.remedy"));
    }
    return RuleWriter.at(output, numbers.get(position - 1).start());
  }

  private static boolean agree(Stretch one, Stretch other) {
    return one.text().equals(other.text());
  }

  private static List<Hit> hits(List<ModelOutput> outputs, String label, int flags)
      throws InputException {
    List<Hit> hits = new ArrayList<>();
    boolean sourced = outputs.stream().anyMatch(output -> label.startsWith(output.source() + ":"));
    for (ModelOutput output : outputs) {
      if (sourced && !label.startsWith(output.source() + ":")) {
        continue;
      }
      String own = sourced ? label.substring(output.source().length() + 1).strip() : label;
      String words =
          Stream.of(own.split("\\s+")).map(Pattern::quote).collect(Collectors.joining("\\h+"));
      Pattern pattern =
          Pattern.compile("(?<![\\p{L}\\p{N}_])" + words + "(?![\\p{L}\\p{N}_])", flags);
      List<InputNumber> numbers = new DocumentPaths(output).numbers();
      int before = hits.size();
      numbers.forEach(number -> inDocument(output, number, own, flags != 0).ifPresent(hits::add));
      if (hits.size() == before) {
        List<Integer> ends = new ArrayList<>();
        Matcher found = pattern.matcher(output.text());
        while (found.find()) {
          ends.add(found.start());
          ends.add(found.end());
        }
        if (!ends.isEmpty()) {
          requireNumber(output, ends.get(ends.size() - 1));
        }
        for (int i = Math.max(0, ends.size() - 2 * MOST_HITS); i < ends.size(); i += 2) {
          inText(output, new Stretch(output.text(), ends.get(i), ends.get(i + 1)))
              .ifPresent(hits::add);
        }
      }
    }
    return hits;
  }

  /** An earlier value must not stand in for a last one that is no number. */
  private static void requireNumber(ModelOutput output, int labelEnd) throws InputException {
    Stretch line = Stretch.lineAt(output.text(), labelEnd);
    String rest = line.from(labelEnd).text();
    if (rest.matches(".*[=:].*") && NO_NUMBER.matcher(rest).matches()) {
      throw RuleWriter.refusal(
          DraftMessages.get(
              "labelSearch.noNumber", RuleWriter.excerpt(line.from(labelEnd).until(labelEnd))),
          DraftMessages.get("labelSearch.noNumber.remedy"));
    }
  }

  /** A key, or the keys above it too with dots or slashes between them. */
  private static Optional<Hit> inDocument(
      ModelOutput output, InputNumber number, String label, boolean anyCase) {
    String path = "/" + number.place().column().path().replace("@", "").replace('.', '/');
    String tail = "/" + label.replace("@", "").replace('.', '/').replaceFirst("^/", "");
    String key = RuleWriter.key(number.place());
    boolean fits =
        path.regionMatches(anyCase, path.length() - tail.length(), tail, 0, tail.length())
            || (anyCase ? key.equalsIgnoreCase(label) : key.equals(FactorNames.clean(label)));
    return fits
        ? Optional.of(
            new Hit(
                output,
                new Stretch(output.text(), number.start(), number.end()),
                Fit.WHOLE_LABEL,
                path))
        : Optional.empty();
  }

  private static Optional<Hit> inText(ModelOutput output, Stretch label) {
    Stretch line = Stretch.lineAt(output.text(), label.start());
    List<Stretch> numbers = line.numbers();
    Optional<Stretch> next =
        numbers.stream()
            .filter(
                one ->
                    one.start() >= label.end()
                        && !isBracketed(line.from(label.end()).until(one.start()).text()))
            .findFirst();
    if (next.isPresent()) {
      String between = line.from(label.end()).until(next.get().start()).text();
      String whole = new LinePatterns(next.get()).label();
      boolean linked = LINK.matcher(between).matches();
      Fit fit =
          !linked
              ? Fit.PART_OF_LABEL
              : whole.length() <= label.text().length() + between.length()
                  ? Fit.WHOLE_LABEL
                  : Fit.END_OF_LABEL;
      if (linked || between.matches("[^,;=:]*[=:]?\\W*")) {
        return Optional.of(new Hit(output, next.get(), fit, whole.replaceAll("\\s", "")));
      }
    }
    Optional<Stretch> previous =
        numbers.stream()
            .filter(
                one ->
                    one.end() < label.start()
                        && line.from(one.end()).until(label.start()).text().isBlank())
            .findFirst();
    return previous
        .map(one -> new Hit(output, one, Fit.NEARBY, "before"))
        .or(
            () ->
                numbers.isEmpty()
                    ? below(line, label)
                        .map(
                            one ->
                                new Hit(
                                    output,
                                    one,
                                    isWholeCell(line, label) ? Fit.WHOLE_LABEL : Fit.NEARBY,
                                    "below"))
                    : Optional.empty());
  }

  private static boolean isBracketed(String before) {
    return before.matches(".*[\\p{L}\\s][(\\[][^)\\]]*") && !before.matches(".*[:=].*");
  }

  private static boolean isWholeCell(Stretch line, Stretch label) {
    return TableCell.DIVISIONS.stream()
        .flatMap(division -> division.apply(TableCell.unmarked(line)).stream())
        .anyMatch(cell -> cell.unquoted().equals(label));
  }

  /** The last number in the column under a heading, or the number on the line after a title. */
  private static Optional<Stretch> below(Stretch line, Stretch label) {
    for (Function<Stretch, List<Stretch>> division : TableCell.DIVISIONS) {
      List<Stretch> headings = division.apply(TableCell.unmarked(line));
      int column = (int) headings.stream().filter(cell -> cell.end() <= label.start()).count();
      Optional<Stretch> last = Optional.empty();
      int skipped = 0;
      for (int at = line.nextLine();
          headings.size() > 1
              && at < line.all().length()
              && skipped <= TableCell.MOST_LINES_BETWEEN; ) {
        Stretch row = Stretch.line(line.all(), at);
        at = row.nextLine();
        List<Stretch> cells = division.apply(row);
        if (cells.size() == headings.size()
            && column < cells.size()
            && cells.stream().anyMatch(cell -> cell.unquoted().isNumber())) {
          last = Optional.of(cells.get(column).unquoted());
        } else if (last.isPresent()) {
          break;
        } else {
          skipped++;
        }
      }
      if (last.isPresent()) {
        return last.filter(Stretch::isNumber);
      }
    }
    Stretch next = Stretch.line(line.all(), Math.min(line.nextLine(), line.all().length())).trim();
    return Optional.of(next).filter(Stretch::isNumber);
  }

  /** A sentence on the labels that there are. */
  private static String choices(List<ModelOutput> outputs) {
    String labels =
        outputs.stream()
            .flatMap(
                output ->
                    labels(output).filter(label -> !label.isEmpty()).distinct().limit(MOST_LISTED))
            .distinct()
            .limit(2L * MOST_LISTED)
            .map(label -> "\"" + label + "\"")
            .collect(Collectors.joining(", "));
    String byPosition =
        DraftMessages.get("labelSearch.byPosition", outputs.get(outputs.size() - 1).source());
    return labels.isEmpty()
        ? byPosition
        : DraftMessages.get("labelSearch.nameLabel", labels, byPosition);
  }

  /** A document's keys; or the labels of a text from its end up, those before = or : first. */
  private static Stream<String> labels(ModelOutput output) {
    List<InputNumber> numbers = new DocumentPaths(output).numbers();
    if (!numbers.isEmpty()) {
      return numbers.stream().map(number -> RuleWriter.key(number.place()));
    }
    Stretch last = Stretch.lineAt(output.text(), output.text().length());
    return Stream.iterate(last, line -> line.start() == 0 ? line : line.previousLine())
        .limit(LINES_FOR_CHOICES)
        .distinct()
        .flatMap(line -> line.numbers().stream().limit(MOST_LISTED))
        .map(
            number ->
                TableCell.of(number)
                    .map(cell -> cell.heading() + ":")
                    .orElseGet(() -> new LinePatterns(number).label().strip()))
        .sorted(Comparator.comparing(label -> !label.endsWith(":") && !label.endsWith("=")))
        .map(label -> label.replaceFirst("[\\s:=.(]+$", ""));
  }

  private static String listed(Stream<String> lines) {
    return lines.limit(MOST_LISTED).collect(Collectors.joining("\n  ", "\n  ", "\n"));
  }
}
