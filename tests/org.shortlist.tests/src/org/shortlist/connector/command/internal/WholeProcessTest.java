// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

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
import org.shortlist.testing.Console;

/** Shortlist as a process of its own, with a heap of 64 MB. */
@EnabledOnOs(OS.LINUX)
@Timeout(300)
class WholeProcessTest {
  private static final String ANSWER = "echo \"{\\\"y\\\": $1}\"";

  @TempDir Path temp;
  private ShellStudy shell;
  private Path study;

  @BeforeEach
  void setUp() throws Exception {
    shell = new ShellStudy(temp);
    study =
        shell.study(
            "a,1,5",
            """
            command = ["sh", "{study_dir}/model.sh", "{a}"]
            """);
  }

  @Test
  void controlCEndsEveryProcessAndIsNoFailure() throws Exception {
    // A shell's background jobs ignore Ctrl-C, and are orphans once it has ended the shell.
    shell.script("sleep 600 & echo $! >> \"$STUDY/pids\"; echo $$ >> \"$STUDY/pids\"; wait");
    Process shortlist = OwnProcess.start(temp, Map.of(), "run", study.toString(), "--jobs", "2");
    List<ProcessHandle> models = shell.processes(4);
    new ProcessBuilder("sh", "-c", "kill -INT -" + shortlist.pid()).start().waitFor();
    shortlist.waitFor();
    assertEquals(List.of(), models.stream().filter(model -> !ShellStudy.isGone(model)).toList());
    assertFalse(OwnProcess.output(temp).contains("error"), OwnProcess.output(temp));
  }

  @Test
  void floodLargerThanTheHeapIsSurvived() throws Exception {
    shell.script("head -c 150000000 /dev/zero; yes | head -c 150000000 >&2; echo; " + ANSWER);
    assertEquals(
        0,
        OwnProcess.start(temp, Map.of(), "run", study.toString()).waitFor(),
        OwnProcess.output(temp));
  }

  @Test
  void editedScriptIsRunAgain() throws Exception {

    shell.script("echo $1 >> \"$STUDY/calls\"; " + ANSWER);
    Console.installed("run", study).finished();
    Files.writeString(study, Files.readString(study) + "timeout = 600\n");
    Console.installed("run", study).finished();
    assertEquals(2, Files.readAllLines(shell.folder.resolve("calls")).size());

    shell.script("echo '{\"y\": 1}'");
    assertEquals(List.of(), Console.installed("run", study, "--json").important());
  }
}
