// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * A process and all that it has started. A process whose parent has died is no one's descendant, so
 * members are remembered once seen. On Linux, those never seen are found in Shortlist's own process
 * group by a mark that they inherit in their environment.
 */
final class ProcessTree {
  static final String VARIABLE = "SHORTLIST_PROCESS";

  private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(2);
  private static final int STATE = 0;
  private static final int GROUP = 2;

  private final Set<ProcessHandle> members = new LinkedHashSet<>();
  private final ProcessHandle root;
  private final String mark;

  ProcessTree(ProcessHandle root, String mark) {
    this.root = root;
    this.mark = mark;
    members.add(root);
  }

  static String newMark() {
    return ProcessHandle.current().pid()
        + "-"
        + Long.toHexString(ThreadLocalRandom.current().nextLong());
  }

  void survey() {
    members.removeIf(member -> !isRunning(member));
    if (root.isAlive()) {
      root.descendants().forEach(members::add);
    }
  }

  /** Asks every member to end, so that it can give back a licence, and then forces it. */
  void end() {
    boolean interrupted = Thread.interrupted();
    gather();
    members.forEach(ProcessHandle::destroy);
    interrupted |= awaitEnd();
    // A member may start another up to the moment when it dies.
    for (int round = 0; round < 5 && gather(); round++) {
      members.forEach(ProcessHandle::destroyForcibly);
      interrupted |= awaitEnd();
    }
    // The root is our own child, and is listed until this JVM has reaped it.
    long start = System.nanoTime();
    while (root.isAlive() && System.nanoTime() - start < GRACE_NANOS) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
      interrupted |= Thread.interrupted();
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean gather() {
    String group = status(ProcessHandle.current(), GROUP);
    if (!group.isEmpty()) {
      ProcessHandle.allProcesses()
          .filter(process -> status(process, GROUP).equals(group))
          .filter(process -> read(process, "environ").contains(VARIABLE + "=" + mark + "\0"))
          .forEach(members::add);
    }
    members.removeIf(member -> !isRunning(member));
    for (ProcessHandle member : List.copyOf(members)) {
      member.descendants().forEach(members::add);
    }
    return !members.isEmpty();
  }

  private boolean awaitEnd() {
    boolean interrupted = false;
    long start = System.nanoTime();
    while (members.stream().anyMatch(ProcessTree::isRunning)
        && System.nanoTime() - start < GRACE_NANOS) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
      interrupted |= Thread.interrupted();
    }
    return interrupted;
  }

  /** Java takes a zombie for alive, and in a container nothing may ever reap it. */
  private static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && !status(process, STATE).equals("Z");
  }

  /** A field of Linux's {@code stat}, counted from after the name; empty on other systems. */
  private static String status(ProcessHandle process, int field) {
    String stat = read(process, "stat");
    String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ");
    return field < fields.length ? fields[field] : "";
  }

  private static String read(ProcessHandle process, String file) {
    try {
      Path path = Path.of("/proc", Long.toString(process.pid()), file);
      return new String(Files.readAllBytes(path), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }
}
