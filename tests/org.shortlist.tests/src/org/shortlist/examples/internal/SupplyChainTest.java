// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Response;
import org.shortlist.engine.Sign;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.study.Session;
import org.shortlist.study.SessionOptions;
import org.shortlist.study.Studies;
import org.shortlist.study.Study;
import org.shortlist.testing.Checkout;

class SupplyChainTest {
  private static final String OLD = "supply-chain/old.study";

  @Test
  void shortlistAgreesWithOneFactorAtATime(@TempDir Path out) throws Exception {
    Session session =
        Studies.open(
            ExampleModel.file(OLD),
            Studies.connectorsOnClassPath(),
            SessionOptions.DEFAULT.withOutputFolder(out));
    Snapshot result = session.run().snapshot();
    assertTrue(result.finished());
    Response cost = result.problem().responses().get(0);
    ExampleModel model = new ExampleModel(session.study(), Map.of());
    int clearlyLarge = 0;
    int clearlySmall = 0;
    for (Finding finding : result.findings()) {
      Factor factor = finding.factor();
      SummaryStatistics effect = measure(model, factor, cost);
      double size = factor.sign() == Sign.MINUS ? -effect.getMean() : effect.getMean();
      double margin = 2 * ExampleModel.standardError(effect);
      String what = factor.name() + " has the effect " + effect.getMean() + " +- " + margin;
      assertTrue(size + 2 * margin > -0.02 * cost.ignoreBelow(), "Wrong sign: " + what);
      if (size - margin > cost.mustFind()) {
        clearlyLarge++;
        assertEquals(Verdict.IMPORTANT, finding.verdict(), what);
      } else if (size + margin < cost.ignoreBelow()) {
        clearlySmall++;
        assertEquals(Verdict.UNIMPORTANT, finding.verdict(), what);
      }
    }
    assertTrue(clearlyLarge >= 8, "Only " + clearlyLarge + " factors are clearly large");
    assertTrue(clearlySmall >= 80, "Only " + clearlySmall + " factors are clearly small");
  }

  /** These two had the same sign in every pair, so the runs show only their sum. */
  @Test
  void certifiedGivesNoEstimateForFactorsThatItNeverSeparated(@TempDir Path folder)
      throws Exception {
    Checkout.copy("examples/supply-chain", folder);
    Path study = folder.resolve("old.study");
    Files.writeString(study, Files.readString(study).replace("format = 2", "format = 1"));
    Snapshot result =
        Studies.open(study, Studies.connectorsOnClassPath(), SessionOptions.DEFAULT)
            .run()
            .snapshot();
    assertEquals(124, result.runs());
    List<String> estimated =
        result.findings().stream()
            .filter(finding -> finding.effects().get(0).isEstimated())
            .map(finding -> finding.factor().name())
            .toList();
    assertEquals(11, estimated.size(), estimated.toString());
    assertFalse(estimated.contains("vision_test_yield") || estimated.contains("heat_test_yield"));
  }

  /** Replicates further where the effect is large enough to come near a threshold. */
  private static SummaryStatistics measure(ExampleModel model, Factor factor, Response cost)
      throws Exception {
    SummaryStatistics effect = new SummaryStatistics();
    while (effect.getN() < 3
        || (effect.getN() < 12
            && Math.abs(effect.getMean()) + 3 * effect.getStandardDeviation()
                > cost.ignoreBelow())) {
      model.replicate(factor, effect);
    }
    return effect;
  }

  @Test
  void commonRandomNumbersRemoveMostOfTheNoise() throws Exception {
    Study study = ExampleModel.study(OLD);
    ExampleModel model = new ExampleModel(study, Map.of());
    Factor transport =
        study.problem().factors().stream()
            .filter(factor -> factor.name().equals("assembly_transport"))
            .findFirst()
            .orElseThrow();
    SummaryStatistics effect = new SummaryStatistics();
    SummaryStatistics cost = new SummaryStatistics();
    for (int seed = 1; seed <= 15; seed++) {
      model.replicate(transport, effect);
      cost.addValue(model.corner(true, seed));
    }
    assertTrue(cost.getStandardDeviation() > 500, "The noise must be real: " + cost);
    assertTrue(effect.getStandardDeviation() < cost.getStandardDeviation() / 3, effect.toString());
  }

  @ParameterizedTest
  @CsvSource({"old, 92", "current, 78", "next, 49"})
  void variantsShareTheirRowsAndDifferInDummies(String name, long live) throws Exception {
    Study study = ExampleModel.study("supply-chain/" + name + ".study");
    List<Factor> factors = study.problem().factors();
    assertEquals(List.of(), study.warnings());
    assertEquals(live, factors.stream().filter(factor -> !factor.isDummy()).count());
    assertEquals(
        ExampleModel.study(OLD).problem().factors().stream().map(Factor::name).toList(),
        factors.stream().map(Factor::name).toList());
  }
}
