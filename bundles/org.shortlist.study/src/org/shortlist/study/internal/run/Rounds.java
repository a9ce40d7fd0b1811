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

/**
 * Works through an agenda with a batch model, asking in each round for every run that may be of
 * use.
 */
final class Rounds implements BatchModel.Receiver {
  private static final int MAX_AHEAD = 10_000;

  private final Bench bench;
  private final Agenda agenda;
  private final BatchModel model;
  private final Map<Integer, Run> open = new HashMap<>();
  private final Set<Run> neededThisRound = new HashSet<>();

  Rounds(Bench bench, Agenda agenda, BatchModel model) {
    this.bench = bench;
    this.agenda = agenda;
    this.model = model;
  }

  /** Works until the agenda is done or must stop, and closes the model. */
  Stop work() throws InputException, ModelException, IOException, InterruptedException {
    try {
      Map<Integer, Run> outstanding = new TreeMap<>();
      bench.journal().index().outstanding().forEach((run, number) -> outstanding.put(number, run));
      model.collect(begin(outstanding, agenda.needed()), this);
      open.clear();
      return playRounds();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (RuntimeException | LinkageError e) {
      throw new ModelException("The model threw " + e + ".", e);
    } finally {
      bench.close(model);
    }
  }

  private Stop playRounds()
      throws InputException, ModelException, IOException, InterruptedException {
    for (List<Run> needed = agenda.needed(); !needed.isEmpty(); needed = agenda.needed()) {
      Optional<Stop> failure = bench.exhausted(needed);
      if (failure.isPresent()) {
        return failure.get();
      }
      if (new HashSet<>(open.values()).containsAll(needed)) {
        return Stop.paused(model.instructions());
      }
      if (bench.control().isPausing()) {
        return Stop.PAUSED;
      }
      bench.checkReady();
      for (Run run : needed) {
        bench.checkAdmissible(run);
      }
      List<Run> round = new ArrayList<>(needed);
      agenda.ahead(MAX_AHEAD).stream().filter(bench::mayRunAhead).forEach(round::add);
      List<Request> requests = begin(bench.journal().ask(round), needed);
      bench.control().publish(true);
      model.run(requests, this);
    }
    return Stop.DONE;
  }

  private List<Request> begin(Map<Integer, Run> runs, List<Run> needed) {
    open.clear();
    open.putAll(runs);
    neededThisRound.clear();
    neededThisRound.addAll(needed);
    return runs.entrySet().stream()
        .map(entry -> bench.request(entry.getKey(), entry.getValue()))
        .toList();
  }

  @Override
  public void finished(Request request, Map<String, Double> outputs) {
    deliver(
        request,
        run ->
            bench.finished(request, run, outputs, Duration.ZERO, !neededThisRound.contains(run)));
  }

  @Override
  public void failed(Request request, ModelException cause) {
    deliver(request, run -> bench.failed(request, run, cause, Duration.ZERO));
  }

  /** A run delivered twice keeps its first result. */
  private void deliver(Request request, Delivery delivery) {
    if (open.containsKey(request.number())) {
      try {
        delivery.store(open.remove(request.number()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      bench.control().publish(false);
    }
  }

  private interface Delivery {
    void store(Run run) throws IOException;
  }
}
