// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.shortlist.connector.command.internal.ShellStudy.mentions;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shortlist.connector.command.internal.template.Template;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.testing.Locales;

/** Widths, spellings and escapes in templates, and PEST's templates. */
@DisabledOnOs(OS.WINDOWS)
class TemplateFieldsTest {
  private ShellStudy shell;

  @BeforeEach
  void setUp(@TempDir Path temp) throws Exception {
    shell = new ShellStudy(temp).read(Map.of("regex", "y = (\\S+)")).script("echo y = 1");
    shell.set("templates", Map.of("in", "in.tmpl")).spec.format(2);
  }

  private String filled(String template) throws Exception {
    shell.write("in.tmpl", template);
    shell.run();
    return Files.readString(shell.last.folder().resolve("in"));
  }

  private String faults(String template) throws Exception {
    shell.write("in.tmpl", template);
    return shell.faults();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {k}u            | 0.5          | 0.5u
          [{k:6}]         | 0.5          | [   0.5]
          [{k:<6}]        | FIFO         | [FIFO  ]
          [{k:>4}]        | 12           | [  12]
          [{k:8.3f}]      | 12.25        | [  12.250]
          [{k:10.2e}]     | -1234.5      | [ -1.23e+03]
          {k:.1f}         | 7            | 7.0
          {k:6}           | 3.14159265   | 3.1416
          {k:6}           | -0.123456    | -.1235
          {k:6}           | 12345.678    | 12346.
          {k:7}           | 0.0000123456 | 1.23E-5
          {k:5}           | 99999.9      | 1.0E5
          {k=1.5D+03}     | 1500.0       | 1.5D+03
          {k=1.5D+03}     | 1.6e3        | 1.6D3
          {k=1.d0}        | 0.95         | 0.95d0
          {k=1_000}       | 1000         | 1_000
          [{k:<6=5}]      | 5.0          | [5     ]
          ${k} ${k:2} {k} | 3            | ${k} ${k:2} 3
          {!k} {!!k} {!x} | 3            | {k} {!k} {!x}
          {$}{k} {{k}}    | 3            | $3 {3}
          a\\{k} {k: 1}   | 3            | a\\3 {k: 1}
          """)
  void valueIsLaidOut(String template, String level, String expected) throws Exception {
    Template parsed = Template.parse(template, Set.of("k"), 2);
    assertEquals(expected, Locales.in(Locales.GERMAN, () -> parsed.fill(name -> level)));
    assertEquals(List.of(), parsed.doubts());
  }

  @Test
  void escapedTextComesBackAroundAnyPlaceholder() {
    List<String> parts = List.of("{", "}", "$", "!", "k", ":", "8", "=", "\n", "{k}", "{k:8}", " ");
    Set<String> names = Set.of("k", "k:k");
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      StringBuilder template = new StringBuilder();
      StringBuilder original = new StringBuilder();
      for (int piece = 0; piece < 2; piece++) {
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(7), 0, parts.size()).forEach(at -> text.append(parts.get(at)));
        template.append(Template.escape(text.toString(), names)).append("{k:k}");
        original.append(text).append("5");
      }
      Template parsed = Template.parse(template.toString(), names, 2);
      assertEquals(original.toString(), parsed.fill(name -> "5"), template::toString);
      assertEquals(List.of(), parsed.doubts(), template::toString);
    }
  }

  @Test
  void formatOneKeepsItsMeaningAndWarns() throws Exception {
    shell.spec.factor("n", "3", "5").format(1);
    assertEquals("3\n$3\n{n:8.3f} {!n} {$}", filled("{n}\n${n}\n{n:8.3f} {!n} {$}"));
    mentions(
        shell.faults(), "in.tmpl:2: ${n} becomes", "in.tmpl:3: {n:8.3f} reaches", "format = 2");
    assertEquals("", shell.connector.interpretation(shell.spec.build()));
    assertNotEquals("", shell.connector.interpretation(shell.spec.format(2).build()));
    shell.write("in.tmpl", "{n} ${other}");
    assertEquals("", shell.connector.interpretation(shell.spec.build()));
  }

  @Test
  void fieldsThatChangeTheLevelsAreReported() throws Exception {
    shell.spec.factor("k", "1.001", "1.0024");
    mentions(faults("{k:4}"), "error k", "Both levels of k print as 1.0");
    mentions(faults("{k:.2f}"), "error k", "print as 1.00");
    mentions(faults("{k:5}"), "warning k", "rounded to 1.001 and 1.002");
    mentions(faults("{k:4.3f}"), "error k", "4 columns, too few for 1.001");
    mentions(faults("{k} {seed:8}"), "error", "too few for 2147483647");
    mentions(faults("{k} {k:8g}"), "warning", "{k:8g} reaches the model as it is");
    mentions(faults("${k}"), "error k", "Spell ${k} as {k}");
    assertEquals("", faults("{k:6} {seed:10}"));
  }

  @Test
  void valueThatOutgrowsItsFieldFailsTheRun() throws Exception {
    shell.write("in.tmpl", "{run:1}");
    for (int run = 1; run < 10; run++) {
      shell.next();
    }
    mentions(assertThrows(ModelException.class, shell::run).getMessage(), "too few for 10");
  }

  @Test
  void pestFieldsKeepTheirWidthAndShareTheNarrowestValue() throws Exception {
    shell.spec.factor("Rate", "1.23456789", "2.5").factor("ns", "3", "4");
    shell.write("other.tpl", "ptf ~\n~rate ~");
    shell.set("templates", Map.of("in", "in.tmpl", "other", "other.tpl"));
    assertEquals(
        "r =      1.23457,   3.0 {ns}\r\n          77\r\n",
        filled("PTF $\r\nr = $ RATE     $, $ns $ {ns}\r\n$seed      $\r\n"));
    assertEquals("1.23457", Files.readString(shell.last.folder().resolve("other")));
    assertEquals("", shell.faults());
  }

  @Test
  void faultyPestTemplateIsRefusedAtItsLine() throws Exception {
    shell.spec.factor("k", "1.001", "1.002");
    mentions(faults("ptf #\n# k    #\n# note\n"), "in.tmpl:3", "not closed");
    mentions(faults("ptf #\n# k    # #kk#\n"), "in.tmpl:2", "\"kk\" names no factor");
    mentions(faults("ptf #\n#k#\n"), "Both levels of k print as 1.0");
    shell.spec.format(1);
    mentions(faults("ptf #\n# k    #\n"), "PEST template", "format = 2");
  }
}
