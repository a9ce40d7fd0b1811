// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import org.shortlist.engine.Group;
import org.shortlist.engine.Response;
import org.shortlist.engine.Snapshot;
import org.shortlist.study.Session;
import org.shortlist.study.internal.StudyMessages;
import org.shortlist.text.internal.Figures;

/**
 * Tells roughly how long a running search has left, from its pace and what is still open. The
 * constants are rules of thumb from replayed searches of public models; no verdict rests on them.
 */
public final class TimeLeft {
  /** Below this share of the evidence, a search is still forming its first impression. */
  private static final double FIRST_EVIDENCE = 0.08;

  /** Until then it is taken to be this far along, and to need so many runs times √K at least. */
  private static final double EARLY_SHARE = 0.35;

  private static final double RUNS_PER_ROOT = 10;

  /** Afterwards its share of the runs grows with the evidence, between these two. */
  private static final double SHARE_AT_FIRST_EVIDENCE = 0.38;

  private static final double SHARE_AT_ALL_EVIDENCE = 0.88;

  /**
   * An open group is taken to hold one important factor for so many times {@code mustFind}, and √n
   * at most.
   */
  private static final double TYPICAL_EFFECT = 1.5;

  /** The first runs include the start of the model, so they tell little of its pace. */
  private static final int LEAST_RUNS = 4;

  private static final double SECONDS_IN_MINUTE = 60;
  private static final MathContext DIGITS = new MathContext(2);

  private final long start = System.nanoTime();
  private final int runsAtStart;
  private int runsSeen;
  private double secondsPerRun = Double.NaN;

  /** Starts the clock on a search that has just begun or resumed. */
  public TimeLeft(Snapshot snapshot) {
    runsAtStart = snapshot.runs();
    runsSeen = runsAtStart;
  }

  /** Such as "roughly 3 min left"; empty until a few runs have been timed. */
  public String words(Session session, Snapshot snapshot) {
    if (snapshot.runs() < LEAST_RUNS) {
      return "";
    }
    if (snapshot.runs() > runsSeen) {
      runsSeen = snapshot.runs();
      secondsPerRun = (System.nanoTime() - start) / 1e9 / (runsSeen - runsAtStart);
    }
    double pace =
        Double.isNaN(secondsPerRun)
            ? session.runs().stream()
                    .mapToDouble(run -> run.time().toNanos() / 1e9)
                    .filter(seconds -> seconds > 0)
                    .average()
                    .orElse(Double.NaN)
                / session.options().jobs()
            : secondsPerRun;
    int allowed = session.study().maxRuns().orElse(Integer.MAX_VALUE) - snapshot.runs();
    double seconds = pace * Math.max(1, Math.min(allowed, runsLeft(snapshot)));
    if (!Double.isFinite(seconds)) {
      return "";
    }
    return StudyMessages.get("timeLeft.roughly", rounded(seconds));
  }

  /** Whole seconds or minutes, to two digits at most. */
  private static String rounded(double seconds) {
    if (seconds >= 2 * SECONDS_IN_MINUTE * SECONDS_IN_MINUTE) {
      return Figures.time(Duration.ofSeconds((long) seconds));
    }
    boolean minutes = seconds >= 2 * SECONDS_IN_MINUTE;
    return StudyMessages.get(
        minutes ? "timeLeft.minutes" : "timeLeft.seconds",
        new BigDecimal(Math.ceil(minutes ? seconds / SECONDS_IN_MINUTE : seconds), DIGITS)
            .toPlainString());
  }

  /** About how many runs a search still needs. */
  static double runsLeft(Snapshot snapshot) {
    List<Group> open =
        snapshot.groups().stream().filter(group -> group.state() == Group.State.OPEN).toList();
    boolean splits =
        !open.isEmpty() && open.stream().allMatch(group -> Double.isNaN(group.evidence()));
    return splits ? bySplits(snapshot, open) : byEvidence(snapshot, open);
  }

  private static double byEvidence(Snapshot snapshot, List<Group> open) {
    int factors = Math.max(1, snapshot.axis().size());
    double lacking =
        open.stream()
            .mapToDouble(
                group ->
                    group.size()
                        * (Double.isNaN(group.evidence()) ? 1 : 1 - Math.abs(group.evidence())))
            .sum();
    double evidence = snapshot.groups().isEmpty() ? 0 : 1 - lacking / factors;
    double total =
        evidence < FIRST_EVIDENCE
            ? Math.max(snapshot.runs() / EARLY_SHARE, RUNS_PER_ROOT * Math.sqrt(factors))
            : snapshot.runs()
                / (SHARE_AT_FIRST_EVIDENCE
                    + evidence * (SHARE_AT_ALL_EVIDENCE - SHARE_AT_FIRST_EVIDENCE));
    return total - snapshot.runs();
  }

  /** Singling out k of n factors takes about k (1 + log₂(n / k)) splits, less one. */
  private static double bySplits(Snapshot snapshot, List<Group> open) {
    List<Response> responses = snapshot.responses();
    double splits = 0;
    for (Group group : open) {
      double important = 1;
      for (int r = 0; r < responses.size(); r++) {
        double size = Math.abs(group.effects().get(r).estimate());
        if (responses.get(r).hasThresholds() && Double.isFinite(size)) {
          important = Math.max(important, size / (TYPICAL_EFFECT * responses.get(r).mustFind()));
        }
      }
      important = Math.min(important, Math.sqrt(group.size()));
      splits += important * (1 + Math.log(group.size() / important) / Math.log(2)) - 1;
    }
    long made =
        snapshot.groups().stream().filter(group -> group.state() == Group.State.SPLIT).count();
    return splits * snapshot.runs() / (made + 1);
  }
}
