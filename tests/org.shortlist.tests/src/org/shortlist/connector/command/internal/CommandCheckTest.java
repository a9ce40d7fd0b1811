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
  private Bench bench;

  @BeforeEach
  void setUp() throws Exception {
    bench = new Bench(temp).read(Map.of("regex", "y = (\\S+)"));
  }

  @Test
  void checkingAndOpeningStartNothing() throws Exception {
    bench.script("touch \"$STUDY/started\"");
    assertEquals("", bench.faults());
    bench.connector.files(bench.spec.build());
    bench.open().close();
    assertFalse(Files.exists(bench.folder.resolve("started")));
  }

  @Test
  void unusedFactorIsErrorUnlessDummy() throws Exception {
    bench.write("t", "{used} {Lot Size}");
    bench.spec.factor("used", "1", "2").factor("lot_size", "1", "2").factor("dummy", "1", "1");
    assertEquals(
        "error lot_size: No template or argument uses lot_size, so it would pass for unimportant."
            + " Spell {Lot Size} as {lot_size}.",
        bench.set("templates", Map.of("m", "t")).faults());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"../x", "a/../../x", "..\\x", "C:x", "{study_dir}/x", ".", "", "ABSOLUTE"})
  void nothingIsWrittenOrReadOutsideTheRunsFolder(String name) throws Exception {
    String target = name.replace("ABSOLUTE", temp.resolve("x").toString());
    bench.write("t", "");
    bench.set("templates", Map.of(target, "t")).read(Map.of("from", target, "regex", "(.)"));
    Bench.mentions(bench.faults(), "error model.templates", "error model.read.y.from");
    assertThrows(
        InputException.class, () -> bench.connector.open(bench.spec.build(), bench.context));
  }

  @Test
  void templateDoesNotWriteThroughCopiedLink() throws Exception {
    Path outside = Files.createDirectories(temp.resolve("outside"));
    Files.writeString(outside.resolve("x"), "mine");
    Files.createSymbolicLink(bench.folder.resolve("link"), outside);
    bench.write("t", "filled");
    bench.set("copy", List.of("link")).set("templates", Map.of("link/x", "t"));
    bench.script("echo y = 1").run();
    assertEquals("mine", Files.readString(outside.resolve("x")));
  }

  @Test
  void missingProgramWarnsAndStopsTheFirstRun() throws Exception {
    Bench.mentions(bench.set("command", List.of("no-such-sim")).faults(), "warning", "not found");
    Bench.mentions(assertThrows(InputException.class, bench::open).getMessage(), "PATH");
    Bench.mentions(bench.set("command", List.of("sim -b m")).faults(), "item of its own");
    Bench.mentions(bench.set("command", List.of("model.sh")).faults(), "{study_dir}/model.sh");
    Bench.mentions(bench.set("command", List.of("./model.sh")).faults(), "not executable");
    Bench.mentions(bench.set("command", List.of()).faults(), "error", "names no program");
  }

  @Test
  void likelySlipsGetWarnings() {
    bench.set("command", List.of("sh", "model.sh", ">", "out")).spec.random(true);
    Bench.mentions(bench.faults(), "{study_dir}/model.sh", "No shell", "uses {seed}");
    assertFalse(bench.faults().contains("error"));
  }

  @Test
  void faultyKeysAreAllReportedAtTheirPlace() {
    bench.set("templates", Map.of("m", "absent")).set("timeout", 0.0).set("stdin", "deck");
    bench.set("copy", List.of(".")).set("environment", Map.of("A B", "")).set("results_file", "r");
    bench.set("sbatch_options", List.of("--array=1-3", "-t 5")).set("max_queued", 0L);
    bench.spec.response("a").response("b", Map.of("regex", "b = \\S+"));
    bench.spec.response("c", Map.of("regex", "(")).response("d", Map.of("pointer", "d"));
    bench.spec.factor("seed", "1", "2");
    for (String place :
        ("templates timeout stdin copy environment results_file sbatch_options max_queued"
                + " read.a read.b.regex read.c.regex read.d.pointer")
            .split(" ")) {
      Bench.mentions(bench.faults(), "error model." + place + ":");
    }
    Bench.mentions(bench.faults(), "error seed:", "--array=1-3", "\"-t 5\"");
  }

  @Test
  void processThatStaysAliveTakesNoValuesOfOneRun() {
    bench.set("protocol", "json-lines").set("command", List.of("sh", "{seed}"));
    Bench.mentions(bench.faults(), "error model.protocol", "{seed}", "error model.read.y");
  }

  @Test
  void filesOfTheModelAreThoseThatItNames() throws Exception {
    Path shared = Files.writeString(temp.resolve("shared.dat"), "");
    Set<Path> expected =
        Set.of(
            shared,
            bench.folder.resolve("model.sh"),
            bench.write("t", ".include \"{study_dir}/my parts.lib\" ; parts"),
            bench.write("my parts.lib", ""),
            bench.write("a.xml", ""),
            bench.write("grid.xml", ""),
            bench.write("ring.xml", ""),
            bench.write("data/k", ""));
    bench.write("trace.csv", "");
    bench.write("calls.log", "");
    bench.spec.factor("net", "grid", "ring");
    bench.set("templates", Map.of("m", "t")).set("copy", List.of("data"));
    bench.set("writes", List.of("trace.csv"));
    bench.set(
        "command",
        List.of(
            "/bin/sh",
            "{study_dir}/model.sh",
            "--nets={study_dir}/a.xml,{study_dir}/{net}.xml",
            "--data=" + shared,
            "{study_dir}/trace.csv",
            "{study_dir}/calls.log",
            "{study_dir}"));
    assertEquals(expected, Set.copyOf(bench.connector.files(bench.spec.build())));
  }

  @Test
  void windowsRulesFindBatchFilesAndGuardTheirArguments() throws Exception {
    Path batch = bench.write("bin/sim.cmd", "");
    bench.write("bin/sim", "");
    bench.write("bin/sim.js", "");
    Programs windows =
        new Programs(
            Map.of("Path", "nowhere;\"" + batch.getParent() + "\"", "PATHEXT", ".JS;.EXE;.CMD"),
            true);
    assertEquals(Optional.of(batch), windows.find("sim", temp));
    assertEquals(Optional.of(batch), windows.find("sim.cmd", temp));
    assertTrue(windows.find("other", temp).isEmpty());

    Bench onWindows = new Bench(temp, new CommandConnector(windows));
    onWindows.set("command", List.of("sim", "R&D"));
    Bench.mentions(assertThrows(ModelException.class, onWindows::run).getMessage(), "batch file");
  }
}
