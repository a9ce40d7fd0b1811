// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.RunModel;

/** What passes between Shortlist and a model under json and json-lines. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(180)
class JsonProtocolsTest {
  private static final String OWN_PID = "echo \"{\\\"y\\\": $$}\"";

  private ShellStudy shell;

  @BeforeEach
  void setUp(@TempDir Path temp) throws Exception {
    shell = new ShellStudy(temp);
  }

  @Test
  void levelsArriveAsWritten() throws Exception {
    shell.spec.factor("n", "3", "4").factor("x", "1.50", "2").factor("tiny", "1e-9", "1");
    shell.spec.factor("half", "+.5", "1").factor("five", "5.", "6").factor("Größe", "a\"b", "c");
    shell.script("cat > \"$STUDY/seen\"; echo '{\"y\": 1}'").run();
    assertEquals(
        "{\"run\": 1, \"seed\": 77, \"factors\": {\"n\": 3, \"x\": 1.50, \"tiny\": 1e-9,"
            + " \"half\": 0.5, \"five\": 5.0, \"Gr\\u00f6\\u00dfe\": \"a\\\"b\"}}\n",
        Files.readString(shell.folder.resolve("seen")));
  }

  @Test
  void leadingZerosArriveAsTextOrAreWarnedOf() throws Exception {
    shell.spec.factor("gauge", "12345", "01013500").factor("n", "0", "10");
    shell.script("cat > \"$STUDY/seen\"; echo '{\"y\": 1}'");
    ShellStudy.mentions(shell.faults(), "warning gauge", "leading zeros");
    assertNotEquals("", shell.connector.interpretation(shell.spec.format(2).build()));
    assertEquals("", shell.faults());
    shell.run();
    ShellStudy.mentions(
        Files.readString(shell.folder.resolve("seen")), "{\"gauge\": \"12345\", \"n\": 0}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "json-lines"})
  void answerOverTheLimitIsNamed(String protocol) throws Exception {
    shell.write("out", "{\"y\": 1, \"series\": [" + "0.5,".repeat(1 << 20) + "0]}\n");
    shell.set("protocol", protocol).script("while read line; do cat \"$STUDY/out\"; done");
    shell.fails("over the limit of 4 MB");
  }

  @Test
  void lastLineIsTheAnswerAndOtherNumbersAreKept() throws Exception {
    shell.write(
        "out",
        "{\"y\": 0}\r\n{\"run\": 1, \"y\": [2.5], \"z\": 4, \"n\": NaN, \"s\": \"ok\"}\r\n\r\n");
    assertEquals(Map.of("y", 2.5, "z", 4.0), shell.script("cat \"$STUDY/out\"").outputs());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"y": NaN}          | "NaN" is not a finite number
          {"y": -Infinity}    | not a finite number
          {"y": 1e999}        | not a finite number
          {"y": null}         | null for y
          {"y": [1, 2]}       | a list for y
          {"y": 1,5}          | decimal comma
          {"y": "1,5"}        | has a comma
          {"Y": 1}            | has no "y"
          {"y": 1             | not a JSON object
          12.5                | not a JSON object
          {"run": 9, "y": 1}  | another run
          ''                  | printed nothing
          """)
  void garbledAnswerIsNamed(String answer, String words) throws Exception {
    shell.write("out", answer + "\n");
    shell.script("cat \"$STUDY/out\"").fails(words);
  }

  @Test
  void oneProcessServesManyRunsAndLeavesNothingBehind() throws Exception {
    shell.set("protocol", "json-lines").script("while read line; do " + OWN_PID + "; done");
    double pid;
    try (RunModel model = shell.open()) {
      pid = model.run(shell.next()).get("y");
      assertEquals(pid, model.run(shell.next()).get("y"));
    }
    assertTrue(ProcessHandle.of((long) pid).stream().allMatch(ShellStudy::isGone));
    try (Stream<Path> left = Files.list(shell.context.outputFolder())) {
      assertEquals(List.of(), left.toList());
    }
  }

  @Test
  void remarksCostOneRestartAtMost() throws Exception {
    shell.set("protocol", "json-lines");
    shell.script("echo Simulator 2.1; while read line; do echo step $$; " + OWN_PID + "; done");
    try (RunModel model = shell.open()) {
      model.run(shell.next());
      assertEquals(model.run(shell.next()), model.run(shell.next()));
    }
  }

  @Test
  void garbledLineFailsWithoutTimeout() throws Exception {
    shell.set("protocol", "json-lines").script("while read line; do echo y is 5; done");
    shell.fails("gave no answer", "y is 5");
  }

  @Test
  void modelThatExitsAfterEachAnswerIsStartedAgain() throws Exception {
    shell.set("protocol", "json-lines").script("read line; " + OWN_PID + "; sleep 0.05");
    try (RunModel model = shell.open()) {
      assertNotEquals(model.run(shell.next()), model.run(shell.next()));
    }
  }

  @Test
  void secondAnswerIsNeverTakenForTheNextRun() throws Exception {
    shell.write("out", "{\"y\": 1}\n{\"y\": 2}\n");
    shell.set("protocol", "json-lines").script("while read line; do cat \"$STUDY/out\"; done");
    try (RunModel model = shell.open()) {
      String message =
          assertThrows(ModelException.class, () -> model.run(shell.next())).getMessage();
      ShellStudy.mentions(message, "more than one JSON line");
    }
  }
}
