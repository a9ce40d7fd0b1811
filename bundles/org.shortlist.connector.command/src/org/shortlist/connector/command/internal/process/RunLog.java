// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.engine.connector.ModelException;

/**
 * What a model prints in one run. The log holds the start and the end of it, and a watching user
 * sees as many lines as can be shown. A log that cannot be written never fails a run. Thread-safe.
 */
public final class RunLog {
  /** Introduces the lines that explain a failure better than the model's last words would. */
  public static final String NEAREST = " " + CommandMessages.get("runLog.nearest");

  private static final int HEAD_BYTES = 1 << 20;
  private static final int TAIL_BYTES = 1 << 20;
  private static final int LINES_A_SECOND = 1000;
  private static final int QUOTED_LINES = 6;
  private static final int QUOTED_WIDTH = 200;

  private final Path file;
  private final Consumer<String> watcher;
  private final Channel out = new Channel();
  private final Channel err = new Channel();
  private final Tail unwritten = new Tail(HEAD_BYTES);
  private final Tail end = new Tail(TAIL_BYTES);
  private long headBytes;
  private long writtenAt = System.nanoTime();
  private long secondStart = writtenAt;
  private int shown;

  /** Starts a log, whose file appears when there is reason to read it. */
  public RunLog(Path file, Consumer<String> watcher) {
    this.file = file;
    this.watcher = watcher;
  }

  /** Takes standard output. */
  public Sink stdout() {
    return out;
  }

  /** Takes standard error. */
  public Sink stderr() {
    return err;
  }

  /** Brings the file up to date during a long run. Short runs that succeed never write one. */
  public synchronized void refresh() {
    if (unwritten.total() > 0 && System.nanoTime() - writtenAt > TimeUnit.SECONDS.toNanos(1)) {
      writeHead();
    }
  }

  /** Shows any last lines that have no end. */
  public synchronized void finish() {
    out.lines.flush();
    err.lines.flush();
  }

  /** Completes the file, and adds the model's last words to what went wrong. */
  public synchronized ModelException failure(String message) {
    finish();
    writeHead();
    if (end.dropped() > 0) {
      write(
          ("\n" + CommandMessages.get("runLog.bytesLeftOut", end.dropped()) + "\n")
              .getBytes(StandardCharsets.UTF_8));
    }
    write(end.bytes());
    end.clear();
    List<String> errors = lastLines(err.last.text());
    List<String> lines = errors.isEmpty() ? lastLines(out.last.text()) : errors;
    String quoted = "\n  " + String.join("\n  ", lines);
    if (lines.isEmpty() || message.contains(NEAREST) || message.endsWith(quoted)) {
      return new ModelException(message);
    }
    String heading =
        message.contains("\n")
            ? "\n"
                + CommandMessages.get(
                    errors.isEmpty() ? "runLog.lastOnStdout" : "runLog.lastOnStderr")
            : " " + CommandMessages.get("runLog.last");
    return new ModelException(message + heading + quoted);
  }

  /** The last few lines of an output that are not blank, ready to be quoted. */
  public static List<String> lastLines(String output) {
    List<String> all = output.lines().filter(line -> !line.isBlank()).toList();
    return all.stream().skip(Math.max(0, all.size() - QUOTED_LINES)).map(RunLog::excerpt).toList();
  }

  /** A line of a model's output, cut and cleaned to be quoted in a message. */
  public static String excerpt(String line) {
    String text = line.strip();
    String cut = text.length() > QUOTED_WIDTH ? text.substring(0, QUOTED_WIDTH) + "..." : text;
    return cut.replaceAll("\\e\\[[0-9;]*[A-Za-z]", "").replaceAll("\\p{Cntrl}", " ");
  }

  private void writeHead() {
    write(unwritten.bytes());
    unwritten.clear();
    writtenAt = System.nanoTime();
  }

  private void write(byte[] bytes) {
    try {
      Files.createDirectories(file.resolveSibling(""));
      Files.write(file, bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      watcher.accept(CommandMessages.get("runLog.notWritten", file));
    }
  }

  private boolean mayShow() {
    long now = System.nanoTime();
    if (now - secondStart > TimeUnit.SECONDS.toNanos(1)) {
      secondStart = now;
      shown = 0;
    }
    return shown <= LINES_A_SECOND;
  }

  private void show(Tail line) {
    if (shown <= LINES_A_SECOND) {
      watcher.accept(
          shown++ < LINES_A_SECOND
              ? line.text().stripTrailing()
              : CommandMessages.get("runLog.linesLeftOut"));
    }
  }

  private final class Channel implements Sink {
    private final Tail last = new Tail(4096);
    private final LineSplitter lines = new LineSplitter(2000, RunLog.this::show);

    @Override
    public void accept(byte[] bytes, int length) {
      synchronized (RunLog.this) {
        int head = (int) Math.min(length, HEAD_BYTES - headBytes);
        headBytes += head;
        unwritten.append(bytes, 0, head);
        end.append(bytes, head, length);
        last.accept(bytes, length);
        if (mayShow()) {
          lines.accept(bytes, length);
        }
      }
    }
  }
}
