// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.shortlist.connector.testkit.RecordingReceiver;
import org.shortlist.engine.connector.Request;
import org.shortlist.testing.Console;

/** No run is lost, repeated or misread when Slurm, the file system or Shortlist itself fails. */
@EnabledOnOs(OS.LINUX)
class SlurmOutageTest extends SlurmFixture {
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
}
