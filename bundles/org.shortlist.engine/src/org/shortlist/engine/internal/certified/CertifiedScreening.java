// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.List;
import java.util.stream.Stream;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.internal.Answers;

/**
 * The certified method. It asks for the runs of the planned pairs, and passes them on once all are
 * in.
 */
public final class CertifiedScreening implements Screening {

  private final CertifiedSearch search;
  private final UpperLimit limit;
  private final PairMeans means;
  private final Separation separation;
  private final Answers answers;
  private List<Round> planned = List.of();

  /** Starts the search of a problem that {@link Screening#check} accepts. */
  public CertifiedScreening(Problem problem) {
    answers = new Answers(problem);
    search = new CertifiedSearch(problem);
    limit = new UpperLimit(search);
    means = new PairMeans(search);
    separation = new Separation(search.axis().size());
    advance();
  }

  @Override
  public List<Run> needed() {
    return answers.awaited();
  }

  @Override
  public List<Run> ahead(int most) {
    int wanted = Math.max(0, most);
    return answers.unasked(runsOf(search.ahead(planned, wanted / 2 + 1)), wanted);
  }

  @Override
  public void answer(Run run, double... outputs) {
    answers.add(run, outputs);
    advance();
  }

  @Override
  public int runs() {
    return answers.count();
  }

  @Override
  public Snapshot snapshot() {
    return new CertifiedResult(search, separation).of(answers, limit.history(), means);
  }

  /** Goes on until a run is missing or the search is over. */
  private void advance() {
    while (answers.areAllIn()) {
      if (!planned.isEmpty()) {
        search.absorb(planned, this::difference, runs());
        limit.update(runs());
        pairsOf(planned).map(Pair::on).forEach(separation::add);
        pairsOf(planned)
            .forEach(pair -> means.add(pair, answers.of(pair.first()), answers.of(pair.second())));
      }
      planned = search.plan();
      if (planned.isEmpty()) {
        return;
      }
      runsOf(planned).forEach(answers::await);
    }
  }

  private double[] difference(Pair pair) {
    double[] difference = answers.of(pair.first()).clone();
    Matrices.addTo(difference, -1, answers.of(pair.second()));
    return difference;
  }

  private static Stream<Pair> pairsOf(List<Round> rounds) {
    return rounds.stream().flatMap(round -> round.pairs().stream());
  }

  private static Stream<Run> runsOf(List<Round> rounds) {
    return pairsOf(rounds).flatMap(pair -> Stream.of(pair.first(), pair.second()));
  }
}
