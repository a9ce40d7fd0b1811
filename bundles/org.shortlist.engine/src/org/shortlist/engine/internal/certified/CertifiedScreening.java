package org.shortlist.engine.internal.certified;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.internal.SeedWatch;

/** Asks for the runs of the planned pairs, and passes them on once all are in. */
final class CertifiedScreening implements Screening {
  private final Problem problem;
  private final Search search;
  private final Report report;
  private final PairMeans means;
  private final SeedWatch seeds = new SeedWatch();
  private final Map<Run, double[]> answers = new HashMap<>();
  private final Set<Run> unanswered = new LinkedHashSet<>();
  private List<Round> planned = List.of();

  CertifiedScreening(Problem problem) {
    this.problem = problem;
    search = new Search(problem);
    report = new Report(problem, search);
    means = new PairMeans(problem, search);
    advance();
  }

  @Override
  public List<Run> needed() {
    return List.copyOf(unanswered);
  }

  @Override
  public List<Run> ahead(int limit) {
    int wanted = Math.max(0, limit);
    return runsOf(search.ahead(planned, wanted / 2 + 1))
        .filter(run -> !answers.containsKey(run) && !unanswered.contains(run))
        .distinct()
        .limit(wanted)
        .toList();
  }

  @Override
  public void answer(Run run, double... outputs) {
    int responses = problem.responses().size();
    if (outputs.length != responses || !Arrays.stream(outputs).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "A run has " + responses + " finite outputs, not " + Arrays.toString(outputs));
    }
    if (!unanswered.remove(run)) {
      throw new IllegalArgumentException("The search is not waiting for this run");
    }
    answers.put(run, outputs.clone());
    seeds.observe(run, outputs);
    advance();
  }

  @Override
  public int runs() {
    return answers.size();
  }

  @Override
  public Snapshot snapshot() {
    return report.of(planned.isEmpty(), runs(), seeds, means);
  }

  /** Goes on until a run is missing or the search is over. */
  private void advance() {
    while (unanswered.isEmpty()) {
      if (!planned.isEmpty()) {
        search.absorb(planned, this::difference, runs());
        report.noteLimit(runs());
        planned.stream()
            .flatMap(round -> round.pairs().stream())
            .forEach(
                pair -> means.add(pair, answers.get(pair.first()), answers.get(pair.second())));
      }
      planned = search.plan();
      if (planned.isEmpty()) {
        return;
      }
      runsOf(planned).filter(run -> !answers.containsKey(run)).forEach(unanswered::add);
    }
  }

  private double[] difference(Pair pair) {
    double[] difference = answers.get(pair.first()).clone();
    Matrices.addTo(difference, -1, answers.get(pair.second()));
    return difference;
  }

  private static Stream<Run> runsOf(List<Round> rounds) {
    return rounds.stream()
        .flatMap(round -> round.pairs().stream())
        .flatMap(pair -> Stream.of(pair.first(), pair.second()));
  }
}
