// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal;

import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shortlist.connector.command.Program;
import org.shortlist.connector.command.RunningProgram;
import org.shortlist.connector.fmi.internal.worker.FmuJob;
import org.shortlist.connector.fmi.internal.worker.FmuReply;
import org.shortlist.connector.fmi.internal.worker.FmuSetup;
import org.shortlist.connector.fmi.internal.worker.FmuWorker;
import org.shortlist.connector.fmi.internal.worker.Mailbox;
import org.shortlist.engine.Level;
import org.shortlist.engine.MessageCatalogue;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;

/** A Java process that loads an FMU. Whatever goes wrong, it is ended and not used again. */
final class WorkerProcess {
  /** How long a worker that has failed gets to exit, so that its log is complete. */
  private static final long EXIT_MILLIS = 2000;

  private static final double NANOS_A_SECOND = 1e9;

  private static final List<String> COMMAND =
      List.of(
          "{java}",
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-XX:-UsePerfData",
          "-XX:+SuppressFatalErrorMessage",
          "-XX:-CreateCoredumpOnCrash",
          "-Djna.tmpdir={folder}",
          "-cp",
          "{classes}",
          FmuWorker.class.getName());

  private final Mailbox jobs;
  private final Mailbox replies;
  private final Path log;
  private final RunningProgram java;

  /** Starts a process in an empty folder. Its first reply says whether it has loaded the FMU. */
  WorkerProcess(FmuSetup setup, ModelSpec spec, ModelContext context, Path folder)
      throws IOException {
    jobs = Mailbox.ofJobs(folder);
    replies = Mailbox.ofReplies(folder);
    log = folder.resolve("worker.log");
    Map<String, String> paths =
        Map.of(
            "java", Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "classes", classPath(),
            "folder", folder.toString());
    jobs.put(setup);
    java = new RunningProgram(new Program(spec, COMMAND), paths, folder, log, context);
  }

  /** The worker needs this bundle, JNA, and the engine to read its messages. */
  private static String classPath() {
    return Stream.of(FmuWorker.class, Pointer.class, MessageCatalogue.class)
        .map(type -> location(type).toString())
        .distinct()
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** The jar or folder that a class came from, on a class path and in OSGi alike. */
  private static Path location(Class<?> type) {
    URL url = type.getProtectionDomain().getCodeSource().getLocation();
    Path path;
    try {
      path = Path.of(url.toURI());
    } catch (URISyntaxException | IllegalArgumentException e) {
      path = new File(url.getPath()).toPath(); // Equinox does not escape spaces.
    }
    // A bundle that is run from its project has its classes in a folder within.
    return Stream.of("bin", "target/classes")
        .map(path::resolve)
        .filter(Files::isDirectory)
        .findFirst()
        .orElse(path);
  }

  void send(FmuJob job) throws IOException {
    jobs.put(job);
  }

  /** Waits for the next reply, for at most so many seconds. */
  FmuReply reply(double timeout) throws ModelException, IOException, InterruptedException {
    long start = System.nanoTime();
    Optional<Object> answer =
        replies.take(() -> java.hasEnded() || System.nanoTime() - start > timeout * NANOS_A_SECOND);
    if (answer.isEmpty()) {
      throw new ModelException(
          java.hasEnded()
              ? java.failure()
                  .map(e -> FmiMessages.get("workerProcess.crashed", e.getMessage()))
                  .orElse(FmiMessages.get("workerProcess.exited"))
              : FmiMessages.get("workerProcess.timeout", Level.of(timeout)));
    }
    FmuReply reply = (FmuReply) answer.get();
    if (!reply.failure().isEmpty()) {
      java.await(EXIT_MILLIS);
      throw new ModelException(reply.failure());
    }
    return reply;
  }

  /** What it printed; the file may not exist. */
  Path log() {
    return log;
  }

  void end() {
    java.close();
  }
}
