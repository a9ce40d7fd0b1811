// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.local;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.launch.Launcher;
import org.shortlist.connector.command.internal.launch.RunFolder;
import org.shortlist.connector.command.internal.process.Deadline;
import org.shortlist.connector.command.internal.process.Execution;
import org.shortlist.connector.command.internal.process.Invocation;
import org.shortlist.connector.command.internal.process.RunLog;
import org.shortlist.connector.command.internal.protocol.JsonProtocol;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.RunModel;

/** A model that stays alive and answers a line with a line. A failed run ends its process. */
public final class JsonLinesModel implements RunModel {
  private static final int HINT_AFTER_SECONDS = 60;

  private final Launcher launcher;
  private final JsonProtocol protocol;
  private final ModelContext context;
  private final Path folder;
  private final Set<String> harmless = ConcurrentHashMap.newKeySet();
  private @Nullable Conversation conversation;
  private boolean needsHint = true;

  /** The process is started by the first run. */
  public JsonLinesModel(Launcher launcher, JsonProtocol protocol, ModelContext context) {
    this.launcher = launcher;
    this.protocol = protocol;
    this.context = context;
    String name = "worker-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
    this.folder = context.outputFolder().resolve(name);
  }

  @Override
  public Map<String, Double> run(Request request) throws ModelException, InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    RunLog log = new RunLog(request.log(), context::log);
    try {
      Map<String, Double> outputs = protocol.outputs(ask(request, log), request);
      needsHint = false;
      return outputs;
    } catch (ModelException e) {
      kill();
      Execution.allowForCancel();
      keepInput(request);
      throw log.failure(String.valueOf(e.getMessage()));
    } catch (InterruptedException e) {
      kill();
      throw e;
    }
  }

  private String ask(Request request, RunLog log) throws ModelException, InterruptedException {
    Conversation current = conversation;
    if (current != null) {
      current.checkInStep();
    }
    boolean fresh = current == null || !current.isOpen();
    if (current == null || fresh) {
      current = start(request, log);
    }
    Deadline deadline = new Deadline(launcher.timeout());
    Optional<String> answer =
        current.ask(protocol.question(request), log, deadline, () -> hint(deadline));
    if (answer.isPresent()) {
      current.checkInStep();
      return answer.get();
    }
    if (current.heardTooMuch()) {
      throw new ModelException(JsonProtocol.TOO_LONG);
    }
    if (!fresh && !current.isInDoubt()) {
      // It was on its way out after its last answer, as a model for the json protocol is.
      kill();
      return ask(request, log);
    }
    throw new ModelException(CommandMessages.get("jsonLinesModel.noAnswer", protocol.example()));
  }

  private Conversation start(Request request, RunLog log) throws ModelException {
    close();
    Request inOwnFolder = new Request(request.number(), request.seed(), request.levels(), folder);
    // Python would otherwise hold its answers back until it has a buffer full.
    Invocation invocation =
        launcher.prepare(inOwnFolder, (run, plain) -> plain.withVariable("PYTHONUNBUFFERED", "1"));
    Conversation started = new Conversation(invocation, log, harmless);
    conversation = started;
    return started;
  }

  private void hint(Deadline deadline) {
    if (needsHint && deadline.elapsedSeconds() > HINT_AFTER_SECONDS) {
      needsHint = false;
      context.warn(CommandMessages.get("jsonLinesModel.slowAnswer"));
    }
  }

  private void keepInput(Request request) {
    try {
      protocol.writeQuestion(request);
    } catch (IOException e) {
      context.log(CommandMessages.get("jsonLinesModel.inputNotKept", request.number()));
    }
  }

  private void kill() {
    Conversation current = conversation;
    conversation = null;
    if (current != null) {
      current.kill();
    }
  }

  @Override
  public void close() {
    Conversation current = conversation;
    conversation = null;
    if (current != null) {
      current.close();
    }
    try {
      RunFolder.delete(folder);
    } catch (IOException e) {
      context.log(CommandMessages.get("jsonLinesModel.folderNotDeleted", folder));
    }
  }
}
