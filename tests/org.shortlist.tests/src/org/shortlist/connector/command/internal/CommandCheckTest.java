// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.connector.command.internal.launch.Programs;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.ModelException;

/** What is found before any run, and which files count as the model. */
@DisabledOnOs(OS.WINDOWS)
class CommandCheckTest {
  @TempDir Path temp;
  private ShellStudy shell;

  @BeforeEach
  void setUp() throws Exception {
    shell = new ShellStudy(temp).read(Map.of("regex", "y = (\\S+)"));
  }

  @Test
  void checkingAndOpeningStartNothing() throws Exception {
    shell.script("touch \"$STUDY/started\"");
    assertEquals("", shell.faults());
    shell.connector.files(shell.spec.build());
    shell.open().close();
    assertFalse(Files.exists(shell.folder.resolve("started")));
  }

  @Test
  void unusedFactorIsErrorUnlessDummy() throws Exception {
    shell.write("t", "{used} {Lot Size}");
    shell.spec.factor("used", "1", "2").factor("lot_size", "1", "2").factor("dummy", "1", "1");
    assertEquals(
        "error lot_size: No template or argument uses lot_size, so it would pass for unimportant."
            + " Spell {Lot Size} as {lot_size}.",
        shell.set("templates", Map.of("m", "t")).faults());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"../x", "a/../../x", "..\\x", "C:x", "{study_dir}/x", ".", "", "ABSOLUTE"})
  void nothingIsWrittenOrReadOutsideTheRunsFolder(String name) throws Exception {
    String target = name.replace("ABSOLUTE", temp.resolve("x").toString());
    shell.write("t", "");
    shell.set("templates", Map.of(target, "t")).read(Map.of("from", target, "regex", "(.)"));
    ShellStudy.mentions(shell.faults(), "error model.templates", "error model.read.y.from");
    assertThrows(
        InputException.class, () -> shell.connector.open(shell.spec.build(), shell.context));
  }

  @Test
  void templateDoesNotWriteThroughCopiedLink() throws Exception {
    Path outside = Files.createDirectories(temp.resolve("outside"));
    Files.writeString(outside.resolve("x"), "mine");
    Files.createSymbolicLink(shell.folder.resolve("link"), outside);
    shell.write("t", "filled");
    shell.set("copy", List.of("link")).set("templates", Map.of("link/x", "t"));
    shell.script("echo y = 1").run();
    assertEquals("mine", Files.readString(outside.resolve("x")));
  }

  @Test
  void missingProgramWarnsAndStopsTheFirstRun() throws Exception {
    ShellStudy.mentions(
        shell.set("command", List.of("no-such-sim")).faults(), "warning", "not found");
    ShellStudy.mentions(assertThrows(InputException.class, shell::open).getMessage(), "PATH");
    ShellStudy.mentions(shell.set("command", List.of("sim -b m")).faults(), "item of its own");
    ShellStudy.mentions(shell.set("command", List.of("model.sh")).faults(), "{study_dir}/model.sh");
    ShellStudy.mentions(shell.set("command", List.of("./model.sh")).faults(), "not executable");
    ShellStudy.mentions(shell.set("command", List.of()).faults(), "error", "names no program");
  }

  @Test
  void likelySlipsGetWarnings() {
    shell.set("command", List.of("sh", "model.sh", ">", "out")).spec.random(true);
    ShellStudy.mentions(shell.faults(), "{study_dir}/model.sh", "No shell", "uses {seed}");
    assertFalse(shell.faults().contains("error"));
  }

  @Test
  void faultyKeysAreAllReportedAtTheirPlace() {
    shell.set("templates", Map.of("m", "absent")).set("timeout", 0.0).set("stdin", "deck");
    shell.set("copy", List.of(".")).set("environment", Map.of("A B", "")).set("results_file", "r");
    shell.set("sbatch_options", List.of("--array=1-3", "-t 5")).set("max_queued", 0L);
    shell.spec.response("a").response("b", Map.of("regex", "b = \\S+"));
    shell.spec.response("c", Map.of("regex", "(")).response("d", Map.of("pointer", "d"));
    shell.spec.factor("seed", "1", "2");
    for (String place :
        ("templates timeout stdin copy environment results_file sbatch_options max_queued"
                + " read.a read.b.regex read.c.regex read.d.pointer")
            .split(" ")) {
      ShellStudy.mentions(shell.faults(), "error model." + place + ":");
    }
    ShellStudy.mentions(shell.faults(), "error seed:", "--array=1-3", "\"-t 5\"");
  }

  @Test
  void processThatStaysAliveTakesNoValuesOfOneRun() {
    shell.set("protocol", "json-lines").set("command", List.of("sh", "{seed}"));
    ShellStudy.mentions(shell.faults(), "error model.protocol", "{seed}", "error model.read.y");
  }

  @Test
  void filesOfTheModelAreThoseThatItNames() throws Exception {
    Path shared = Files.writeString(temp.resolve("shared.dat"), "");
    Set<Path> expected =
        Set.of(
            shared,
            shell.folder.resolve("model.sh"),
            shell.write("t", ".include \"{study_dir}/my parts.lib\" ; parts"),
            shell.write("my parts.lib", ""),
            shell.write("a.xml", ""),
            shell.write("grid.xml", ""),
            shell.write("ring.xml", ""),
            shell.write("data/k", ""));
    shell.write("trace.csv", "");
    shell.write("calls.log", "");
    shell.spec.factor("net", "grid", "ring");
    shell.set("templates", Map.of("m", "t")).set("copy", List.of("data"));
    shell.set("writes", List.of("trace.csv"));
    shell.set(
        "command",
        List.of(
            "/bin/sh",
            "{study_dir}/model.sh",
            "--nets={study_dir}/a.xml,{study_dir}/{net}.xml",
            "--data=" + shared,
            "{study_dir}/trace.csv",
            "{study_dir}/calls.log",
            "{study_dir}"));
    assertEquals(expected, Set.copyOf(shell.connector.files(shell.spec.build())));
  }

  @Test
  void windowsRulesFindBatchFilesAndGuardTheirArguments() throws Exception {
    Path batch = shell.write("bin/sim.cmd", "");
    shell.write("bin/sim", "");
    shell.write("bin/sim.js", "");
    Programs windows =
        new Programs(
            Map.of("Path", "nowhere;\"" + batch.getParent() + "\"", "PATHEXT", ".JS;.EXE;.CMD"),
            true);
    assertEquals(Optional.of(batch), windows.find("sim", temp));
    assertEquals(Optional.of(batch), windows.find("sim.cmd", temp));
    assertTrue(windows.find("other", temp).isEmpty());

    ShellStudy onWindows = new ShellStudy(temp, new CommandConnector(windows));
    onWindows.set("command", List.of("sim", "R&D"));
    ShellStudy.mentions(
        assertThrows(ModelException.class, onWindows::run).getMessage(), "batch file");
  }

  /** Like an app execution alias, a named pipe is neither a file, a folder nor a link. */
  @Test
  void appExecutionAliasIsFoundOnWindows() throws Exception {
    Path apps = Files.createDirectories(temp.resolve("WindowsApps/folder.exe")).getParent();
    Path alias = apps.resolve("python.exe");
    assertEquals(0, new ProcessBuilder("mkfifo", alias.toString()).start().waitFor());
    Files.createSymbolicLink(apps.resolve("removed.exe"), apps.resolve("nothing"));
    Programs windows = new Programs(Map.of("Path", apps.toString()), true);
    assertEquals(Optional.of(alias), windows.find("python", temp));
    assertEquals(Optional.empty(), windows.find("folder", temp));
    assertEquals(Optional.empty(), windows.find("removed", temp));
  }
}
