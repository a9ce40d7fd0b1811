// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.shortlist.engine.InputException;
import org.shortlist.table.internal.DelimitedWriter;
import org.shortlist.table.internal.Dialect;
import org.shortlist.table.internal.Encoding;

class TablePropertiesTest {
  private static final Path FILE = Path.of("f.csv");

  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.strings().withChars("ab1-0.,;|\t\"\n\r #%=eDİß").ofMaxLength(40);
  }

  @Provide
  Arbitrary<Character> separators() {
    return Arbitraries.of(',', ';', '\t', '|');
  }

  @Provide
  Arbitrary<Locale> locales() {
    return Arbitraries.of("en-US", "de-DE", "de-CH", "fr-FR", "sv-SE", "tr-TR")
        .map(Locale::forLanguageTag);
  }

  @Property(seed = "1", tries = 500)
  void readsBackAnyCells(
      @ForAll @Size(max = 6) List<@From("awkward") String> texts,
      @ForAll("separators") char separator)
      throws Exception {
    List<List<String>> rows = texts.stream().map(text -> List.of(text.strip(), "x")).toList();
    byte[] bytes =
        DelimitedWriter.write(Dialect.Text.plain(separator), List.of("name", "low"), rows);
    Table table =
        Tables.parse(Encoding.detect(FILE, bytes).decode(FILE, bytes), FILE, "name", "low");
    assertEquals(rows, table.rows().stream().map(Table.Row::cells).toList());
  }

  @Property(seed = "2", tries = 1000)
  void answersAnyTextWithTableOrFault(
      @ForAll("awkward") String body, @ForAll("separators") char separator) {
    assertFalse(Numbers.whyNot(body).isEmpty());
    try {
      Table table = Tables.parse("a" + separator + "b\n" + body, FILE, "a", "b");
      for (Table.Row row : table.rows()) {
        assertEquals(row.cell(0).isEmpty(), table.number(row, 0).isEmpty());
      }
    } catch (InputException e) {
      assertTrue(e.faults().get(0).line() > 1, e.getMessage());
    }
  }

  @Property(seed = "3", tries = 300)
  void answersAnyBytesWithTextOrFault(@ForAll @Size(max = 12) byte[] bytes) {
    try {
      assertEquals(-1, Encoding.detect(FILE, bytes).decode(FILE, bytes).indexOf(0));
    } catch (InputException e) {
      assertTrue(e.getMessage().contains("UTF-8"), e.getMessage());
    }
  }

  @Property(seed = "4", tries = 1000)
  void neverMisreadsTheNumbersOfAnyLocale(
      @ForAll @Size(min = 1, max = 3)
          List<@LongRange(min = -99_999_999, max = 99_999_999) Long> digits,
      @ForAll @IntRange(max = 5) int scale,
      @ForAll("locales") Locale locale,
      @ForAll boolean grouped)
      throws Exception {
    DecimalFormat format =
        new DecimalFormat(
            grouped ? "#,##0.#####" : "0.#####", DecimalFormatSymbols.getInstance(locale));
    List<BigDecimal> numbers =
        digits.stream().map(value -> BigDecimal.valueOf(value, scale)).toList();
    char separator = format.getDecimalFormatSymbols().getDecimalSeparator() == ',' ? ';' : ',';
    List<List<String>> rows =
        numbers.stream().map(number -> List.of(format.format(number), "x")).toList();
    byte[] bytes = DelimitedWriter.write(Dialect.Text.plain(separator), List.of("a", "b"), rows);
    Table table = Tables.parse(Encoding.UTF_8.decode(FILE, bytes), FILE, "a", "b");
    for (int i = 0; i < numbers.size(); i++) {
      try {
        assertEquals(
            0, numbers.get(i).compareTo(new BigDecimal(table.number(table.rows().get(i), 0))));
      } catch (InputException e) {
        assertTrue(rows.get(i).get(0).matches("\\D?\\d{1,3}[.,]\\d{3}"), e.getMessage());
      }
    }
  }

  @Property(seed = "5", tries = 500)
  void readsEveryDoubleExactly(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    String fortran = Double.toString(value).replace('E', 'D');
    assertEquals(Double.isFinite(value) ? value : 7, Numbers.parse(fortran).orElse(7));
  }
}
