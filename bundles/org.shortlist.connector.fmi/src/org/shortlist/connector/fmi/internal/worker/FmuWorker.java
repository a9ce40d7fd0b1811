// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal.worker;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shortlist.connector.fmi.internal.FmiMessages;

/** The worker's main class. It answers jobs until one fails, or Shortlist has gone. */
public final class FmuWorker {
  /** Generated solvers keep large arrays on the stack. */
  private static final long STACK_BYTES = 256L << 20;

  private static final long WATCH_MILLIS = 200;
  private static final int LC_NUMERIC = Platform.isLinux() ? 1 : 4;
  private static final double NANOS_A_SECOND = 1e9;

  private final Mailbox jobs;
  private final Mailbox replies;
  private volatile long progressAt = System.nanoTime();
  private volatile boolean busy = true;

  private FmuWorker(Path folder) {
    jobs = Mailbox.ofJobs(folder);
    replies = Mailbox.ofReplies(folder);
  }

  /** Takes the folder of the mailboxes as its working directory. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    FmuWorker worker = new FmuWorker(Path.of("").toAbsolutePath());
    FmuSetup setup = (FmuSetup) worker.jobs.take(() -> true).orElseThrow();
    Thread thread = new Thread(null, () -> worker.serve(setup), "FMU", STACK_BYTES);
    thread.start();
    while (thread.isAlive() && parent.map(ProcessHandle::isAlive).orElse(true)) {
      if (worker.busy
          && System.nanoTime() - worker.progressAt > setup.stepTimeout() * NANOS_A_SECOND) {
        worker.fail(
            FmiMessages.get(
                "fmuWorker.stepTimeout",
                BigDecimal.valueOf(setup.stepTimeout()).stripTrailingZeros().toPlainString()));
      }
      thread.join(WATCH_MILLIS);
    }
    Runtime.getRuntime().halt(1);
  }

  private void serve(FmuSetup setup) {
    try {
      NativeLibrary c = NativeLibrary.getInstance(Platform.C_LIBRARY_NAME);
      // Java has taken the user's locale, in which C would misread the FMU's decimal points.
      c.getFunction("setlocale").invokePointer(new Object[] {LC_NUMERIC, "C"});
      CoSimulation simulation =
          new CoSimulation(setup, FmuLibraries.load(Path.of(setup.library())), this::progress);
      FmuReply reply = new FmuReply(Map.of(), List.of(), "");
      while (true) {
        busy = false;
        replies.put(reply);
        reply = simulation.run((FmuJob) jobs.take(() -> false).orElseThrow());
        c.getFunction("fflush").invokeInt(new Object[] {Pointer.NULL});
      }
    } catch (FmuFailure e) {
      fail(String.valueOf(e.getMessage()));
    } catch (IOException | InterruptedException | RuntimeException | LinkageError e) {
      fail(FmiMessages.get("fmuWorker.failed", e));
    } catch (Error e) {
      // This is how JNA reports an access violation on Windows.
      fail(FmiMessages.get("fmuWorker.crashed", e.getMessage()));
    }
  }

  private void progress() {
    progressAt = System.nanoTime();
    busy = true;
  }

  private void fail(String message) {
    try {
      replies.put(FmuReply.failed(message));
    } catch (IOException e) {
      System.err.println(message);
    }
    Runtime.getRuntime().halt(1);
  }
}
