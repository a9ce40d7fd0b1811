// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Run;
import org.shortlist.engine.connector.BatchModel;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;
import org.shortlist.study.internal.StudyMessages;

/**
 * Works through an agenda with a batch model, asking in each round for every run that may be of
 * use.
 */
final class BatchDriver implements BatchModel.Receiver {
  private static final int MAX_AHEAD = 10_000;

  private final Supervisor supervisor;
  private final Agenda agenda;
  private final BatchModel model;
  private final Map<Integer, Run> open = new HashMap<>();
  private final Set<Run> neededThisRound = new HashSet<>();

  BatchDriver(Supervisor supervisor, Agenda agenda, BatchModel model) {
    this.supervisor = supervisor;
    this.agenda = agenda;
    this.model = model;
  }

  /** Works until the agenda is done or must stop, and closes the model. */
  StopReason work() throws InputException, ModelException, IOException, InterruptedException {
    try {
      Map<Integer, Run> outstanding = new TreeMap<>();
      supervisor
          .journal()
          .index()
          .outstanding()
          .forEach((run, number) -> outstanding.put(number, run));
      model.collect(begin(outstanding, agenda.needed()), this);
      open.clear();
      supervisor.warnOfSmallRounds();
      return playRounds();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (RuntimeException | LinkageError e) {
      throw new ModelException(StudyMessages.get("batchDriver.modelThrew", e), e);
    } finally {
      supervisor.close(model);
    }
  }

  private StopReason playRounds()
      throws InputException, ModelException, IOException, InterruptedException {
    for (List<Run> needed = agenda.needed(); !needed.isEmpty(); needed = agenda.needed()) {
      Optional<StopReason> failure = supervisor.exhausted(agenda, needed);
      if (failure.isPresent()) {
        return failure.get();
      }
      if (new HashSet<>(open.values()).containsAll(needed)) {
        return StopReason.paused(model.instructions());
      }
      if (supervisor.context().isPausing()) {
        return StopReason.PAUSED;
      }
      supervisor.checkReady();
      for (Run run : needed) {
        supervisor.checkAdmissible(run);
      }
      List<Run> round = new ArrayList<>(needed);
      agenda.ahead(MAX_AHEAD).stream().filter(supervisor::mayRunAhead).forEach(round::add);
      List<Request> requests = begin(supervisor.journal().ask(round), needed);
      supervisor.context().publish(true);
      model.run(requests, this);
    }
    return StopReason.DONE;
  }

  private List<Request> begin(Map<Integer, Run> runs, List<Run> needed) {
    open.clear();
    open.putAll(runs);
    neededThisRound.clear();
    neededThisRound.addAll(needed);
    return runs.entrySet().stream()
        .map(entry -> supervisor.request(entry.getKey(), entry.getValue()))
        .toList();
  }

  @Override
  public void finished(Request request, Map<String, Double> outputs) {
    deliver(
        request,
        run ->
            supervisor.finished(
                request, run, outputs, Duration.ZERO, !neededThisRound.contains(run)));
  }

  @Override
  public void failed(Request request, ModelException cause) {
    deliver(request, run -> supervisor.failed(request, run, cause, Duration.ZERO));
  }

  /** A run delivered twice keeps its first result. */
  private void deliver(Request request, Delivery delivery) {
    if (open.containsKey(request.number())) {
      try {
        delivery.store(open.remove(request.number()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      supervisor.context().publish(false);
    }
  }

  private interface Delivery {
    void store(Run run) throws IOException;
  }
}
