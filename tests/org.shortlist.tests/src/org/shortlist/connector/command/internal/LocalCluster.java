// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.shortlist.connector.command.internal.launch.Programs;

/** A Slurm cluster of one node on free loopback ports, with all of its state in one folder. */
final class LocalCluster {
  private static final String CONFIGURATION =
      """
      ClusterName=local
      SlurmctldHost=%HOST(%ADDRESS)
      CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
      SlurmctldPort=%CONTROL
      SlurmdPort=%NODE
      SlurmUser=%USER
      SlurmdUser=%USER
      AuthType=auth/munge
      AuthInfo=socket=%RUN/munge.sock
      StateSaveLocation=%RUN/state
      SlurmdSpoolDir=%RUN/spool
      SlurmctldPidFile=%RUN/slurmctld.pid
      SlurmdPidFile=%RUN/slurmd.pid
      SlurmdParameters=config_overrides
      ProctrackType=proctrack/linuxproc
      TaskPlugin=task/none
      MpiDefault=none
      MailProg=/bin/true
      KillWait=2
      MessageTimeout=60
      SelectType=select/cons_tres
      SelectTypeParameters=CR_CPU
      SchedulerParameters=batch_sched_delay=0,sched_min_interval=0
      ReturnToService=2
      NodeName=%HOST NodeAddr=%ADDRESS CPUs=8 State=UNKNOWN
      PartitionName=main Nodes=ALL Default=YES MaxTime=INFINITE State=UP
      """;

  final Map<String, String> environment = new HashMap<>(System.getenv());
  private final Path folder;
  private final List<Process> daemons = new ArrayList<>();

  LocalCluster(Path folder) {
    this.folder = folder;
    environment.keySet().removeIf(name -> name.matches("(SLURM|SBATCH)_.*"));
    environment.put("SLURM_CONF", folder.resolve("slurm.conf").toString());
    environment.merge("PATH", ":/usr/sbin", String::concat);
  }

  /**
   * Slurm listens where the machine's name leads, so elsewhere the cluster would not be private.
   */
  static boolean canBePrivate() throws IOException {
    return InetAddress.getLocalHost().isLoopbackAddress();
  }

  void start() throws Exception {
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
    InetAddress host = InetAddress.getLocalHost();
    try (ServerSocket control = new ServerSocket(0, 1, host);
        ServerSocket node = new ServerSocket(0, 1, host)) {
      Files.writeString(
          folder.resolve("slurm.conf"),
          CONFIGURATION
              .replace("%HOST", host.getHostName().split("\\.")[0])
              .replace("%ADDRESS", host.getHostAddress())
              .replace("%CONTROL", "" + control.getLocalPort())
              .replace("%NODE", "" + node.getLocalPort())
              .replace("%USER", System.getProperty("user.name"))
              .replace("%RUN", folder.toString()));
    }
    Files.createDirectories(folder.resolve("state"));
    Files.createDirectories(folder.resolve("spool"));
    call("mungekey", "-c", "-k", folder + "/key");
    daemon(
        "munged",
        "-F",
        "--key-file=" + folder + "/key",
        "--socket=" + folder + "/munge.sock",
        "--pid-file=" + folder + "/munged.pid",
        "--seed-file=" + folder + "/seed");
    awaitUp(() -> Files.exists(folder.resolve("munge.sock")));
    daemon("slurmctld", "-D", "-c");
    daemon("slurmd", "-D");
    awaitUp(() -> call("sinfo", "--noheader", "--format=%t").equals("idle"));
  }

  private void awaitUp(Callable<Boolean> condition) throws Exception {
    ShellStudy.await(
        () -> {
          if (!daemons.stream().allMatch(Process::isAlive)) {
            throw new AssertionError(Files.readString(folder.resolve("daemons.log")));
          }
          return condition.call();
        });
  }

  private ProcessBuilder builder(String... command) {
    List<String> words = new ArrayList<>(List.of(command));
    words.set(0, path(command[0]).toString());
    ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder.directory(folder.toFile());
  }

  Path path(String tool) {
    return Programs.of(environment)
        .find(tool, folder)
        .orElseThrow(() -> new AssertionError(tool + " is missing; see docs/building.md"));
  }

  private void daemon(String... command) throws IOException {
    Path log = folder.resolve("daemons.log");
    daemons.add(
        0, builder(command).redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile())).start());
  }

  String call(String... command) throws Exception {
    Process process = builder(command).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output.strip();
  }

  void awaitEmptyQueue() throws Exception {
    ShellStudy.await(() -> call("squeue", "--noheader").isEmpty());
  }

  void stop() throws Exception {
    try {
      if (daemons.size() == 3 && daemons.stream().allMatch(Process::isAlive)) {
        call("scancel", "--partition=main");
        awaitEmptyQueue();
      }
    } finally {
      for (Process daemon : daemons) {
        List<ProcessHandle> helpers = daemon.descendants().toList();
        daemon.destroy();
        if (!daemon.waitFor(10, TimeUnit.SECONDS)) {
          assertTrue(daemon.destroyForcibly().waitFor(10, TimeUnit.SECONDS));
        }
        helpers.forEach(ProcessHandle::destroyForcibly);
      }
    }
  }
}
