// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.connector.spreadsheet.internal.book.Book;
import org.shortlist.connector.spreadsheet.internal.book.BookReader;
import org.shortlist.connector.spreadsheet.internal.calc.Calculation;
import org.shortlist.connector.spreadsheet.internal.calc.Uncalculable;
import org.shortlist.connector.spreadsheet.internal.functions.Conversions;
import org.shortlist.connector.spreadsheet.internal.functions.Functions;

/** Compares every function with LibreOffice, on seeded arguments both ordinary and odd. */
class GeneratedArgumentsTest {
  private static final int CASES = Integer.getInteger("shortlist.cases", 24);

  /** What may take any argument's place: blank, text, error, omitted and boundary. */
  private static final List<String> ODD =
      List.of("blank", "word", "NA()", "broken", "", "0", "1", "-1", "0.5");

  private static final List<String> ODD_RANGES = List.of("gaps", "faulty", "empty", "#REF!");

  private final Random random = new Random(Long.getLong("shortlist.seed", 1));

  @TempDir Path folder;

  @Test
  void coversEveryFunction() throws Exception {
    Set<String> untested = new TreeSet<>(Functions.names());
    untested.removeIf(name -> !name.matches("(?!NEGATE)[A-Z].*"));
    LibreOffice.lines("signatures.txt").stream()
        .filter(line -> line.contains(" : "))
        .forEach(
            line -> untested.removeAll(List.of(line.split(" : ")[0].replace("~", "").split(" "))));
    String expected = String.join("\n", LibreOffice.lines("expected.txt"));
    untested.removeIf(name -> expected.contains(name + "("));
    assertEquals(Set.of(), untested);
  }

  @Test
  void agreesUnlessExcelIsKnownToDiffer() throws Exception {
    List<String> formulas = generate();
    TestBook source = data();
    for (int row = 0; row < formulas.size(); row++) {
      source.formula("A" + (row + 1), formulas.get(row));
    }
    Path file = source.save(folder.resolve("generated.xlsx"));
    Book theirs = LibreOffice.recalculate(file);
    Book ours = BookReader.read(file);
    Calculation calculation = Calculation.of(ours, List.of());
    List<Pattern> departures =
        LibreOffice.lines("departures.txt").stream().map(Pattern::compile).toList();
    List<String> differences = new ArrayList<>();
    int values = 0;
    int excused = 0;
    for (int row = 0; row < formulas.size(); row++) {
      ValueEval expected = theirs.at(0, row, 0).saved();
      String actual;
      try {
        ValueEval value = calculation.value(ours.at(0, row, 0));
        if (agree(expected, value)) {
          values += value instanceof ErrorEval ? 0 : 1;
          continue;
        }
        actual = Conversions.show(value);
      } catch (Uncalculable e) {
        actual = "refused";
      }
      String line =
          formulas.get(row).replaceFirst("^(\\{=INDEX\\(|=)~?", "")
              + " ours "
              + actual
              + " Calc "
              + Conversions.show(expected);
      if (departures.stream().anyMatch(departure -> departure.matcher(line).lookingAt())) {
        excused++;
      } else {
        differences.add(line);
      }
    }
    String tally =
        formulas.size() + " cases, " + values + " equal values, " + excused + " departures";
    System.out.println(tally);
    assertEquals("", String.join("\n", differences));
    assertTrue(values > formulas.size() / 2 && excused < formulas.size() / 20, tally);
  }

  private static boolean agree(ValueEval expected, ValueEval actual) {
    if (expected instanceof NumericValueEval x && actual instanceof NumericValueEval y) {
      return Math.abs(x.getNumberValue() - y.getNumberValue())
          <= 1e-8 * Math.abs(x.getNumberValue()) + 1e-11;
    }
    return Conversions.same(expected, actual)
        || expected instanceof ErrorEval && actual instanceof ErrorEval;
  }

