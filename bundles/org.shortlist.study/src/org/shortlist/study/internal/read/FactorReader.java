// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Response;
import org.shortlist.engine.Sign;
import org.shortlist.study.internal.StudyMessages;
import org.shortlist.table.Table;
import org.shortlist.text.internal.Noun;

/** Turns the rows of a factor table into factors. */
final class FactorReader {
  private static final int MAX_FACTORS = 1_000_000;

  /** What a factor takes in the study, its journal and a first run; measured with 990,000. */
  private static final long HEAP_BYTES_A_FACTOR = 550;

  private static final int MAX_ERRORS = 1000;
  private static final Set<String> RESERVED = Set.of("run", "seed", "study_dir");
  private static final Pattern NOT_IN_A_NAME = Pattern.compile("[{}\\p{Cntrl}]");
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum|summe|gesamt");
  private static final Pattern SLASH = Pattern.compile("[\\s/]*/[\\s/]*");

  private final Table table;
  private final List<Response> responses;
  private final FaultCollector faults;
  private final LevelReader levels;
  private final ScaleReader scales;
  private final int nameColumn;
  private final int signColumn;
  private final int groupColumn;
  private final Map<String, Integer> attributeColumns = new LinkedHashMap<>();
  private final Map<String, Integer> responseSignColumns = new LinkedHashMap<>();

  /** Reads the usual columns, and those that the study's connector has of its own. */
  FactorReader(
      Table table,
      List<Response> responses,
      List<String> ownColumns,
      OptionalDouble budget,
      int format,
      FaultCollector faults) {
    this.table = table;
    this.responses = responses;
    this.faults = faults;
    this.levels = new LevelReader(table, budget, faults);
    this.scales = new ScaleReader(table, format, faults);
    this.nameColumn = table.column("name");
    this.signColumn = table.column("sign");
    this.groupColumn = table.column("group");
    Keys.attributes(ownColumns).forEach(name -> attributeColumns.put(name, table.column(name)));
  }

