// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Sign;
import org.shortlist.testing.Locales;

class StudyFileTest {
  private StudyFolder study;

  @BeforeEach
  void writeStudy(@TempDir Path folder) {
    study = StudyFolder.in(folder.resolve("my study"));
  }

  private Study read() throws InputException {
    return Studies.read(study.file(), Connectors.of(List.of(new SumConnector())));
  }

  private List<Fault> faults() {
    return assertThrows(InputException.class, this::read).faults();
  }

  private List<String> levels() throws InputException {
    return read().problem().factors().stream()
        .map(factor -> factor.low() + " " + factor.high())
        .toList();
  }

  @Test
  void everyFaultIsReportedAtOnceWithItsFileAndLine() {
    study
        .edit("a.study", "ignore_below", "ignore_belov")
        .edit("a.study", "random = false", "random = \"no\"\nnoize = 1");
    study.write("factors.csv", "name,low,high,sign\na,1,2,+\na,1,2,+\nb,1,,+\nc,1,2,up\n");
    assertEquals(
        List.of(
            "a.study:9",
            "a.study:13",
            "a.study:14",
            "factors.csv:3",
            "factors.csv:4",
            "factors.csv:5"),
        faults().stream()
            .map(fault -> fault.file().orElseThrow().getFileName() + ":" + fault.line())
            .toList());
    assertTrue(faults().stream().noneMatch(fault -> fault.remedy().isBlank()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ignore_below = 2 | ignore_belov = 2                  | 9  | Did you mean ignore_below?
      ignore_below = 2 | ignore_below = 2,5                | 9  | decimal point
      ignore_below = 2 | ignore_below = -2                 | 9  | without its sign
      ignore_below = 2 | ignore_below = nan                | 9  | a number such as
      ignore_below = 2 | must_find = 2                     | 9  | Add ignore_below
      random = false   | max_runs = 5                      | 13 | Move it to the top
      random = false   | data = "gone.txt"                 | 13 | does not exist
      random = false   | data = "C:\\Users\\me"            | 13 | backslash
      random = false   | retries = -1                      | 13 | 0 or more
      "sum"            | "summ"                            | 12 | Did you mean sum?
      "sb"             | "csbx"                            | 5  | Did you mean csb
      "sb"             | \u201Csb\u201D                    | 5  | curly quotes
      [[response]]     | [response]                        | 7  | double brackets
      format = 1       | format = 3                        | 1  | Upgrade
      factors.csv      | other.csv                         | 2  | does not exist
      """)
  void aSlipGetsItsLineAndRemedy(String from, String to, int line, String words) {
    study.edit("a.study", from, to);
    assertEquals(line, faults().get(0).line());
    assertTrue(faults().get(0).toString().contains(words), faults().toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR"})
  void levelsKeepTheirSpellingInAnyLocale(String locale) throws Exception {
    study.write(
        "factors.csv",
        "NAME;LOW;HIGH;SIGN;SIGN:Y;Group;note\na;3;4;-;;env / yield;x\nb;2,50;1;;?;;\nc;FIFO;LIFO;;;;\nd;1;1,0;;;;\n");
    assertEquals(List.of("3 4", "2.50 1", "FIFO LIFO", "1 1.0"), Locales.in(locale, this::levels));
    List<Factor> factors = Locales.in(locale, this::read).problem().factors();
    assertEquals(
        List.of(Sign.MINUS, Sign.UNKNOWN, Sign.PLUS, Sign.PLUS),
        factors.stream().map(factor -> factor.sign("y")).toList());
    assertEquals("env/yield", factors.get(0).group());
    assertTrue(factors.get(3).isDummy());
  }

  @Test
  void percentagesAreChangesFromTheBase() throws InputException {
    study.write(
        "factors.csv",
        "name,low,high,base\na,-5%,+5%,100\nb,-5%,5%,0.1\nc,0%,+10%,-2.0\nd,-5%,+5%,10\n");
    assertEquals(List.of("95 105", "0.095 0.105", "-2.0 -2.2", "9.5 10.5"), levels());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a,-5%,+5%,     | needs a base
      a,-5%,+5%,0    | other than zero
      a,90%,95%,0.92 | could be a value or a change
      a,1,1e999,     | not a usable value
      a,1,1.2.3,     | not a usable value
      a,1,NaN,       | not a usable value
      seed,1,2,      | cannot be named
      a,1,1,         | nothing to screen
          a,1,2,about 1  | though its levels are
      """)
  void aDoubtfulRowIsRefused(String row, String words) {
    study.write("factors.csv", "name,low,high,base\n" + row + "\n");
    assertTrue(faults().toString().contains(words), faults().toString());
  }

  @Test
  void aRowOfTotalsAndAGroupInTwoSpellingsAreWarnedOf() throws InputException {
    study.write(
        "factors.csv", "name,low,high,sign,group\na,1,2,+,plant\nb,1,2,+,Plant\nTotal,2,4,+,\n");
    assertEquals(List.of(3, 4), read().warnings().stream().map(Fault::line).toList());
  }

  @Test
  void aBudgetBuysWholeUnitsOfIntegersAndPartsOfReals() throws InputException {
    study.edit("a.study", "format = 1", "format = 1\nbudget = 3.25");
    study.write(
        "factors.csv",
        "name,low,high,base,cost,sign\nslow,,,93,1.95,+\ncoat,0,,,1.13,+\nspeed,1.0,,,6.5,+\ntime,4.0,,,-13,+\nown,1,2,,5,+\n");
    assertEquals(List.of("92 94", "0 2", "1.0 1.5", "4.0 3.75", "1 2"), levels());
    assertTrue(read().warnings().get(0).message().contains("only 60% of the budget"));
    study.write("factors.csv", "name,low,high,cost,sign\npress,1,,4,+\n");
    assertTrue(faults().get(0).message().contains("does not buy one unit"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      x3 + x17 <= 28         | ``
      x3 + x17 <= 27.5       | x3 = 7, x17 = 21
      2*x3 - 'x17' >= -20    | x3 = 0, x17 = 21
      3 x3 <= x17 + 21       | ``
      x3 = x17               | x3 = 7, x17 = 0
      """)
  void aLimitThatTheDesignCouldBreakIsNamed(String limit, String corner) throws InputException {
    study.write("a.study", StudyFolder.STUDY + "[[constraint]]\nlimit = \"" + limit + "\"\n");
    assertEquals(
        corner.isEmpty()
            ? List.of()
            : List.of("The design could break the limit " + limit + ", with " + corner + "."),
        read().warnings().stream().map(Fault::message).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x3 * x17 <= 1",
        "x3 < 1",
        "x3 <=",
        "1 <= 2",
        "x3 x17 <= 1",
        "x99 <= 1",
        "0 <= x3 <= 1"
      })
  void aLimitThatIsNotLinearIsRefused(String limit) {
    study.write("a.study", StudyFolder.STUDY + "[[constraint]]\nlimit = \"" + limit + "\"\n");
    assertEquals(15, faults().get(0).line());
  }
}
