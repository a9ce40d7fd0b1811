// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.connector.command.internal.launch.Programs;
import org.shortlist.connector.testkit.RecordingReceiver;
import org.shortlist.connector.testkit.SpecBuilder;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.BatchModel;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.Request;
import org.shortlist.testing.Console;

/** Runs through a real Slurm, whose commands some tests wrap to bring about a fault. */
@EnabledOnOs(OS.LINUX)
@Timeout(300)
class SlurmTest {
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

  private static LocalCluster cluster;

  @TempDir Path temp;
  private ShellStudy shell;
  private Map<String, String> environment;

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

  @Nested
  class Contract extends ShellContract {
    @Override
    protected Connector connector() {
      return new CommandConnector(Programs.of(cluster.environment));
    }

    @Override
    String script() {
      return "a=$1 mode=$MODE seed=$2\n" + COMPUTE + "echo \"{\\\"y\\\": $y}\"";
    }

    @Override
    void configure(SpecBuilder spec, Path folder) {
      spec.set("command", List.of("sh", "{study_dir}/model.sh", "{a}", "{seed}"));
      spec.set("environment", Map.of("MODE", "{mode}")).set("scheduler", "slurm").response("y");
    }
  }

  @Test
  void arraysCarryTheUsersOptionsAndLimits() throws Exception {
    wrap("sbatch", "echo \"$@\" >> \"$0.log\"; real \"$@\"");
    shell.set("sbatch_options", List.of("--time=7", "--comment", "my study"));
    shell.set("max_queued", 2L).set("max_running", 2L);
    assertEquals(3, run(requests("quick", "quick", "quick")).outputs().size());
    List<String> calls = Files.readAllLines(temp.resolve("bin/sbatch.log"));
    assertEquals(2, calls.size());
    ShellStudy.mentions(calls.get(0), "--array=0-1%2");
    ShellStudy.mentions(cluster.call("squeue", "--states=all", "--format=%k %l"), "my study 7:00");
    assertNothingLeft();
  }

  @Test
  void refusedOptionIsBadInput() throws Exception {
    shell.set("sbatch_options", List.of("--partition=absent"));
    InputException e = assertThrows(InputException.class, () -> run(requests("quick")));
    ShellStudy.mentions(e.getMessage(), "invalid partition", "sbatch_options");
    assertNothingLeft();
  }

  @Test
  void crashedKilledAndTimedOutJobsFailWhileOthersFinish() throws Exception {
    // Slurm's shortest time limit is a minute, so the third task's cancellation is shown as one.
    wrap("squeue", "real \"$@\" | sed '/|2|/s/CANCELLED/TIMEOUT/'");
    List<Request> requests = requests("crash", "slow", "slow", "quick");
    FutureTask<RecordingReceiver> work = new FutureTask<>(() -> run(requests));
    new Thread(work).start();
    shell.processes(2);
    String array = cluster.call("squeue", "--noheader", "--format=%F").lines().findFirst().get();
    cluster.call("scancel", array + "_1", array + "_2");
    RecordingReceiver results = work.get();
    assertEquals(Set.of(4), results.outputs().keySet());
    ShellStudy.mentions(results.failures().get(1).getMessage(), "status 3", "diverged");
    ShellStudy.mentions(results.failures().get(2).getMessage(), array + "_1 was cancelled");
    ShellStudy.mentions(results.failures().get(3).getMessage(), "time limit", "--time");
    ShellStudy.mentions(Files.readString(requests.get(0).log()), "diverged");
    ShellStudy.mentions(Files.readString(requests.get(1).log()), "CANCELLED");
  }

  @Test
  void timeoutAndEndlessOutputEndTheTask() throws Exception {
    shell.set("timeout", 0.2);
    ShellStudy.mentions(run(requests("held")).failures().get(1).getMessage(), "timeout of 0.2 s");
    shell.set("timeout", 600.0).script("truncate -s 257M /dev/stdout; sleep 600");
    ShellStudy.mentions(run(requests("quick")).failures().get(2).getMessage(), "over 256 MB");
  }

  @Test
  void cancellingEmptiesTheQueue() throws Exception {
    shell.set("max_running", 1L);
    List<Request> requests = requests("slow", "slow", "slow");
    FutureTask<RecordingReceiver> work = new FutureTask<>(() -> run(requests));
    Thread worker = new Thread(work);
    worker.start();
    List<ProcessHandle> processes = shell.processes(1);
    worker.interrupt();
    assertInstanceOf(
        InterruptedException.class, assertThrows(ExecutionException.class, work::get).getCause());
    cluster.awaitEmptyQueue();
    ShellStudy.await(() -> processes.stream().allMatch(ShellStudy::isGone));
    assertEquals(List.of("1"), calls());
    assertFalse(collect(requests).has(requests.get(0)), "A cancelled run has not failed");
  }

