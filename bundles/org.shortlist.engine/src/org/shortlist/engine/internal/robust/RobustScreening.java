// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import java.util.List;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.internal.Answers;
import org.shortlist.engine.internal.LimitHistory;

/** The robust method. It asks for the runs of a step, and passes them on once all are in. */
public final class RobustScreening implements Screening {
  private final RobustSearch search;
  private final Answers answers;
  private final LimitHistory limits = new LimitHistory();
  private List<Block> planned = List.of();

  /** Starts the search of a problem that {@link Screening#check} accepts. */
  public RobustScreening(Problem problem, RobustPolicy policy) {
    answers = new Answers(problem);
    search = new RobustSearch(problem, policy);
    advance();
  }

  @Override
  public List<Run> needed() {
    return answers.awaited();
  }

  @Override
  public List<Run> ahead(int most) {
    // No more runs are out at once than the user said could be made.
    int room = search.problem().options().batchSize().orElse(Integer.MAX_VALUE) - needed().size();
    int wanted = Math.max(0, Math.min(most, room));
    return answers.unasked(
        search.ahead(wanted).stream().flatMap(block -> block.runs().stream()), wanted);
  }

  @Override
  public void answer(Run run, double... outputs) {
    answers.add(run, outputs);
    advance();
  }

  @Override
  public boolean leaveOut(Run run) {
    answers.leaveOut(run);
    advance();
    return true;
  }

  @Override
  public int runs() {
    return answers.count();
  }

  @Override
  public Snapshot snapshot() {
    return new RobustResult(search).of(answers, limits.limits());
  }

  /** Goes on until a run is missing or the search is over. */
  private void advance() {
    while (answers.areAllIn() && search.ending() == RobustSearch.Ending.NOT_YET) {
      // A block that lacks a run is void: nothing is won, lost or learnt on it.
      search.absorb(
          planned.stream().filter(block -> block.runs().stream().allMatch(answers::has)).toList(),
          answers::of);
      planned = search.plan();
      search.date(runs());
      new RobustResult(search).limits().ifPresent(values -> limits.note(runs(), values));
      planned.forEach(block -> block.runs().forEach(answers::await));
    }
  }
}
