// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shortlist.analysis.internal.Assumption.Standing;
import org.shortlist.text.internal.Figures;

/**
 * Switches all discarded factors together with the shortlist at its centre, as Kleijnen, Bettonvil
 * and Persson (2003, section 3.3) do. Their t statistic is shown as they define it. It tests that
 * the total is zero, which a sound shortlist does not promise, so only a total against the signs
 * counts for a verdict.
 */
final class SwitchStage implements ValidationStage {
  private final Shortlist shortlist;
  private final KnownEffects known;
  private final List<Extremes> pairs;
  private final DesignOutputs.Design design;

  SwitchStage(Shortlist shortlist, KnownEffects known, int firstReplication, int replications) {
    this.shortlist = shortlist;
    this.known = known;
    List<Integer> rows = shortlist.discarded();
    this.pairs =
        IntStream.range(0, shortlist.responses())
            .mapToObj(
                r ->
                    new Extremes(
                        shortlist.scenario(rows, i -> -direction(rows.get(i), r)),
                        shortlist.scenario(rows, i -> direction(rows.get(i), r))))
            .toList();
    this.design =
        new DesignOutputs.Design(
            pairs.stream().flatMap(pair -> Stream.of(pair.low(), pair.high())).toList(),
            firstReplication,
            replications);
  }

  /** A factor without a sign goes the way of its estimate. */
  private int direction(int row, int response) {
    if (known.hasSign(row, response)) {
      return Extremes.direction(shortlist.problem(), row, response);
    }
    return known.effect(response, row) < 0 ? -1 : 1;
  }

  @Override
  public List<DesignOutputs.Design> designs() {
    return List.of(design);
  }

  @Override
  public Assumption subject() {
    return Assumption.SIGNS;
  }

  @Override
  public void judge(DesignOutputs outputs, Evidence evidence) {
    List<List<String>> table = new ArrayList<>();
    for (int r = 0; r < shortlist.responses(); r++) {
      int response = r;
      Extremes pair = pairs.get(r);
      Replicates total =
          outputs.at(design, pair.high(), r).minus(outputs.at(design, pair.low(), r));
      if (shortlist.discarded().stream().allMatch(row -> known.hasSign(row, response))
          && total.mean() + total.margin(evidence.level(shortlist.responses()))
              < -shortlist.tolerance(r)) {
        evidence.judge(
            Assumption.SIGNS,
            Standing.FAILS,
            AnalysisMessages.get(
                "switchStage.againstSigns", shortlist.quantity(r), Figures.signed(total.mean())));
      }
      table.add(
          List.of(
              shortlist.quantity(r),
              Figures.signed(total.mean()),
              Figures.number(total.standardError()),
              total.standardError() > 0 ? Figures.number(total.mean() / total.standardError()) : "",
              Figures.signed(2 * known.forecast(r, shortlist.discarded(), pair.high()::coded))));
    }
    evidence.details().heading(AnalysisMessages.get("switchStage.heading"));
    evidence
        .details()
        .grid(
            List.of(
                AnalysisMessages.get("column.response"),
                AnalysisMessages.get("column.change"),
                AnalysisMessages.get("column.standardError"),
                "t",
                AnalysisMessages.get("column.knownEffects")),
            table);
  }
}
