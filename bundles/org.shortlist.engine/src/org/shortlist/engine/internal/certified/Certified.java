package org.shortlist.engine.internal.certified;

import java.util.ArrayList;
import java.util.List;
import org.shortlist.engine.Fault;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Screening;

/** The way in to the certified method. */
public final class Certified {
  private static final int LARGEST_BATCH = 10_000;

  private Certified() {}

  /** Starts the search of a problem that {@link Screening#check} accepts. */
  public static Screening start(Problem problem) {
    return new CertifiedScreening(problem);
  }

  /** The faults in the options that this method treats unlike the published ones. */
  public static List<Fault> check(Problem problem) {
    MethodOptions options = problem.options();
    List<Fault> faults = new ArrayList<>();
    if (!options.mirror().orElse(true)) {
      faults.add(
          Fault.atKey(
              "method.mirror",
              "The method certified always has mirrors.",
              "Remove mirror, or choose csb, which has none."));
    }
    if (options.top().isPresent()) {
      faults.add(
          Fault.atKey(
              "method.top",
              "The method certified settles all factors together, so it cannot stop at the largest.",
              "Remove top and raise ignore_below, or choose csb-x."));
    }
    int batch = options.batchSize().orElse(2);
    if (batch < 2 || batch > LARGEST_BATCH) {
      faults.add(
          Fault.atKey(
              "method.batch_size",
              "batch_size is " + batch + ", but must be from 2 to " + LARGEST_BATCH + ".",
              "Give the number of runs that you can make at once."));
    }
    if (options.initialReplications().isPresent()) {
      faults.add(
          Fault.atKey(
                  "method.initial_replications",
                  "The method certified makes no use of initial_replications.",
                  "Remove it.")
              .asWarning());
    }
    return faults;
  }
}
