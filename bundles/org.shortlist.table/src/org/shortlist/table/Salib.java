// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Level;
import org.shortlist.table.internal.Cells;
import org.shortlist.table.internal.Dialect;
import org.shortlist.table.internal.ParsedRows;
import org.shortlist.table.internal.SalibFields;
import org.shortlist.table.internal.TableMessages;

/**
 * Imports SALib's parameter files: {@code name lower upper [group [distribution]]} on each line.
 */
public final class Salib {
  private static final int MOST_FAULTS = 20;
  private static final List<String> HEADER =
      List.of("name", "low", "high", "sign", "group", "scale");
  private static final Pattern DISTRIBUTION = Pattern.compile("(?i)(log|trunc)?(unif|norm)|triang");
  private static final String FORM = TableMessages.get("salib.form");

  /**
   * The contents of a factor table.
   *
   * @param header {@code name}, {@code low}, {@code high}, {@code sign}, which is empty, and {@code
   *     group}; then {@code scale} if a parameter is logarithmic
   * @param rows one for each parameter
   * @param notes what was assumed, for the user to read
   */
  public record Parameters(List<String> header, List<List<String>> rows, List<String> notes) {}

  private Salib() {}

  /**
   * Reads a parameter file. Uniform, log-uniform and triangular parameters get their bounds. Normal
   * and log-normal ones get the levels two standard deviations from the mean. The logarithmic ones
   * are on a log scale.
   */
  public static Parameters read(Path file) throws InputException {
    List<String> notes = new ArrayList<>();
    Table table = table(file, notes::add);
    return new Parameters(
        table.header(), table.rows().stream().map(Table.Row::cells).toList(), notes);
  }

  /**
   * The same as a table whose rows know their lines in the file. Its header is on line 0.
   *
   * @param notes is told what was assumed
   * @since 1.1
   */
  public static Table table(Path file, Consumer<String> notes) throws InputException {
    List<Table.Row> rows = new ArrayList<>();
    Set<String> assumed = new LinkedHashSet<>();
    List<Fault> faults = new ArrayList<>();
    assumed.add(TableMessages.get("salib.noSigns"));
    List<String> lines = TextFiles.read(file).lines().toList();
    for (int i = 0; i < lines.size() && faults.size() < MOST_FAULTS; i++) {
      String line = Cells.trim(lines.get(i));
      if (!line.matches("[,;\\s]*") && !line.startsWith("#")) {
        try {
          rows.add(new Table.Row(i + 1, row(file, i + 1, SalibFields.of(line, assumed), assumed)));
        } catch (InputException e) {
          faults.addAll(e.faults());
        }
      }
    }
    if (rows.isEmpty() && faults.isEmpty()) {
      faults.add(Fault.inFile(file, 0, TableMessages.get("salib.empty"), FORM));
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    assumed.forEach(notes);
    int last = HEADER.size() - 1;
    int columns = rows.stream().allMatch(row -> row.cell(last).isEmpty()) ? last : HEADER.size();
    rows.replaceAll(row -> new Table.Row(row.line(), row.cells().subList(0, columns)));
    Table.Row header = new Table.Row(0, HEADER.subList(0, columns));
    return new Table(file, new ParsedRows(header, rows, Dialect.Text.plain(','), List.of()));
  }

  private static List<String> row(Path file, int line, List<String> fields, Set<String> notes)
      throws InputException {
    if (fields.size() < 3 || fields.size() > SalibFields.MOST) {
      throw new InputException(
          Fault.inFile(file, line, TableMessages.get("salib.fieldCount", fields.size()), FORM));
    }
    String name = fields.get(0);
    double first = number(file, line, fields.get(1));
    double second = number(file, line, fields.get(2));
    String group = fields.size() > 3 && !fields.get(3).equals("NA") ? fields.get(3) : "";
    String distribution = fields.size() > 4 ? fields.get(4).toLowerCase(Locale.ROOT) : "unif";
    double[] levels =
        switch (distribution) {
          case "unif", "logunif" -> new double[] {first, second};
          case "norm" -> new double[] {first - 2 * second, first + 2 * second};
          case "lognorm" ->
              new double[] {Math.exp(first - 2 * second), Math.exp(first + 2 * second)};
          // The second number is where the peak lies, as a share of the way.
          case "triang" ->
              new double[] {0, first > 0 && second >= 0 && second <= 1 ? first : Double.NaN};
          default -> new double[] {Double.NaN, Double.NaN};
        };
    if (!Double.isFinite(levels[0] + levels[1])) {
      throw new InputException(
          Fault.inFile(
              file,
              line,
              TableMessages.get("salib.noBounds", name, distribution),
              TableMessages.get("salib.noBounds.remedy")));
    }
    if (distribution.endsWith("norm")) {
      notes.add(TableMessages.get("salib.normal", name, distribution));
    } else if (distribution.equals("triang")) {
      notes.add(TableMessages.get("salib.triangular", name));
    } else if (fields.size() < SalibFields.MOST && DISTRIBUTION.matcher(group).matches()) {
      notes.add(TableMessages.get("salib.groupOrDistribution", group, name));
    }
    // SALib's parameters are real, so 0 and 1 must not make an integer factor.
    return List.of(
        name,
        Level.of(levels[0]).text(),
        Level.of(levels[1]).text(),
        "",
        group,
        distribution.startsWith("log") ? "log" : "");
  }

  private static double number(Path file, int line, String text) throws InputException {
    OptionalDouble number = Numbers.parse(text);
    if (number.isEmpty()) {
      throw new InputException(Fault.inFile(file, line, Numbers.whyNot(text), FORM));
    }
    return number.getAsDouble();
  }
}
