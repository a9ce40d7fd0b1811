// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.testing.Locales;

/** Filling templates, and picking numbers out of what a model writes. */
@DisabledOnOs(OS.WINDOWS)
class FilesProtocolTest {
  private ShellStudy shell;

  @BeforeEach
  void setUp(@TempDir Path temp) throws Exception {
    shell = new ShellStudy(temp).read(Map.of("regex", "y = (\\S+)")).script("echo y = 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void templateKeepsItsBytes(String encoding) throws Exception {
    String start = encoding.startsWith("UTF") ? "\uFEFF" : "";
    String text = start + "€ {other} {{Maß}} ${ Maß }\r\n{rule}\r{seed}/{run} {";
    String filled = start + "€ {other} {3} ${ Maß }\r\n{seed}é\\$1\r77/1 {";
    Files.write(shell.folder.resolve("t"), text.getBytes(Charset.forName(encoding)));
    shell.spec.factor("Maß", "3", "4").factor("rule", "{seed}é\\$1", "b");
    shell.set("templates", Map.of("in/m.txt", "t")).run();
    assertArrayEquals(
        filled.getBytes(Charset.forName(encoding)),
        Files.readAllBytes(shell.last.folder().resolve("in/m.txt")));
  }

  @Test
  void binaryTemplateKeepsItsBytes() throws Exception {
    StringBuilder all = new StringBuilder();
    for (char c = 0; c < 256; c++) {
      all.append(c);
    }
    Files.write(shell.folder.resolve("t"), (all + "{a}" + all + "x").getBytes(ISO_8859_1));
    shell.spec.factor("a", "1.0", "2");
    shell.set("templates", Map.of("m", "t")).run();
    assertEquals(
        all + "1.0" + all + "x", Files.readString(shell.last.folder().resolve("m"), ISO_8859_1));
  }

  @Test
  void argumentsEnvironmentInputAndCopiesReachTheModel() throws Exception {
    shell.spec.factor("a", "two words; $HOME", "b").factor("b", "5", "6").factor("c", "7", "8");
    String script = "#!/bin/sh\necho \"$1|$B|$(cat)|$(cat data/k)\"; echo y = {run}\n";
    assertTrue(shell.write("run.tmpl", script).toFile().setExecutable(true));
    shell.write("deck", "{c}");
    shell.write("data/k", "{c}");
    shell.set("templates", Map.of("run.sh", "run.tmpl", "deck", "deck")).set("stdin", "deck");
    shell.set("copy", List.of("data")).set("environment", Map.of("B", "{b}"));
    assertEquals(1, shell.set("command", List.of("./run.sh", "{a}")).run());
    assertEquals("two words; $HOME|5|7|{c}", shell.context.lines().get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          regex   | y = (\\S+)   | last  | y = 1.5D+03                          | 1500
          regex   | y = (\\S+)   | last  | y = 1.2-108                          | 1.2e-108
          regex   | ^y = (.*)$   | last  | y = NaN\\r\\ny = -2 \\r\\n           | -2
          regex   | y = (\\S+)   | first | y = 1\\ny = ***                      | 1
          regex   | y = (\\d+),  | mean  | y = 1,7\\ny = 4,8                    | 2.5
          regex   | y=([\\d.]+)  | last  | y=1.5,7                              | 1.5
          column  | TIME_I       | last  | t,time_i\\n1,2\\n2,3.5\\n            | 3.5
          column  | y            | sum   | Results\\nt;y\\r\\n1;1,5\\r\\n2;2,25 | 3.75
          column  | y            | max   | #  t    y\\n  1  1.0D+01\\n  2   3.0 | 10
          column  | y            | min   | t  y\\n-- ---\\n1  4\\n2  3          | 3
          column  | mean wait    | last  | run no\\tmean wait\\n1\\t4           | 4
          column  | y            | last  | y\\n8\\n                             | 8
          pointer | /a~1b/1/c    | last  | {"a/b": [0,\\n {"c": 6}]}            | 6
          pointer | /waits       | mean  | {"waits": [1, 2, 6]}                 | 3
          """)
  void numberIsPicked(String way, String where, String take, String output, double expected)
      throws Exception {
    shell.write("out", output.translateEscapes());
    shell.script("cat \"$STUDY/out\" | tee out.2.dat");
    assertEquals(
        expected, Locales.in(Locales.GERMAN, shell.read(Map.of(way, where, "take", take))::run));
    shell.read(Map.of(way, where, "take", take, "from", "out.{run}.dat"));
    assertEquals(expected, Locales.in(Locales.TURKISH, shell::run));
    assertEquals(List.of(), shell.context.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          regex   | y = (\\S+)    | y = 1,5             | has a comma
          regex   | y = ([\\d.]+) | y = 1,5             | takes only 1 of 1,5
          regex   | y = ([\\d.]+) | y = 1.5D+03         | takes only 1.5 of 1.5D+03
          regex   | y = (\\d+)    | y = 12.75           | takes only 12 of 12.75
          regex   | y = (\\S+)    | y = ******          | Fortran
          regex   | y = (\\S+)    | y = 1\\ny = nan     | not a finite number
          regex   | y = (\\S+)    | no convergence      | Nothing in stdout matches
          column  | y             | t,y\\n1,2\\n2,\\n   | line 3 of stdout
          column  | y             | t,z\\n1,2\\n        | cannot be read
          column  | y             | t,y\\n              | no rows
          pointer | /a/y          | {"a": {"z": 1}}     | in place of "y" it has z
          pointer | /y            | {"y": 1             | not valid JSON
          """)
  void unusableOutputIsNamed(String way, String where, String output, String words)
      throws Exception {
    shell.write("out", output.translateEscapes());
    shell.script("cat \"$STUDY/out\"").read(Map.of(way, where)).fails(words);
  }

  @Test
  void severalValuesGiveTheLastAndWarning() throws Exception {
    shell.read(Map.of("from", "stderr", "regex", "y = (\\S+)"));
    assertEquals(2, shell.script("echo y = 1 y = 2 >&2; echo y = 3").run());
    ShellStudy.mentions(shell.context.warnings().get(0), "several values of y", "take");
  }

  @Test
  void failedSearchQuotesWhatWasSearched() throws Exception {
    shell.read(Map.of("regex", "mean wait = (\\S+)"));
    shell.script("echo 'Mean wait: 4.2'; seq 20; echo 'licence expires soon' >&2");
    String near = assertThrows(ModelException.class, shell::run).getMessage();
    assertTrue(near.endsWith("come nearest:\n  Mean wait: 4.2"), near);
    shell.script("echo step 1; echo 'no convergence' >&2");
    shell.fails("It ends with:\n  step 1\nOn stderr it last printed:\n  no convergence");
  }

  @Test
  void outputsOfWindowsProgramsAreRead() throws Exception {
    shell.read(Map.of("from", "out", "regex", "Größe = (\\S+)")).script("cp \"$STUDY/out\" .");
    Files.writeString(shell.folder.resolve("out"), "\uFEFFGröße = 4\r\n", UTF_16LE);
    assertEquals(4, shell.run());
    Files.writeString(shell.folder.resolve("out"), "Größe = 5\r\n", ISO_8859_1);
    assertEquals(5, shell.run());
    Files.writeString(shell.folder.resolve("out"), "\uFEFFGröße = 6\r\n", UTF_16LE);
    assertEquals(
        6, shell.read(Map.of("regex", "Größe = (\\S+)")).script("cat \"$STUDY/out\"").run());
  }
}
