// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.RunModel;

/** Models that crash, hang, flood, and leave processes behind. */
@EnabledOnOs(OS.LINUX)
@Timeout(180)
class ProcessFaultsTest {
  private static final String ANSWER = "echo '{\"y\": 5}'";

  private ShellStudy shell;

  @BeforeEach
  void setUp(@TempDir Path temp) throws Exception {
    shell = new ShellStudy(temp);
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "json-lines"})
  void crashGivesStatusLastWordsAndLog(String protocol) throws Exception {
    shell.set("protocol", protocol).script("echo step 1; echo 'matrix is singular' >&2; exit 3");
    shell.fails("status 3", "matrix is singular");
    ShellStudy.mentions(Files.readString(shell.last.log()), "step 1", "matrix is singular");
    ShellStudy.mentions(
        Files.readString(shell.last.folder().resolve("stdin.json")), "\"seed\": 77");
  }

  @Test
  void answerOfModelThatThenCrashesIsNotUsed() throws Exception {
    shell.script(ANSWER + "; kill -SEGV $$").fails("segmentation fault");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "json-lines"})
  void timeoutEndsTheModel(String protocol) throws Exception {
    shell.set("protocol", protocol).set("timeout", 0.3);
    List<ProcessHandle> before = ProcessHandle.current().children().toList();
    shell.script("exec sleep 600").fails("timeout of 0.3 s");
    assertTrue(
        ProcessHandle.current()
            .children()
            .allMatch(p -> before.contains(p) || ShellStudy.isGone(p)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "json-lines"})
  void cancellingEndsChildrenOrphansAndThoseThatRefuse(String protocol) throws Exception {
    String refuse = protocol.equals("json") ? "trap '' TERM" : "";
    shell.set("protocol", protocol);
    shell.script(
        refuse
            + """

            sleep 600 & echo $! >> "$STUDY/pids"
            (sleep 600 & echo $! >> "$STUDY/pids")
            setsid sleep 600 & echo $! >> "$STUDY/pids"
            echo $$ >> "$STUDY/pids"
            wait
            """);
    FutureTask<Double> run = new FutureTask<>(shell::run);
    Thread worker = new Thread(run);
    worker.start();
    List<ProcessHandle> tree = shell.processes(4);
    worker.interrupt();
    assertInstanceOf(
        InterruptedException.class, assertThrows(ExecutionException.class, run::get).getCause());
    assertEquals(4, tree.size());
    assertEquals(List.of(), tree.stream().filter(process -> !ShellStudy.isGone(process)).toList());
  }

  @Test
  void crashLeavesNoProcessBehind() throws Exception {
    shell
        .script("sleep 600 >/dev/null 2>&1 & echo $! >> \"$STUDY/pids\"; exit 1")
        .fails("status 1");
    assertTrue(shell.processes(1).stream().allMatch(ShellStudy::isGone));
  }

  @Test
  void serverThatKeepsThePipeOpenDoesNotBlock() throws Exception {
    shell.script("sleep 600 2>/dev/null & echo $! >> \"$STUDY/pids\"; " + ANSWER + "; sleep 0.1");
    try {
      assertEquals(5, shell.run());
    } finally {
      shell.processes(1).forEach(ProcessHandle::destroy);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "json-lines"})
  void floodIsSurvived(String protocol) throws Exception {
    shell.set("protocol", protocol);
    shell.script(
        "head -c 40000000 /dev/zero; echo; yes step | head -c 1000000;"
            + " yes oops | head -c 20000000 >&2; "
            + ANSWER);
    assertEquals(5, shell.run());
    assertTrue(shell.context.lines().size() < 200_000);
    assertTrue(shell.context.lines().stream().allMatch(line -> line.length() <= 2000));
  }

  @Test
  void logOfFloodKeepsStartAndEnd() throws Exception {
    shell.script("echo first; yes | head -c 30000000; echo last; exit 1").fails("last");
    String log = Files.readString(shell.last.log());
    assertTrue(log.startsWith("first\n") && log.endsWith("last\n") && log.length() < 2_200_000);
    ShellStudy.mentions(log, "bytes left out");
  }

  @Test
  void regexFindsAnswerInTheMiddleOfFlood() throws Exception {
    String flood = "yes 'time step' | head -c 20000000; ";
    shell.read(Map.of("regex", "^y = (\\S+)$")).script(flood + "echo 'y = 2.5'; " + flood);
    assertEquals(2.5, shell.run());
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "json-lines"})
  void modelThatNeverReadsDoesNotBlock(String protocol) throws Exception {
    for (int i = 0; i < 5000; i++) {
      shell.spec.factor("a_factor_with_quite_a_long_name_" + i, "1", "2");
    }
    assertEquals(5, shell.set("protocol", protocol).script(ANSWER).run());
    shell.set("timeout", 0.2).script("exec sleep 600").fails("timeout");
  }

  @Test
  void outputOfEarlierAttemptIsNeverRead() throws Exception {
    shell.read(Map.of("from", "out.txt", "regex", "(\\S+)"));
    Request request = shell.next();
    Files.writeString(Files.createDirectories(request.folder()).resolve("out.txt"), "1");
    try (RunModel model = shell.script("touch other.txt").open()) {
      String message = assertThrows(ModelException.class, () -> model.run(request)).getMessage();
      ShellStudy.mentions(message, "did not write out.txt", "other.txt");
    }
  }

  @Test
  void scriptWithWindowsLineEndsIsExplained() throws Exception {
    assertTrue(shell.write("run.sh", "#!/bin/sh\r\necho\r\n").toFile().setExecutable(true));
    shell.set("command", List.of("./run.sh")).fails("could not be started", "Windows");
  }
}
