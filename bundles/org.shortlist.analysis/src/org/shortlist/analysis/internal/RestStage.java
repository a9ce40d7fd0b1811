package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shortlist.analysis.internal.Assumption.Standing;
import org.shortlist.engine.Scenario;
import org.shortlist.engine.Sign;
import org.shortlist.study.internal.text.Figures;

/**
 * Switches the discarded factors with the shortlist held fixed.
 *
 * <p>First all together, as Kleijnen, Bettonvil and Persson (2003, section 3.3) do, which gives
 * their total effect T. Then in random directions: if every sign is right, no such change can
 * exceed T, so a larger one shows effects that cancelled. The directions are the bits of a shuffled
 * numbering, so any two factors are opposed at least once. The mean of each pair of scenarios is
 * free of main effects, and its distance from the centre shows curvature and interactions.
 */
final class RestStage implements Stage {
  private final Shortlist shortlist;
  private final List<Integer> rows;
  private final List<Extremes> together = new ArrayList<>();
  private final List<Extremes> shuffled = new ArrayList<>();
  private final Extremes centre;
  private final Outputs.Design design;

  RestStage(Shortlist shortlist, int firstReplication, int replications) {
    this.shortlist = shortlist;
    this.rows = shortlist.discarded().stream().filter(this::hasKnownSigns).toList();
    for (int r = 0; r < shortlist.responses(); r++) {
      int response = r;
      together.add(pair(i -> direction(i, response)));
    }
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, rows.size()).boxed().toList());
    Collections.shuffle(numbers, new Random(shortlist.problem().seed()));
    for (int bit = 1; bit < rows.size(); bit *= 2) {
      int mask = bit;
      shuffled.add(pair(i -> (numbers.get(i) & mask) == 0 ? direction(i, 0) : -direction(i, 0)));
    }
    this.centre = pair(i -> shortlist.hasInterior(rows.get(i)) ? 0 : 1);
    List<Scenario> scenarios =
        Stream.concat(corners(), Stream.of(centre))
            .flatMap(pair -> Stream.of(pair.low(), pair.high()))
            .toList();
    this.design =
        new Outputs.Design(rows.isEmpty() ? List.of() : scenarios, firstReplication, replications);
  }

  /** A factor of unknown sign was measured alone, and could only blur the total. */
  private boolean hasKnownSigns(int row) {
    return IntStream.range(0, shortlist.responses())
        .noneMatch(r -> shortlist.factor(row).sign(shortlist.response(r)) == Sign.UNKNOWN);
  }

  private int direction(int place, int response) {
    return Extremes.direction(shortlist.problem(), rows.get(place), response);
  }

  private Extremes pair(IntToDoubleFunction high) {
    return new Extremes(
        shortlist.scenario(rows, i -> -high.applyAsDouble(i)), shortlist.scenario(rows, high));
  }

  private Stream<Extremes> corners() {
    return Stream.concat(together.stream(), shuffled.stream());
  }

  /** The scenarios in which all discarded factors lower and raise the first response. */
  Extremes extremes() {
    return together.get(0);
  }

  @Override
  public List<Outputs.Design> designs() {
    return List.of(design);
  }

  @Override
  public void judge(Outputs outputs, Evidence evidence) {
    if (rows.isEmpty()) {
      evidence.judge(
          Assumption.REST, Standing.HOLDS, "No factor was discarded as part of a group.");
      return;
    }
    List<List<String>> table = new ArrayList<>();
    for (int r = 0; r < shortlist.responses(); r++) {
      Sample total = change(outputs, together.get(r), r);
      judgeTotal(total, r, evidence);
      double opposed = judgeShuffled(outputs, total, r, evidence);
      double curvature = judgeCurvature(outputs, total, r, evidence);
      table.add(
          List.of(
              shortlist.response(r),
              Figures.signed(total.mean()),
              Figures.number(total.standardError()),
              total.standardError() > 0 ? Figures.number(total.mean() / total.standardError()) : "",
              Figures.number(opposed),
              Figures.number(curvature)));
    }
    evidence
        .details()
        .heading(
            "The "
                + Figures.count(rows.size(), "discarded factor")
                + ", with the shortlist held fixed");
    evidence
        .details()
        .grid(
            List.of(
                "Response",
                "All together",
                "Standard error",
                "t",
                "Random signs, largest",
                "Curvature, largest"),
            table);
  }

  private void judgeTotal(Sample total, int response, Evidence evidence) {
    double tolerance = shortlist.tolerance(response);
    double margin = total.margin(evidence.level(2 * shortlist.responses()));
    String change =
        "Together the discarded factors change "
            + shortlist.response(response)
            + " by "
            + Figures.signed(total.mean());
    if (total.mean() + margin < -tolerance) {
      evidence.judge(Assumption.SIGNS, Standing.FAILS, change + ", against their signs.");
      evidence.judge(Assumption.REST, Standing.FAILS, change + ".");
    } else if (total.mean() - margin > tolerance * shortlist.discardedGroups()) {
      evidence.judge(
          Assumption.REST,
          Standing.FAILS,
          change + ", which is more than the screening left room for.");
    } else if (total.mean() - margin > tolerance) {
      evidence.judge(
          Assumption.REST,
          Standing.HOLDS,
          change + ". That fits many small effects, but it adds up if they all err the same way.");
    } else {
      evidence.pass(Assumption.REST, margin, tolerance);
    }
  }

  private double judgeShuffled(Outputs outputs, Sample total, int response, Evidence evidence) {
    double tolerance = shortlist.tolerance(response);
    double largest = 0;
    for (Extremes pair : shuffled) {
      Sample change = change(outputs, pair, response);
      Sample excess = change.times(Math.signum(change.mean())).minus(total);
      double margin = excess.margin(evidence.level(2 * shuffled.size() * shortlist.responses()));
      largest = Math.max(largest, Math.abs(change.mean()));
      if (excess.mean() - margin > tolerance) {
        evidence.judge(
            Assumption.SIGNS,
            Standing.FAILS,
            "Effects on "
                + shortlist.response(response)
                + " cancel among the discarded factors. Mark doubtful signs with ? and run the study again.");
      } else {
        evidence.pass(Assumption.SIGNS, margin, tolerance);
      }
    }
    return largest;
  }

  /**
   * Small effects bring small curvatures, which add up too; half of their total is allowed for
   * that.
   */
  private double judgeCurvature(Outputs outputs, Sample total, int response, Evidence evidence) {
    double tolerance = shortlist.tolerance(response);
    double largest = 0;
    for (Extremes pair : corners().toList()) {
      Sample curvature = mean(outputs, pair, response).minus(mean(outputs, centre, response));
      double margin =
          curvature.margin(
              evidence.level(2 * (together.size() + shuffled.size()) * shortlist.responses()));
      largest = Math.max(largest, Math.abs(curvature.mean()));
      if (Math.abs(curvature.mean()) - margin > tolerance + Math.max(0, total.mean()) / 2) {
        evidence.judge(
            Assumption.HEREDITY,
            Standing.FAILS,
            "Some discarded factors change "
                + shortlist.response(response)
                + " through curvature or interaction, which a screening cannot see. Try narrower or shifted levels.");
      } else {
        evidence.pass(Assumption.HEREDITY, margin, tolerance);
      }
    }
    return largest;
  }

  private Sample change(Outputs outputs, Extremes pair, int response) {
    return outputs
        .at(design, pair.high(), response)
        .minus(outputs.at(design, pair.low(), response));
  }

  private Sample mean(Outputs outputs, Extremes pair, int response) {
    return outputs
        .at(design, pair.high(), response)
        .plus(outputs.at(design, pair.low(), response))
        .times(0.5);
  }
}
