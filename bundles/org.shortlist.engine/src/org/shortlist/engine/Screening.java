// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.shortlist.engine.internal.method.Methods;

/**
 * A search in progress. It asks for runs and is told their outputs; what it asks and concludes
 * depends only on its {@link Problem} and those outputs, never on their order or timing. So
 * replaying stored outputs resumes it. Not thread-safe.
 *
 * @noimplement Later releases may add methods.
 */
public interface Screening {
  /**
   * Starts a search.
   *
   * @throws IllegalArgumentException if {@link #check} finds an error
   */
  static Screening of(Problem problem) {
    return Methods.start(problem);
  }

  /**
   * What keeps the method from working on a problem, and what deserves a warning. Faults name the
   * keys of a study file, such as {@code method.alpha}.
   */
  static List<Fault> check(Problem problem) {
    return Methods.check(problem);
  }

  /**
   * The runs that the next step still waits for; none once the search has finished. They may be
   * made in any order, or all at once. No run is asked for again after it has been answered.
   */
  List<Run> needed();

  /**
   * Up to {@code limit} unanswered runs, besides the {@link #needed} ones, that later steps are
   * sure or likely to need, the likeliest first. A caller with idle workers may make them now, and
   * answer them when they become needed. Asking changes nothing.
   */
  List<Run> ahead(int limit);

  /**
   * Like {@link #ahead(int)}, for a caller who already holds the outputs of runs made early. Those
   * runs are left out, and the search may look through them to the runs that will follow.
   *
   * @param made the outputs of a run, if it has been made
   */
  default List<Run> ahead(int limit, Function<Run, Optional<double[]>> made) {
    return ahead(Integer.MAX_VALUE).stream()
        .filter(run -> made.apply(run).isEmpty())
        .limit(Math.max(0, limit))
        .toList();
  }

  /**
   * Gives the outputs of a needed run, one finite number for each response, in their order. They
   * are the model's own: the search takes the logarithm for a {@link Response#logarithmic}
   * response. It advances when it has them all.
   *
   * @throws IllegalArgumentException if the run is not needed, or the outputs do not fit; nothing
   *     has then changed
   */
  void answer(Run run, double... outputs);

  /**
   * Goes on without a needed run at which the model gives no outputs. No value takes its place, and
   * the error rates then hold only for factors that have no part in the failure. Only {@link
   * Method#ROBUST} can; it is meant for rare failures.
   *
   * @return false if the method cannot do without the run; nothing has then changed
   * @throws IllegalArgumentException if it can, but the run is not needed
   * @since 1.1
   */
  default boolean leaveOut(Run run) {
    return false;
  }

  /** How many runs have been answered or left out. */
  int runs();

  /** What is known now. It takes time in proportion to the number of factors. */
  Snapshot snapshot();

  /**
   * Runs the search to its end, one run at a time on this thread. Whatever the model throws is
   * passed on, and the search can then be continued.
   *
   * @param model gives a run's outputs, as for {@link #answer}
   * @throws IllegalArgumentException if the outputs do not fit
   */
  default Snapshot finish(Function<Run, double[]> model) {
    for (List<Run> runs = needed(); !runs.isEmpty(); runs = needed()) {
      for (Run run : runs) {
        answer(run, model.apply(run));
      }
    }
    return snapshot();
  }
}