  /** The factors of the sound rows; the others are reported. */
  List<Factor> read() throws InputException {
    table.warnings().forEach(faults::add);
    readHeader();
    if (table.rows().isEmpty()) {
      throw new InputException(
          atHeader(
              StudyMessages.get("factorReader.noFactors"),
              StudyMessages.get("factorReader.noFactors.remedy")));
    }
    if (table.rows().size() > MAX_FACTORS) {
      throw new InputException(
          atHeader(
              StudyMessages.get("factorReader.tooMany", Noun.FACTOR.count(MAX_FACTORS)),
              StudyMessages.get("factorReader.tooMany.remedy")));
    }
    long needed = HEAP_BYTES_A_FACTOR * table.rows().size();
    if (needed > Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          atHeader(
              StudyMessages.get(
                  "factorReader.memory", Noun.FACTOR.count(table.rows().size()), needed >> 20),
              StudyMessages.get("factorReader.memory.remedy")));
    }
    List<Factor> factors = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      try {
        factors.add(factor(row));
      } catch (InputException e) {
        e.faults().forEach(faults::add);
        if (faults.errors() > MAX_ERRORS) {
          break;
        }
      }
    }
    if (factors.size() == table.rows().size() && factors.stream().allMatch(Factor::isDummy)) {
      throw new InputException(
          atHeader(
              StudyMessages.get("factorReader.allFixed"),
              StudyMessages.get("factorReader.allFixed.remedy")));
    }
    warnOfSlips(factors);
    return factors;
  }

  /** Looks for what spreadsheets invite: a row of totals, and one group typed in two ways. */
  private void warnOfSlips(List<Factor> factors) {
    Map<String, String> spellings = new HashMap<>();
    Set<String> reported = new HashSet<>();
    for (Factor factor : factors) {
      String first =
          spellings.computeIfAbsent(
              factor.group().toLowerCase(Locale.ROOT), unused -> factor.group());
      if (!first.equals(factor.group()) && reported.add(factor.group())) {
        faults.add(
            Fault.atFactor(
                    factor.name(),
                    StudyMessages.get("factorReader.similarGroups", first, factor.group()),
                    StudyMessages.get("factorReader.similarGroups.remedy"))
                .asWarning());
      }
    }
    String last = factors.isEmpty() ? "" : factors.get(factors.size() - 1).name();
    if (factors.size() > 1 && TOTAL.matcher(last).matches()) {
      faults.add(
          Fault.atFactor(
                  last,
                  StudyMessages.get("factorReader.totalsRow", last),
                  StudyMessages.get("factorReader.totalsRow.remedy"))
              .asWarning());
    }
  }

  private void readHeader() throws InputException {
    List<String> missing =
        Keys.REQUIRED_COLUMNS.stream().filter(name -> table.column(name) < 0).toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          atHeader(
              StudyMessages.get("factorReader.missingColumn", String.join(" or ", missing)),
              StudyMessages.get("factorReader.missingColumn.remedy")));
    }
    List<String> names = responses.stream().map(Response::name).toList();
    for (int column = 0; column < table.header().size(); column++) {
      String head = table.header().get(column);
      if (head.toLowerCase(Locale.ROOT).matches("sign\\s*:.*")) {
        String given = head.substring(head.indexOf(':') + 1).strip();
        String response =
            names.contains(given)
                ? given
                : names.stream().filter(given::equalsIgnoreCase).findFirst().orElse("");
        if (response.isEmpty()) {
          faults.add(
              atHeader(
                      StudyMessages.get("factorReader.unknownResponse", head),
                      Spelling.suggest(given, names).strip())
                  .asWarning());
        } else {
          responseSignColumns.put(response, column);
        }
      }
      for (String meant : List.of("sign", "group")) {
        if (table.column(meant) < 0 && Spelling.distance(head, meant) == 1) {
          faults.add(
              atHeader(
                      StudyMessages.get("factorReader.ignoredColumn", head),
                      StudyMessages.get("factorReader.didYouMean", meant))
                  .asWarning());
        }
      }
    }
  }

  private Fault atHeader(String message, String remedy) {
    return Fault.inFile(table.file(), table.headerLine(), message, remedy);
  }

  private Factor factor(Table.Row row) throws InputException {
    String name = row.cell(nameColumn);
    int firstLine = faults.noteFactor(name, row.line());
    if (name.isEmpty()) {
      throw inRow(
          row,
          StudyMessages.get("factorReader.noName"),
          StudyMessages.get("factorReader.noName.remedy"));
    }
    if (firstLine != row.line()) {
      throw inRow(
          row,
          StudyMessages.get("factorReader.duplicateName", name, firstLine),
          StudyMessages.get("factorReader.duplicateName.remedy"));
    }
    if (RESERVED.contains(name) || NOT_IN_A_NAME.matcher(name).find()) {
      throw inRow(
          row,
          StudyMessages.get("factorReader.reservedName", name),
          StudyMessages.get("factorReader.reservedName.remedy"));
    }
    Factor factor = scales.scaled(levels.read(name, row), row);
    if (!row.cell(signColumn).isEmpty()) {
      factor = factor.withSign(sign(name, row.cell(signColumn)));
    }
    for (Map.Entry<String, Integer> column : responseSignColumns.entrySet()) {
      if (!row.cell(column.getValue()).isEmpty()) {
        factor = factor.withSign(column.getKey(), sign(name, row.cell(column.getValue())));
      }
    }
    if (!row.cell(groupColumn).isEmpty()) {
      factor =
          factor.withGroup(
              String.join(
                  "/",
                  SLASH
                      .splitAsStream(row.cell(groupColumn))
                      .filter(part -> !part.isEmpty())
                      .toList()));
    }
    for (Map.Entry<String, Integer> column : attributeColumns.entrySet()) {
      if (!row.cell(column.getValue()).isEmpty()) {
        factor = factor.withAttribute(column.getKey(), row.cell(column.getValue()));
      }
    }
    return factor;
  }

  private InputException inRow(Table.Row row, String message, String remedy) {
    return new InputException(Fault.inFile(table.file(), row.line(), message, remedy));
  }

  /** Takes the minus signs and dashes of word processors, and the apostrophe that Excel needs. */
  private static Sign sign(String factor, String cell) throws InputException {
    return switch (cell.startsWith("'") ? cell.substring(1) : cell) {
      case "+", "+1", "1" -> Sign.PLUS;
      case "-", "-1", "\u2212", "\u2013", "\u2014" -> Sign.MINUS;
      case "?" -> Sign.UNKNOWN;
      default ->
          throw new InputException(
              Fault.atFactor(
                  factor,
                  StudyMessages.get("factorReader.badSign", factor, cell),
                  StudyMessages.get("factorReader.badSign.remedy")));
    };
  }
}
