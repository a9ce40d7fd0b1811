package org.shortlist.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Level;
import org.shortlist.table.internal.Cells;

/**
 * Imports SALib's parameter files: {@code name lower upper [group [distribution]]} on each line.
 */
public final class Salib {
  private static final int MOST_FIELDS = 5;
  private static final int MOST_FAULTS = 20;
  private static final List<String> HEADER =
      List.of("name", "low", "high", "sign", "group", "scale");
  private static final String FORM = "Write: name lower upper [group [distribution]].";

  /**
   * The contents of a factor table.
   *
   * @param header {@code name}, {@code low}, {@code high}, {@code sign}, which is empty, and {@code
   *     group}; then {@code scale} if a parameter is log-uniform
   * @param rows one for each parameter
   * @param notes what was assumed, for the user to read
   */
  public record Parameters(List<String> header, List<List<String>> rows, List<String> notes) {}

  private Salib() {}

  /**
   * Reads a parameter file. Uniform and log-uniform parameters keep their bounds, the latter on a
   * log scale. Normal and log-normal ones get the levels two standard deviations from the mean.
   */
  public static Parameters read(Path file) throws InputException {
    List<List<String>> rows = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    List<Fault> faults = new ArrayList<>();
    notes.add("A SALib file has no signs, so they are left empty. A study of format 2 needs none.");
    List<String> lines = TextFiles.read(file).lines().toList();
    for (int i = 0; i < lines.size() && faults.size() < MOST_FAULTS; i++) {
      String line = Cells.trim(lines.get(i));
      if (!line.isEmpty() && !line.startsWith("#")) {
        try {
          rows.add(row(file, i + 1, fields(line), notes));
        } catch (InputException e) {
          faults.addAll(e.faults());
        }
      }
    }
    if (rows.isEmpty() && faults.isEmpty()) {
      faults.add(Fault.inFile(file, 0, "The file has no parameters.", FORM));
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    int last = HEADER.size() - 1;
    int columns = rows.stream().allMatch(row -> row.get(last).isEmpty()) ? last : HEADER.size();
    return new Parameters(
        HEADER.subList(0, columns),
        rows.stream().map(row -> row.subList(0, columns)).toList(),
        notes);
  }

  /** Splits at one kind of separator only, so that a decimal comma never makes two fields. */
  private static List<String> fields(String line) {
    boolean spaced = line.matches("[^,\\s]+(\\s+[-+.\\d]\\S*+(?<!,)){2}(\\s.*)?");
    String separator = line.contains("\t") ? "\t+" : line.contains(",") && !spaced ? "," : " +";
    return Cells.trim(Arrays.asList(line.split(separator))).stream()
        .map(field -> field.replaceAll("^\"(.*)\"$|,$", "$1"))
        .toList();
  }

  private static List<String> row(Path file, int line, List<String> fields, List<String> notes)
      throws InputException {
    if (fields.size() < 3 || fields.size() > MOST_FIELDS) {
      throw new InputException(
          Fault.inFile(
              file, line, "A parameter has 3 to 5 fields, not " + fields.size() + ".", FORM));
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
          default -> new double[] {Double.NaN, Double.NaN};
        };
    if (!Double.isFinite(levels[0] + levels[1])) {
      throw new InputException(
          Fault.inFile(
              file,
              line,
              "The numbers of "
                  + name
                  + " give no bounds for the distribution "
                  + distribution
                  + ".",
              "Give its low and high level with the distribution unif."));
    }
    if (distribution.endsWith("norm")) {
      notes.add(
          name + " is " + distribution + ": its levels are two standard deviations from the mean.");
    }
    // SALib's parameters are real, so 0 and 1 must not make an integer factor.
    return List.of(
        name,
        Level.of(levels[0]).text(),
        Level.of(levels[1]).text(),
        "",
        group,
        distribution.equals("logunif") ? "log" : "");
  }

  private static double number(Path file, int line, String text) throws InputException {
    OptionalDouble number = Numbers.parse(text);
    if (number.isEmpty()) {
      throw new InputException(Fault.inFile(file, line, Numbers.whyNot(text), FORM));
    }
    return number.getAsDouble();
  }
}
