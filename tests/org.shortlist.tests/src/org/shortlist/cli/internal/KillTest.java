// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.study.StudyFolder;
import org.shortlist.testing.Console;
import org.shortlist.testing.Jvm;

/** Real processes: Shortlist is killed, signalled and started twice while a Python model runs. */
@Timeout(300)
@DisabledOnOs(OS.WINDOWS)
class KillTest {
  private static final String MODEL =
      """
      import json, os, random, sys, time
      here = os.path.dirname(__file__)
      for line in sys.stdin:
          run = json.loads(line)
          with open(os.path.join(here, "calls"), "a") as calls:
              print(os.getpid(), file=calls)
          while os.path.exists(os.path.join(here, "hold")):
              time.sleep(0.05)
          time.sleep(0.004)
          total = sum(run["factors"].values())
          print(json.dumps({"y": total + random.Random(run["seed"] + total).gauss(0, 2)}), flush=True)
      """;

  private StudyFolder study;

  @BeforeEach
  void writeStudy(@TempDir Path folder) {
    study =
        StudyFolder.in(folder.resolve("with space"))
            .write("model.py", MODEL)
            .write("calls", "")
            .random("csb-x");
    study
        .edit("a.study", "\"sum\"", "\"command\"")
        .edit(
            "a.study",
            "noise = 2",
            "protocol = \"json-lines\"\ncommand = [\"python3\", \"{study_dir}/model.py\"]");
  }

  private List<String> calls() {
    return study.read("calls").lines().toList();
  }

  private Process startAndAwaitCalls(int calls) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(Jvm.command(Jvm.SHORTLIST, "run", study.file()))
            .redirectErrorStream(true)
            .redirectOutput(study.folder().resolve("log").toFile())
            .start();
    while (calls().size() < calls) {
      assertTrue(process.isAlive(), study.read("log"));
      Thread.sleep(2);
    }
    return process;
  }

  @Test
  void aKilledStudyRepeatsOnlyTheRunInFlightAndGivesTheSameResult() throws Exception {
    Console whole =
        Console.installed("run", study.file(), "--json", "--out", study.folder().resolve("whole"));
    int runs = calls().size();
    study.write("calls", "");
    int kills = 3;
    Random random = new Random(1);
    for (int kill = 0; kill < kills; kill++) {
      assertEquals(
          137,
          startAndAwaitCalls(calls().size() + 1 + random.nextInt(runs / 8))
              .destroyForcibly()
              .waitFor());
    }
    assertEquals(whole.out(), Console.installed("run", study.file(), "--json").out());
    assertTrue(calls().size() <= runs + kills, calls().size() + " calls for " + runs + " runs");
  }

  @Test
  void aSecondProcessIsKeptOutAndASignalEndsTheModel() throws Exception {
    study.write("hold", "");
    Process first = startAndAwaitCalls(1);
    try {
      Console second = Console.installed("run", study.file());
      assertEquals(2, second.status());
      assertTrue(second.err().contains("Another screening is at work"), second.err());
      first.destroy();
      first.waitFor();
      assertFalse(
          ProcessHandle.of(Long.parseLong(calls().get(0)))
              .map(ProcessHandle::isAlive)
              .orElse(false));
      assertTrue(study.read("log").contains("Cancelled"), study.read("log"));
      assertTrue(study.read("a.out/result.json").contains("\"paused\""));
    } finally {
      Files.delete(study.folder().resolve("hold"));
      first.destroyForcibly();
    }
  }
}