  private List<String> generate() throws IOException {
    Map<String, List<String>> pools = new HashMap<>();
    Set<String> formulas = new LinkedHashSet<>();
    for (String line : LibreOffice.lines("signatures.txt")) {
      String[] sides = line.split(" [:=] ", 2);
      if (!line.contains(" : ")) {
        pools.put(sides[0], List.of(sides[1].split(" +")));
        continue;
      }
      for (String name : sides[0].split(" ")) {
        for (int i = 0; i < CASES; i++) {
          formulas.add(formula(name, sides[1].split(" "), pools, i % 2 == 1));
        }
      }
    }
    return List.copyOf(formulas);
  }

  private String formula(
      String name, String[] kinds, Map<String, List<String>> pools, boolean odd) {
    List<String> arguments = new ArrayList<>();
    for (String kind : kinds) {
      if (kind.equals("-") || kind.endsWith("?") && random.nextInt(3) == 0) {
        break;
      }
      String plain = kind.replace("?", "");
      arguments.add(pick(pools.getOrDefault(plain, List.of(plain.split("\\|")))));
    }
    boolean operator = !name.matches("~?[A-Z].*");
    if (odd && !arguments.isEmpty()) {
      int index = random.nextInt(arguments.size());
      String strange = pick(Character.isUpperCase(kinds[index].charAt(0)) ? ODD_RANGES : ODD);
      arguments.set(
          index, strange.isEmpty() && (operator || arguments.size() == 1) ? "blank" : strange);
    }
    if (operator) {
      return "=(" + String.join(")" + name + "(", arguments) + ")";
    }
    String call = name + "(" + String.join(",", arguments) + ")";
    if (name.matches("LINEST|LOGEST|TREND|GROWTH|MMULT|MINVERSE|TRANSPOSE|FREQUENCY|~MUNIT")) {
      String place = pick(List.of("1,1", "1,1", "1,2", "2,1", "2,2", "3,1", "4,1", "5,2"));
      return "{=INDEX(" + call + "," + place + ")}";
    }
    return name.matches("INDEX|OFFSET") ? "=SUM(" + call + ")" : "=" + call;
  }

  private String pick(List<String> pool) {
    return pool.get(random.nextInt(pool.size()));
  }

  private static TestBook data() {
    TestBook book =
        new TestBook()
            .put("Data!A1", 3, 1, 4, 1.5, 9, 2.6, 4, 3)
            .put("Data!B1", 1, 2, 3, 4, 5, 6, 7, 8)
            .put("Data!C1", "a", "b", "ab", "c", "B", "a", "c d", "d")
            .put("Data!D1", 2, "x", "=\"\"", 5)
            .put("Data!D6", 0, -3, 7)
            .put("Data!E1", 1, 2, "=1/0", 4, 5, 6, 7, 8)
            .put("Data!G1", -100, 30, 20, -10, 40, 50, 10, 5)
            .put("Data!H1", 45000, 45100, 45400, 45900, 46000, 46001, 46500, 47000)
            .put("Data!I1", 9, 7, 5, 4, 3, 2, 1, 0)
            .put("Data!K1", "kind", "a", "b", "a", "c", "b")
            .put("Data!L1", "size", 4, 2.5, 7, 1, 3)
            .put("Data!N1", "kind", "a", "b")
            .put("Data!O1", "size", ">4", ">2")
            .put("Data!Q1", "word");
    String[] names =
        ("mixed A1:A8 rising B1:B8 words C1:C8 gaps D1:D8 faulty E1:E8 empty F1:F8 flows G1:G8"
                + " dates H1:H8 falling I1:I8 table B1:D8 pairs A1:B8 square A1:B2 wide A1:D2 base K1:L6"
                + " kinds N1:N3 sizes O1:O2 both N1:O3 blank F1 word Q1 broken E3")
            .split(" ");
    for (int i = 0; i < names.length; i += 2) {
      book.name(names[i], "Data!" + names[i + 1].replaceAll("([A-Z])(\\d)", "\\$$1\\$$2"));
    }
    return book;
  }
}
