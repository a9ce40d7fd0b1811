// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shortlist.analysis.internal.Assumption.Standing;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Scenario;
import org.shortlist.engine.Sign;
import org.shortlist.engine.Verdict;
import org.shortlist.text.internal.Figures;
import org.shortlist.text.internal.Noun;

/**
 * Measures the shortlist again in a resolution IV design with the other factors held fixed, as
 * Bettonvil and Kleijnen (1997, section 3) do.
 */
final class ConfirmationStage implements ValidationStage {
  private final Shortlist shortlist;
  private final Fraction fraction;
  private final List<Scenario> scenarios;
  private final DesignOutputs.Design design;

  ConfirmationStage(Shortlist shortlist, int firstReplication, int replications) {
    this.shortlist = shortlist;
    this.fraction = Fraction.ofResolutionIv(shortlist.kept().size());
    this.scenarios =
        IntStream.range(0, fraction.rows())
            .mapToObj(row -> shortlist.scenario(shortlist.kept(), i -> fraction.level(row, i)))
            .toList();
    this.design = new DesignOutputs.Design(scenarios, firstReplication, replications);
  }

  @Override
  public List<DesignOutputs.Design> designs() {
    return List.of(design);
  }

  @Override
  public Assumption subject() {
    return Assumption.SHORTLIST;
  }

  @Override
  public void judge(DesignOutputs outputs, Evidence evidence) {
    List<List<String>> table = new ArrayList<>();
    for (int r = 0; r < shortlist.responses(); r++) {
      for (int i = 0; i < shortlist.kept().size(); i++) {
        Finding finding = shortlist.snapshot().findings().get(shortlist.kept().get(i));
        if (finding.verdicts().get(r) == Verdict.IMPORTANT) {
          Replicates effect = effect(outputs, i, r);
          judge(finding, r, effect, evidence);
          table.add(
              List.of(
                  finding.factor().name(),
                  shortlist.response(r),
                  Figures.signed(finding.effects().get(r).estimate()),
                  Figures.signed(effect.mean()),
                  Figures.number(effect.standardError())));
        }
      }
    }
    if (table.isEmpty()) {
      evidence.judge(
          Assumption.SHORTLIST,
          Standing.UNTESTED,
          AnalysisMessages.get("confirmationStage.emptyShortlist"));
      return;
    }
    evidence
        .details()
        .heading(
            AnalysisMessages.get(
                "confirmationStage.heading", Noun.SCENARIO.count(scenarios.size())));
    evidence
        .details()
        .grid(
            List.of(
                AnalysisMessages.get("column.factor"),
                AnalysisMessages.get("column.response"),
                AnalysisMessages.get("column.screening"),
                AnalysisMessages.get("column.confirmation"),
                AnalysisMessages.get("column.standardError")),
            table);
  }

  private Replicates effect(DesignOutputs outputs, int factor, int response) {
    return IntStream.range(0, scenarios.size())
        .mapToObj(
            row ->
                outputs
                    .at(design, scenarios.get(row), response)
                    .times(2.0 * fraction.level(row, factor) / scenarios.size()))
        .reduce(Replicates::plus)
        .orElseThrow();
  }

  private void judge(Finding finding, int response, Replicates effect, Evidence evidence) {
    double margin =
        effect.margin(evidence.level(2 * shortlist.kept().size() * shortlist.responses()));
    double ignoreBelow = shortlist.ignoreBelow(response);
    double atMost =
        effect.mean() * Math.signum(finding.effects().get(response).estimate()) + margin;
    String name = finding.factor().name();
    String quantity = shortlist.quantity(response);
    String change = Figures.signed(effect.mean());
    if (atMost < ignoreBelow) {
      evidence.judge(
          Assumption.SHORTLIST,
          atMost < ignoreBelow / 2 ? Standing.FAILS : Standing.DOUBTFUL,
          AnalysisMessages.get("confirmationStage.notConfirmed", name, quantity, change));
    } else {
      evidence.pass(
          Assumption.SHORTLIST,
          margin,
          Math.max(shortlist.tolerance(response), Math.abs(effect.mean()) / 2));
    }
    Sign sign = finding.factor().sign(shortlist.response(response));
    if (shortlist.restsOnSigns() && sign != Sign.UNKNOWN) {
      boolean opposite =
          (sign == Sign.PLUS ? effect.mean() : -effect.mean()) + margin < -ignoreBelow;
      evidence.judge(
          Assumption.SIGNS,
          opposite ? Standing.FAILS : Standing.HOLDS,
          opposite
              ? AnalysisMessages.get("confirmationStage.againstSign", name, quantity, change)
              : "");
    }
  }
}
