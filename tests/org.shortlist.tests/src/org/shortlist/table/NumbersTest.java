// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.engine.InputException;

class NumbersTest {
  private static String inTable(String cell, String other, char separator) throws InputException {
    String text = "a|b\n\"%s\"|\"%s\"\n".formatted(cell, other).replace('|', separator);
    Table table = Tables.parse(text, Path.of("f.csv"), "a", "b");
    return table.number(table.rows().get(0), 0);
  }

  @ParameterizedTest
  @CsvSource({
    "1.5D+03, 1500",
    "1.2-308, 1.2e-308",
    "-.5q1, -5",
    "' 3. ', 3",
    "+1e2, 100",
    "−2, -2"
  })
  void readsWhatProgramsPrint(String text, double value) {
    assertEquals(value, Numbers.parse(text).orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,5|comma",
        "*****|Fortran",
        "-nan|finite",
        "1e999|finite",
        "1.#INF|finite",
        "12 kg|not a number",
        "1d|not a number",
        "0x10|not a number",
        "10-100|not a number",
        "''|empty"
      })
  void saysWhyTextIsNoNumber(String text, String reason) {
    assertTrue(Numbers.parse(text).isEmpty());
    assertTrue(Numbers.whyNot(text).contains(reason), Numbers.whyNot(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "3|1|;|3",
        "1,5|1|,|1.5",
        "-5,5 %|1|;|-5.5%",
        "0,500|1|,|0.500",
        "1,500|2,5|;|1.500",
        "1.500|1|,|1.500",
        "1.500|2.5|;|1.500",
        "1,500|1,234.5|,|1500",
        "1.500|1.234,5|;|1500",
        "1 234,5|1|;|1234.5",
        "1'500|1|;|1500",
        "1,234,567|1|,|1234567",
        "12,34,567.5|1|,|1234567.5",
        "1,500E+03|1|;|1.500E+03",
        "1.5D+03|1|,|1.5E+03",
        "−2|1|,|-2",
        "１２．５|1|,|12.5",
        "FIFO|1|,|FIFO",
        "10u|1|,|10u",
        "2D|1|,|2D",
        "10-100|1|,|10-100",
        "1.2.3|1|,|1.2.3",
        "007|1|,|007"
      })
  void normalisesByTheEvidenceOfTheTable(String cell, String other, char separator, String expected)
      throws Exception {
    assertEquals(expected, inTable(cell, other, separator));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1,500|2|,", "1,500|2|;", "1,500|2.5|,", "1.500|2,5|;", "1.500|2|;"})
  void refusesToGuess(String cell, String other, char separator) {
    String message =
        assertThrows(InputException.class, () -> inTable(cell, other, separator)).getMessage();
    assertTrue(message.startsWith("f.csv:2: \"" + cell + "\" in column a is ambiguous"), message);
    assertTrue(message.endsWith("Write 1.5000 or 1500."), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"$1,200.00", "12,50 €", "(3.5)", "($3.50)", "3.5-"})
  void refusesAmountsThatWouldPassForWords(String cell) {
    String message = assertThrows(InputException.class, () -> inTable(cell, "1", ',')).getMessage();
    assertTrue(message.contains("as in accounts"), message);
  }
}