  @Test
  void queueThatDoesNotAnswerLosesNothing() throws Exception {
    wrap("squeue", "mkdir \"$0.failed\" 2>/dev/null && { echo down >&2; exit 1; }; real \"$@\"");
    assertEquals(Map.of(1, Map.of("y", 1.0)), run(requests("quick")).outputs());
    ShellStudy.mentions(shell.context.warnings().toString(), "squeue failed: down");
  }

  @Test
  void stoppedTaskFailsEvenWhenSlurmHasForgottenIt() throws Exception {
    // Ended jobs are hidden as after MinJobAge, and each has left an answer and the status 0.
    wrap(
        "squeue",
        """
        real "$@" | grep -E 'PENDING|RUNNING|COMPLETING' && exit
        cd "$(dirname "$0")"/../100*/the*/slurm/shortlist-* || exit 0
        for n in 0 1 2; do echo 0 >$n.exit; echo y = 5 >$n.stdout; done
        echo 'slurmstepd: error: Detected 1 oom-kill event(s) in StepId=7.batch.' >1.slurm
        """);
    List<Request> requests = requests("slow", "quick", "quick");
    FutureTask<RecordingReceiver> work = new FutureTask<>(() -> run(requests));
    new Thread(work).start();
    shell.processes(1);
    String array = cluster.call("squeue", "--noheader", "--format=%F").lines().findFirst().get();
    cluster.call("scancel", array + "_0");
    RecordingReceiver results = work.get();
    assertEquals(Set.of(3), results.outputs().keySet());
    ShellStudy.mentions(results.failures().get(1).getMessage(), "was cancelled");
    ShellStudy.mentions(results.failures().get(2).getMessage(), "out of memory");
  }

  @Test
  void jobThatArrivedDespiteTimeOutIsNotSubmittedAgain() throws Exception {
    wrap("squeue", "echo \"$@\" >> \"$0.log\"; real \"$@\"");
    wrap(
        "sbatch",
        """
        echo >> "$0.log"; real "$@"
        echo 'Batch job submission failed: Socket timed out on send/recv operation' >&2; exit 1
        """);
    assertEquals(2, run(requests("quick", "quick")).outputs().size());
    assertEquals(1, Files.readAllLines(temp.resolve("bin/sbatch.log")).size());
    assertEquals(List.of("1", "2"), calls());
    ShellStudy.mentions(shell.context.warnings().toString(), "Socket timed out");
    ShellStudy.mentions(
        Files.readString(temp.resolve("bin/squeue.log")),
        "--user=" + System.getProperty("user.name"));
  }

  @Test
  void submitLimitIsMetWithSmallerArrays() throws Exception {
    wrap(
        "sbatch",
        """
        case "$*" in *--array=0-0*) real "$@"; exit;; esac
        echo 'sbatch: error: QOSMaxSubmitJobPerUserLimit' >&2
        echo 'Job violates accounting/QOS policy (job submit limit, size or time limits)' >&2; exit 1
        """);
    assertEquals(2, run(requests("quick", "quick")).outputs().size());
    assertEquals(List.of("1", "2"), calls());
    assertNothingLeft();
  }

  @Test
  void lastingRefusalsNameTheKeyToMend() throws Exception {
    wrap("sbatch", "real $(echo \"$*\" | grep -o -e '--array=[0-9-]*')999999 --wrap=true");
    InputException e = assertThrows(InputException.class, () -> run(requests("quick")));
    ShellStudy.mentions(e.getMessage(), "Invalid job array specification", "Set max_queued");
    wrap("sbatch", "echo 'QOSMaxWallDurationPerJobLimit: policy (job submit limit)' >&2; exit 1");
    e = assertThrows(InputException.class, () -> run(requests("quick")));
    ShellStudy.mentions(e.getMessage(), "QOSMaxWall", "Mend sbatch_options");
    assertNothingLeft();
  }

  @Test
  void jobThatCannotStartSaysWhyOnTheClusterThatHasIt() throws Exception {
    // Several clusters need an accounting database, so each command notes the option and drops it.
    environment.put("SBATCH_CLUSTERS", "north");
    for (String tool : List.of("sbatch", "squeue", "scancel")) {
      wrap(
          tool,
          """
          unset SBATCH_CLUSTERS
          for word; do
            shift
            if [ "$word" = --clusters=north ]; then touch "$0.north"; else set -- "$@" "$word"; fi
          done
          real "$@"
          """);
    }
    shell.set("sbatch_options", List.of("--nodes=2"));
    Thread worker = new Thread(new FutureTask<>(() -> run(requests("quick"))));
    worker.start();
    ShellStudy.await(
        () -> shell.context.warnings().toString().contains("reason PartitionNodeLimit"));
    environment.remove("SBATCH_CLUSTERS");
    worker.interrupt();
    worker.join();
    cluster.awaitEmptyQueue();
    for (String tool : List.of("sbatch", "squeue", "scancel")) {
      assertTrue(Files.exists(temp.resolve("bin/" + tool + ".north")), tool);
    }
  }

