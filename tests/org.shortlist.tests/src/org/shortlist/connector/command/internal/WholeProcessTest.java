package org.shortlist.connector.command.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.study.Connectors;

/** Shortlist as a process of its own, with a heap of 64 MB. */
@EnabledOnOs(OS.LINUX)
@Timeout(300)
class WholeProcessTest {
  private static final String ANSWER = "echo \"{\\\"y\\\": $1}\"";

  @TempDir Path temp;
  private Bench bench;
  private Path study;

  @BeforeEach
  void setUp() throws Exception {
    bench = new Bench(temp);
    study =
        bench.study(
            "a,1,5",
            """
            command = ["sh", "{study_dir}/model.sh", "{a}"]
            """);
  }

  @Test
  void controlCEndsEveryProcessAndIsNoFailure() throws Exception {
    // A shell's background jobs ignore Ctrl-C, and are orphans once it has ended the shell.
    bench.script("sleep 600 & echo $! >> \"$STUDY/pids\"; echo $$ >> \"$STUDY/pids\"; wait");
    Process shortlist = Launches.start(temp, Map.of(), "run", study.toString(), "--jobs", "2");
    List<ProcessHandle> models = bench.processes(4);
    new ProcessBuilder("sh", "-c", "kill -INT -" + shortlist.pid()).start().waitFor();
    shortlist.waitFor();
    assertEquals(List.of(), models.stream().filter(model -> !Bench.isGone(model)).toList());
    assertFalse(Launches.output(temp).contains("error"), Launches.output(temp));
  }

  @Test
  void floodLargerThanTheHeapIsSurvived() throws Exception {
    bench.script("head -c 150000000 /dev/zero; yes | head -c 150000000 >&2; echo; " + ANSWER);
    assertEquals(
        0,
        Launches.start(temp, Map.of(), "run", study.toString()).waitFor(),
        Launches.output(temp));
  }

  @Test
  void editedScriptIsRunAgain() throws Exception {
    Connectors connectors = Connectors.of(List.of(bench.connector));
    bench.script("echo $1 >> \"$STUDY/calls\"; " + ANSWER);
    Launches.screen(study, connectors);
    Files.writeString(study, Files.readString(study) + "timeout = 600\n");
    Launches.screen(study, connectors);
    assertEquals(2, Files.readAllLines(bench.folder.resolve("calls")).size());

    bench.script("echo '{\"y\": 1}'");
    JsonObject result = Launches.screen(study, connectors);
    assertEquals(0, Launches.important(result).size());
  }
}
