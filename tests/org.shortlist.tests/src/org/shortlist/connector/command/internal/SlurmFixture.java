// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.connector.command.internal.launch.Programs;
import org.shortlist.connector.testkit.RecordingReceiver;
import org.shortlist.engine.connector.BatchModel;
import org.shortlist.engine.connector.Request;

/** A study on a real Slurm, whose commands a test may wrap to bring about a fault. */
@Timeout(300)
abstract class SlurmFixture {
  private static final String MODEL =
      """
      echo $2 >> "$STUDY/calls"
      case $1 in
        crash) echo diverged >&2; exit 3;;
        slow) trap 'echo y = 0; exit 0' TERM
          sleep 600 & echo $! >> "$STUDY/pids"; wait;;
        held) until [ -e "$STUDY/go" ]; do sleep 0.1; done;;
      esac
      echo y = $2
      """;

  static LocalCluster cluster;

  @TempDir Path temp;
  ShellStudy shell;
  Map<String, String> environment;

  @BeforeAll
  static void startCluster(@TempDir Path folder) throws Exception {
    assumeTrue(LocalCluster.canBePrivate(), "This machine's name is not a loopback address");
    cluster = new LocalCluster(folder);
    cluster.start();
  }

  @AfterAll
  static void stopCluster() throws Exception {
    if (cluster != null) {
      cluster.stop();
    }
  }

  @BeforeEach
  void setUp() throws IOException {
    environment = new HashMap<>(cluster.environment);
    environment.put("PATH", temp.resolve("bin") + ":" + environment.get("PATH"));
    environment.put("SQUEUE_PARTITION", "elsewhere");
    shell = new ShellStudy(temp.resolve("100%a"), new CommandConnector(Programs.of(environment)));
    shell.script(MODEL).read(Map.of("regex", "y = (\\S+)")).set("scheduler", "slurm");
    shell.set("command", List.of("sh", "{study_dir}/model.sh", "{mode}", "{run}"));
    shell.spec.factor("mode", "quick", "held");
  }

  /** Puts a script in place of one of Slurm's commands, which it can call as "real". */
  void wrap(String tool, String body) throws IOException {
    Path script = Files.createDirectories(temp.resolve("bin")).resolve(tool);
    Files.writeString(script, "#!/bin/sh\nreal() { " + cluster.path(tool) + " \"$@\"; }\n" + body);
    assertTrue(script.toFile().setExecutable(true));
  }

  List<Request> requests(String... modes) {
    return Stream.of(modes).map(mode -> shell.next(Map.of("mode", mode))).toList();
  }

  RecordingReceiver run(List<Request> requests) throws Exception {
    RecordingReceiver results = new RecordingReceiver();
    try (BatchModel model = (BatchModel) shell.connector.open(shell.spec.build(), shell.context)) {
      model.run(requests, results);
    }
    return results;
  }

  List<String> calls() throws IOException {
    Path calls = shell.folder.resolve("calls");
    return Files.exists(calls) ? Files.readAllLines(calls).stream().sorted().toList() : List.of();
  }

  void assertNothingLeft() throws IOException {
    try (Stream<Path> left = Files.list(shell.context.outputFolder().resolve("slurm"))) {
      assertEquals(List.of(), left.toList());
    }
  }
}
