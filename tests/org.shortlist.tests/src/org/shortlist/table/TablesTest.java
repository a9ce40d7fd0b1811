// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.engine.InputException;

class TablesTest {
  private static final String MARK = Character.toString(0xFEFF);

  @TempDir Path folder;

  private static Table parse(String text) throws InputException {
    return Tables.parse(text, Path.of("f.csv"), "name", "low", "high");
  }

  private static void assertRefused(String text, String part) {
    String message = assertThrows(InputException.class, () -> parse(text)).getMessage();
    assertTrue(message.contains(part), message);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void readsAndKeepsEachEncoding(String charset, boolean marked) throws Exception {
    String text = (marked ? MARK : "") + "Étude 7\r\n\r\nName;LOW;high\r\nGröße;1,5;3\r\n";
    Path file = Files.writeString(folder.resolve("a b.csv"), text, Charset.forName(charset));
    Table table = Tables.read(file, "name", "low", "high");
    assertEquals(3, table.headerLine());
    assertEquals(new Table.Row(4, List.of("Größe", "1,5", "3")), table.rows().get(0));
    assertEquals("1.5", table.number(table.rows().get(0), table.column("low")));
    assertEquals(charset.startsWith("UTF") ? 0 : 1, table.warnings().size());

    Tables.save(table.with(table.header(), List.of(List.of("Größe", "1,5", "4"))));
    assertArrayEquals(text.replace(";3", ";4").getBytes(charset), Files.readAllBytes(file));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,low,high\na,1,2",
        "name\tlow\thigh\t\ra\t1\t2\t\r",
        "sep=;\nname;low;high\n;;\na;1;2\n",
        "sep=:\nname:low:high\na:1:2\n",
        "Factors, second try; by 2\" pipe\n\n name | low | high \n a | 1 | 2 \n",
        "\"name\", \"low\", \"high\"\n\"a\", \"1\", \"2\"\n\n\n"
      })
  void findsTheSeparatorAndHeader(String text) throws Exception {
    Table table = parse(text);
    assertEquals(List.of("name", "low", "high"), table.header());
    assertEquals(
        List.of(List.of("a", "1", "2")), table.rows().stream().map(Table.Row::cells).toList());
  }

  @Test
  void namesTheLineOfStrayBytesInUtf8() throws Exception {
    Path file = Files.writeString(folder.resolve("f.csv"), "name,GRÖSSE\nä,1\n");
    assertEquals(1, Tables.read(file).column("Größe"));
    Files.write(file, new byte[] {(byte) 0xE9, '\n'}, StandardOpenOption.APPEND);
    String message = assertThrows(InputException.class, () -> Tables.read(file)).getMessage();
    assertTrue(message.contains("f.csv:3: The text is not valid UTF-8"), message);
  }

  @Test
  void refusesCodePagesThatItCannotKnow() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("f.csv"), "name,low\nСпрос,1\n", Charset.forName("windows-1251"));
    String message = assertThrows(InputException.class, () -> Tables.read(file)).getMessage();
    assertTrue(message.contains("f.csv:2:") && message.contains("code page"), message);
  }

  @Test
  void countsLinesThroughCellsOfSeveralLines() throws Exception {
    assertEquals(5, parse("name,low,high\n\"a\nb\",1,2\n\nc,1,2\n").rows().get(1).line());
  }

  @Test
  void namesWhatIsWrongAndWhere() {
    assertRefused("", "empty");
    assertRefused("name,min,high\n", "f.csv:1: The table has no column \"low\"");
    assertRefused("name,low,high,LOW\n", "Two columns are named LOW");
    assertRefused("name,low,high\na,1,5,2,5\n", "f.csv:2: The row has 5 cells");
    assertRefused("name,low,high\na,1,2\n\"b,1,2\nc,1,2\n", "f.csv:3: A quotation mark");
    assertRefused("name,low,high\n" + "x".repeat(4_000_001), "f.csv:2: The line has more than");
  }

  @ParameterizedTest
  @ValueSource(strings = {"t.csv", "t.tsv", "t.xlsx", "t.xls"})
  void readsWhatItWrote(String name) throws Exception {
    List<List<String>> rows =
        List.of(
            List.of("=1+1", "3", "0.1"),
            List.of("ğ, \"x\"", "-5%", "3.0"),
            List.of("007", "12345678901234567890", "1.125"));
    Tables.write(folder.resolve(name), List.of("name", "low", "high"), rows);
    Table table = Tables.read(folder.resolve(name), "name");
    assertEquals(rows, table.rows().stream().map(Table.Row::cells).toList());
  }
}
