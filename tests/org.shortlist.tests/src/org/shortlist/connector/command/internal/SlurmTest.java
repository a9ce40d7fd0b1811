// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.shortlist.connector.command.internal.launch.Programs;
import org.shortlist.connector.testkit.RecordingReceiver;
import org.shortlist.connector.testkit.SpecBuilder;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.BatchModel;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.Request;

/** How runs are submitted to Slurm, and how their jobs end. */
@EnabledOnOs(OS.LINUX)
class SlurmTest extends SlurmFixture {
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

  private RecordingReceiver collect(List<Request> requests) throws Exception {
    RecordingReceiver results = new RecordingReceiver();
    try (BatchModel model = (BatchModel) shell.connector.open(shell.spec.build(), shell.context)) {
      model.collect(requests, results);
    }
    return results;
  }
}