  @Test
  void filesThatShowLateAreAwaited() throws Exception {
    // As NFS may: one task shows no files, one no results, and one only the start of its results.
    wrap(
        "squeue",
        """
        real "$@" > "$0.answer"
        if [ $(grep -c COMPLETED "$0.answer") != 3 ]; then sed s/COMPLETED/RUNNING/ "$0.answer"; exit; fi
        cd "$(dirname "$0")"/../100*/the*/ && mkdir late || exit
        job=$(echo slurm/shortlist-*)
        mv $job/0.* late
        lost=$(grep -rlx 102 --include=results.out .); rm "$lost"
        cut=$(grep -rlx 103 --include=results.out .); printf 1 >"$cut"
        (sleep 1; mv late/0.* $job; echo 102 >"$lost"; echo 103 >"$cut") >/dev/null 2>&1 &
        cat "$0.answer"
        """);
    Path driver =
        shell.write("driver", "#!/bin/sh\necho $((100 + $1)) >\"$DAKOTA_RESULTS_FILE\"\n");
    assertTrue(driver.toFile().setExecutable(true));
    shell.set("protocol", "dakota").set("command", List.of("driver", "{run}")).spec.response("y");
    assertEquals(
        Map.of(1, Map.of("y", 101.0), 2, Map.of("y", 102.0), 3, Map.of("y", 103.0)),
        run(requests("quick", "quick", "quick")).outputs());
    assertTrue(Files.exists(shell.context.outputFolder().resolve("late")));
  }

  @Test
  void jobsAreCollectedAfterDeathRightAfterSbatch() throws Exception {
    dieIn("real \"$@\"");
    ShellStudy.await(() -> calls().size() == 2);
    wrap("sbatch", "touch \"$0.again\"; real \"$@\"");
    FutureTask<Integer> resumed = new FutureTask<>(this::resume);
    new Thread(resumed).start();
    shell.write("go", "");
    assertEquals(2, resumed.get());
    assertFalse(Files.exists(temp.resolve("bin/sbatch.again")), "Nothing is submitted again");
    assertEquals(List.of("1", "2"), calls());
  }

  @Test
  void jobThatArrivesAfterTheRestartRepeatsNothing() throws Exception {
    shell.write("go", "");
    dieIn("printf '%s\\n' \"$@\" > \"$0.late\"");
    // The dead process's sbatch gets through only once the restart has given it up.
    wrap(
        "sbatch",
        "tr '\\n' '\\0' < \"$0.late\" | xargs -0 " + cluster.path("sbatch") + "; real \"$@\"");
    assertEquals(2, resume());
    cluster.awaitEmptyQueue();
    assertEquals(List.of("1", "2"), calls());
  }

  /** Runs a study of two runs in another process, which is killed from within its first sbatch. */
  private void dieIn(String sbatch) throws Exception {
    Path study =
        shell.study(
            "mode,quick,held",
            """
            protocol = "files"
            scheduler = "slurm"
            command = ["sh", "{study_dir}/model.sh", "{mode}", "{run}"]
            read.y.regex = 'y = (\\S+)'
            """);
    wrap("sbatch", sbatch + "; kill -KILL $PPID");
    Process process = OwnProcess.start(temp, environment, "run", study.toString());
    assertEquals(137, process.waitFor(), OwnProcess.output(temp));
  }

  private int resume() throws Exception {
    return Console.run(shell.connector, "run", shell.folder.resolve("s.study"), "--json")
        .finished()
        .json()
        .get("runs")
        .getAsInt();
  }

  /** Puts a script in place of one of Slurm's commands, which it can call as "real". */
  private void wrap(String tool, String body) throws IOException {
    Path script = Files.createDirectories(temp.resolve("bin")).resolve(tool);
    Files.writeString(script, "#!/bin/sh\nreal() { " + cluster.path(tool) + " \"$@\"; }\n" + body);
    assertTrue(script.toFile().setExecutable(true));
  }

  private List<Request> requests(String... modes) {
    return Stream.of(modes).map(mode -> shell.next(Map.of("mode", mode))).toList();
  }

  private RecordingReceiver run(List<Request> requests) throws Exception {
    RecordingReceiver results = new RecordingReceiver();
    try (BatchModel model = (BatchModel) shell.connector.open(shell.spec.build(), shell.context)) {
      model.run(requests, results);
    }
    return results;
  }

  private RecordingReceiver collect(List<Request> requests) throws Exception {
    RecordingReceiver results = new RecordingReceiver();
    try (BatchModel model = (BatchModel) shell.connector.open(shell.spec.build(), shell.context)) {
      model.collect(requests, results);
    }
    return results;
  }

  private List<String> calls() throws IOException {
    Path calls = shell.folder.resolve("calls");
    return Files.exists(calls) ? Files.readAllLines(calls).stream().sorted().toList() : List.of();
  }

  private void assertNothingLeft() throws IOException {
    try (Stream<Path> left = Files.list(shell.context.outputFolder().resolve("slurm"))) {
      assertEquals(List.of(), left.toList());
    }
  }
}
