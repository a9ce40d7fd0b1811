// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.local;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.process.ChildProcess;
import org.shortlist.connector.command.internal.process.Deadline;
import org.shortlist.connector.command.internal.process.Exits;
import org.shortlist.connector.command.internal.process.Invocation;
import org.shortlist.connector.command.internal.process.LineSplitter;
import org.shortlist.connector.command.internal.process.RunLog;
import org.shortlist.connector.command.internal.process.Sink;
import org.shortlist.connector.command.internal.process.Tail;
import org.shortlist.connector.command.internal.protocol.JsonProtocol;
import org.shortlist.engine.connector.ModelException;

/**
 * One process of a {@code json-lines} model.
 *
 * <p>A line that is no JSON object may be a remark before the answer, or a garbled answer after
 * which the model waits for ever. Ending the model's input tells them apart without a timeout: it
 * then either answers or exits. Remarks that turn out harmless are let pass from then on.
 */
final class Conversation {
  private static final int MAX_REMARKS = 1000;

  private final ChildProcess child;
  private final Set<String> harmless;
  private final Set<String> doubtful = new HashSet<>();
  private final BlockingQueue<String> answers = new LinkedBlockingQueue<>(2);
  private final Semaphore news = new Semaphore(0);
  private final LineSplitter lines = new LineSplitter(JsonProtocol.MAX_LINE_BYTES, this::heard);
  private volatile RunLog log;
  private volatile boolean inDoubt;
  private volatile boolean tooMuch;
  private boolean inputOpen = true;

  /** Starts the process. The set of harmless remarks is shared with those that follow it. */
  Conversation(Invocation invocation, RunLog first, Set<String> harmless) throws ModelException {
    this.log = first;
    this.harmless = harmless;
    Sink stdout = (bytes, length) -> log.stdout().accept(bytes, length);
    child =
        new ChildProcess(
            invocation, stdout.and(lines), (bytes, length) -> log.stderr().accept(bytes, length));
    child.onExit(news::release);
  }

  private synchronized void heard(Tail line) {
    if (line.dropped() == 0 && line.startsWith('{')) {
      if (answers.offer(line.text().strip())) {
        news.release();
      }
    } else if (line.dropped() > 0) {
      tooMuch = true;
      inDoubt = true;
      news.release();
    } else if (doubtful.size() < MAX_REMARKS) {
      String text = line.text().strip();
      String shape = text.substring(0, Math.min(text.length(), 40)).replaceAll("[-+.\\d]+", "0");
      if (!text.isEmpty() && !harmless.contains(shape) && doubtful.add(shape)) {
        inDoubt = true;
        news.release();
      }
    }
  }

  /** Whether the process can be asked for another run. */
  boolean isOpen() {
    return inputOpen && child.isAlive();
  }

  /** Fails if the process has given more answers than it was asked for. */
  void checkInStep() throws ModelException {
    if (!answers.isEmpty()) {
      throw new ModelException(CommandMessages.get("conversation.extraLines"));
    }
  }

  /** Sends a run and waits for its answer; empty if the process exits with status 0 instead. */
  Optional<String> ask(String question, RunLog runLog, Deadline deadline, Runnable whileWaiting)
      throws ModelException, InterruptedException {
    log = runLog;
    child.send(question);
    while (answers.isEmpty()) {
      if (!child.isAlive()) {
        int status = child.finish();
        lines.flush();
        if (answers.isEmpty() && status != 0) {
          throw new ModelException(Exits.describe(status));
        }
        break;
      }
      if (deadline.hasPassed()) {
        throw new ModelException(deadline.message());
      }
      if (inDoubt && inputOpen) {
        inputOpen = false;
        child.closeInput();
      }
      if (!news.tryAcquire(deadline.nextWaitMillis(), TimeUnit.MILLISECONDS)) {
        child.watch();
        runLog.refresh();
        whileWaiting.run();
      }
    }
    return answers.isEmpty() ? Optional.empty() : Optional.of(takeAnswer());
  }

  private synchronized String takeAnswer() {
    if (harmless.size() < MAX_REMARKS) {
      harmless.addAll(doubtful);
    }
    doubtful.clear();
    inDoubt = false;
    tooMuch = false;
    return answers.remove();
  }

  /** Whether it printed something other than an answer in the run under way. */
  boolean isInDoubt() {
    return inDoubt;
  }

  /** Whether it printed a line too long to be an answer in the run under way. */
  boolean heardTooMuch() {
    return tooMuch;
  }

  /** Ends the input, gives the process a moment to tidy up, and ends whatever is left. */
  void close() {
    child.watch();
    child.closeInput();
    try {
      child.await(2000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    child.kill();
  }

  void kill() {
    child.kill();
  }
}
