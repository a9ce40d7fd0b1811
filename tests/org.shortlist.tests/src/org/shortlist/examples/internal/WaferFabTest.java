// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.shortlist.engine.Factor;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.study.Study;

class WaferFabTest {
  private static final String FAB = "wafer-fab/fab.study";

  /** The CSB-X column of Table 7 in Wan, Ankenman and Nelson (2010): half of each effect. */
  private static final double[] PUBLISHED = {
    -0.00527, -1.269, -2.006, -0.162, -2.772, -2.784, -0.239, -0.295, -1.404, -0.291,
    -0.281, -0.846, -0.838, -1.676, -1.638, -3.169, -0.840, -1.00, -0.569, -2.476
  };

  @Test
  void withoutTheCassetteLimitItsEffectsAreThePublishedOnes() throws Exception {
    Study study = ExampleModel.study(FAB);
    ExampleModel model = new ExampleModel(study, Map.of("cassette_limit", 10_000L, "days", 30L));
    List<Factor> factors = study.problem().factors();
    assertEquals(PUBLISHED.length, factors.size());
    for (int i = 0; i < PUBLISHED.length; i++) {
      SummaryStatistics effect = new SummaryStatistics();
      while (effect.getN() < 3) {
        model.replicate(factors.get(i), effect);
      }
      // An hour is half of the effect that the study may ignore.
      assertEquals(2 * PUBLISHED[i], effect.getMean(), 1, factors.get(i).name());
    }
  }

  @Test
  void failsRatherThanInventACycleTime() throws Exception {
    ExampleModel model =
        new ExampleModel(ExampleModel.study(FAB), Map.of("warm_up_hours", 1L, "days", 1L));
    ModelException failure = assertThrows(ModelException.class, () -> model.corner(true, 1));
    assertTrue(failure.getMessage().contains("Raise days"), failure.getMessage());
  }
}
