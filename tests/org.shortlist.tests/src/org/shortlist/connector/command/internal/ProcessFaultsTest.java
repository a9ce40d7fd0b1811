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

  private Bench bench;

  @BeforeEach
  void setUp(@TempDir Path temp) throws Exception {
    bench = new Bench(temp);
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "json-lines"})
  void crashGivesStatusLastWordsAndLog(String protocol) throws Exception {
    bench.set("protocol", protocol).script("echo step 1; echo 'matrix is singular' >&2; exit 3");
    bench.fails("status 3", "matrix is singular");
    Bench.mentions(Files.readString(bench.last.log()), "step 1", "matrix is singular");
    Bench.mentions(Files.readString(bench.last.folder().resolve("stdin.json")), "\"seed\": 77");
  }

  @Test
  void answerOfModelThatThenCrashesIsNotUsed() throws Exception {
    bench.script(ANSWER + "; kill -SEGV $$").fails("segmentation fault");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "json-lines"})
  void timeoutEndsTheModel(String protocol) throws Exception {
    bench.set("protocol", protocol).set("timeout", 0.3);
    List<ProcessHandle> before = ProcessHandle.current().children().toList();
    bench.script("exec sleep 600").fails("timeout of 0.3 s");
    assertTrue(
        ProcessHandle.current().children().allMatch(p -> before.contains(p) || Bench.isGone(p)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "json-lines"})
  void cancellingEndsChildrenOrphansAndThoseThatRefuse(String protocol) throws Exception {
    String refuse = protocol.equals("json") ? "trap '' TERM" : "";
    bench.set("protocol", protocol);
    bench.script(
        refuse
            + """

            sleep 600 & echo $! >> "$STUDY/pids"
            (sleep 600 & echo $! >> "$STUDY/pids")
            setsid sleep 600 & echo $! >> "$STUDY/pids"
            echo $$ >> "$STUDY/pids"
            wait
            """);
    FutureTask<Double> run = new FutureTask<>(bench::run);
    Thread worker = new Thread(run);
    worker.start();
    List<ProcessHandle> tree = bench.processes(4);
    worker.interrupt();
    assertInstanceOf(
        InterruptedException.class, assertThrows(ExecutionException.class, run::get).getCause());
    assertEquals(4, tree.size());
    assertEquals(List.of(), tree.stream().filter(process -> !Bench.isGone(process)).toList());
  }

  @Test
  void crashLeavesNoProcessBehind() throws Exception {
    bench
        .script("sleep 600 >/dev/null 2>&1 & echo $! >> \"$STUDY/pids\"; exit 1")
        .fails("status 1");
    assertTrue(bench.processes(1).stream().allMatch(Bench::isGone));
  }

  @Test
  void serverThatKeepsThePipeOpenDoesNotBlock() throws Exception {
    bench.script("sleep 600 2>/dev/null & echo $! >> \"$STUDY/pids\"; " + ANSWER + "; sleep 0.1");
    try {
      assertEquals(5, bench.run());
    } finally {
      bench.processes(1).forEach(ProcessHandle::destroy);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "json-lines"})
  void floodIsSurvived(String protocol) throws Exception {
    bench.set("protocol", protocol);
    bench.script(
        "head -c 40000000 /dev/zero; echo; yes step | head -c 1000000;"
            + " yes oops | head -c 20000000 >&2; "
            + ANSWER);
    assertEquals(5, bench.run());
    assertTrue(bench.context.lines().size() < 200_000);
    assertTrue(bench.context.lines().stream().allMatch(line -> line.length() <= 2000));
  }

  @Test
  void logOfFloodKeepsStartAndEnd() throws Exception {
    bench.script("echo first; yes | head -c 30000000; echo last; exit 1").fails("last");
    String log = Files.readString(bench.last.log());
    assertTrue(log.startsWith("first\n") && log.endsWith("last\n") && log.length() < 2_200_000);
    Bench.mentions(log, "bytes left out");
  }

  @Test
  void regexFindsAnswerInTheMiddleOfFlood() throws Exception {
    String flood = "yes 'time step' | head -c 20000000; ";
    bench.read(Map.of("regex", "^y = (\\S+)$")).script(flood + "echo 'y = 2.5'; " + flood);
    assertEquals(2.5, bench.run());
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "json-lines"})
  void modelThatNeverReadsDoesNotBlock(String protocol) throws Exception {
    for (int i = 0; i < 5000; i++) {
      bench.spec.factor("a_factor_with_quite_a_long_name_" + i, "1", "2");
    }
    assertEquals(5, bench.set("protocol", protocol).script(ANSWER).run());
    bench.set("timeout", 0.2).script("exec sleep 600").fails("timeout");
  }

  @Test
  void outputOfEarlierAttemptIsNeverRead() throws Exception {
    bench.read(Map.of("from", "out.txt", "regex", "(\\S+)"));
    Request request = bench.next();
    Files.writeString(Files.createDirectories(request.folder()).resolve("out.txt"), "1");
    try (RunModel model = bench.script("touch other.txt").open()) {
      String message = assertThrows(ModelException.class, () -> model.run(request)).getMessage();
      Bench.mentions(message, "did not write out.txt", "other.txt");
    }
  }

  @Test
  void scriptWithWindowsLineEndsIsExplained() throws Exception {
    assertTrue(bench.write("run.sh", "#!/bin/sh\r\necho\r\n").toFile().setExecutable(true));
    bench.set("command", List.of("./run.sh")).fails("could not be started", "Windows");
  }
}
