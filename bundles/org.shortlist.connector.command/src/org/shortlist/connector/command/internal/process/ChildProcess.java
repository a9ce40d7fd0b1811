// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.process;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.engine.connector.ModelException;

/** A running program, whose pipes are served by other threads so that it can block no one. */
public final class ChildProcess {
  /** How long a caller should wait between calls of {@link #watch}. */
  public static final long WATCH_MILLIS = 500;

  private static final Executor THREADS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "Shortlist model pipe");
            thread.setDaemon(true);
            return thread;
          });

  private final Process process;
  private final ProcessTree tree;
  private final Pump out;
  private final Pump err;
  private CompletableFuture<?> writes = CompletableFuture.completedFuture(true);

  /** Starts a program. Unless it reads a file, its input stays open until {@link #closeInput}. */
  public ChildProcess(Invocation invocation, Sink stdout, Sink stderr) throws ModelException {
    ProcessBuilder builder =
        new ProcessBuilder(invocation.arguments()).directory(invocation.folder().toFile());
    invocation.input().ifPresent(file -> builder.redirectInput(file.toFile()));
    String mark = ProcessTree.newMark();
    try {
      invocation.addVariables(builder.environment());
      builder.environment().put(ProcessTree.VARIABLE, mark);
      process = builder.start();
    } catch (IOException | IllegalArgumentException e) {
      throw cannotStart(invocation.arguments().get(0), e);
    }
    tree = new ProcessTree(process.toHandle(), mark);
    out = new Pump(process.getInputStream(), stdout);
    err = new Pump(process.getErrorStream(), stderr);
    THREADS.execute(out);
    THREADS.execute(err);
  }

  private static ModelException cannotStart(String program, Exception e) {
    Throwable cause = e.getCause();
    String reason = String.valueOf((cause == null ? e : cause).getMessage());
    String hint =
        reason.contains("error=2,") && new File(program).isFile()
            ? " " + CommandMessages.get("childProcess.badInterpreter")
            : "";
    return new ModelException(
        CommandMessages.get(
                "childProcess.cannotStart", program, reason.replaceFirst(".*error=\\d+, ", ""))
            + hint,
        e);
  }

  /** Sends a line, and returns without waiting for the program to read it. */
  public void send(String line) {
    byte[] bytes = (line + "\n").getBytes(StandardCharsets.UTF_8);
    writes = writes.thenRunAsync(() -> write(bytes), THREADS);
  }

  private void write(byte[] bytes) {
    try {
      process.getOutputStream().write(bytes);
      process.getOutputStream().flush();
    } catch (IOException e) {
      return; // It has exited or closed its input, and its answer or status tells which.
    }
  }

  /** Ends the program's input, after whatever has been sent. */
  public void closeInput() {
    writes = writes.thenRun(this::closePipe);
  }

  private void closePipe() {
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      return; // It has exited without reading everything.
    }
  }

  /** Runs a task on some thread once the program has exited. */
  public void onExit(Runnable task) {
    process.onExit().thenRun(task);
  }

  /** Waits for a while, and says whether the program has exited. */
  public boolean await(long millis) throws InterruptedException {
    return process.waitFor(millis, TimeUnit.MILLISECONDS);
  }

  /** Whether the program has yet to exit. */
  public boolean isAlive() {
    return process.isAlive();
  }

  /** Notes which processes it has started, so that they can be ended when it is gone itself. */
  public void watch() {
    tree.survey();
  }

  /** The status of a program that has exited, once the sinks have all of its output. */
  public int finish() throws InterruptedException {
    out.drain();
    err.drain();
    return process.exitValue();
  }

  /** Ends the program and all that it started. An interrupt does not cut this short. */
  public void kill() {
    tree.end();
  }
}
