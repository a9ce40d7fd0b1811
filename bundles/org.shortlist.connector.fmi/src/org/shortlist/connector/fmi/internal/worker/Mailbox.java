// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal.worker;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Messages between Shortlist and a worker, as numbered files in a private folder. The standard
 * streams will not do, because FMUs print to them, and some redirect them.
 */
public final class Mailbox {
  private static final long LONGEST_PAUSE_MILLIS = 50;

  /** A pause is this many times shorter than the wait so far, so it costs a run little. */
  private static final int WAIT_PER_PAUSE = 20;

  private final Path folder;
  private final String kind;
  private int count;

  private Mailbox(Path folder, String kind) {
    this.folder = folder;
    this.kind = kind;
  }

  public static Mailbox ofJobs(Path folder) {
    return new Mailbox(folder, "job");
  }

  public static Mailbox ofReplies(Path folder) {
    return new Mailbox(folder, "reply");
  }

  public synchronized void put(Serializable message) throws IOException {

    try (ObjectOutputStream out =
        new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(next())))) {
      out.writeObject(message);
    }
    Files.createFile(nextIsWhole());
    count++;
  }

  /** Waits for the next message; empty if there is none by the time that it should give up. */
  public Optional<Object> take(BooleanSupplier giveUp) throws IOException, InterruptedException {
    long start = System.nanoTime();
    for (boolean last = false; !Files.exists(nextIsWhole()); ) {
      if (last) {
        return Optional.empty();
      }
      long waited = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
      Thread.sleep(Math.min(1 + waited / WAIT_PER_PAUSE, LONGEST_PAUSE_MILLIS));
      last = giveUp.getAsBoolean();
    }
    Object message;
    try (ObjectInputStream in =
        new ObjectInputStream(new BufferedInputStream(Files.newInputStream(next())))) {
      message = in.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
    // A virus scanner may still hold the file, which then goes with the folder.
    next().toFile().delete();
    nextIsWhole().toFile().delete();
    count++;
    return Optional.of(message);
  }

  /** A second file says so, because Windows may refuse to open a file that is being renamed. */
  private Path nextIsWhole() {
    return folder.resolve(kind + count + ".whole");
  }

  private Path next() {
    return folder.resolve(kind + count);
  }
}
