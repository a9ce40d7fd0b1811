// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;

class LabTest {
  @Test
  void studyPrintsARowForEachMethod() {
    StringWriter out = new StringWriter();
    String line = "study --factors 200 --effect 1=5,51=5,101=5,151=5 --method csb-x --studies 5";
    assertEquals(0, Lab.run(new PrintWriter(out), line.split(" ")));
    assertTrue(out.toString().contains("| csb-x | 270.0 | 1.000 | 0.000 | 0.000 |"), out::toString);
  }

  @ParameterizedTest
  @CsvSource({
    "certified runs --studies 1 --method certified, Geometric mean",
    "certified errors --studies 1, | Skewed noise |",
    "certified random --studies 1 --problems 2, Mean and worst",
    "certified errors --studies 1 --method robust --settle, | Skewed noise |",
    "robust runs --studies 1, | Lifelike models |",
    "robust tune --steps 1, | tempering |",
    "published --paper kleijnen, | yes |"
  })
  void theManualsOtherCommandsPrintTheirTables(String line, String words) {
    StringWriter out = new StringWriter();
    assertEquals(0, Lab.run(new PrintWriter(out), line.split(" ")));
    assertTrue(out.toString().contains(words), out::toString);
  }

  @ParameterizedTest
  @EnumSource
  void noiseHasMeanZeroAndVarianceOne(Noise noise) {
    SplittableRandom random = new SplittableRandom(1);
    SummaryStatistics sample = new SummaryStatistics();
    for (int i = 0; i < 200_000; i++) {
      sample.addValue(noise.draw(random));
    }
    assertEquals(0, sample.getMean(), 0.01);
    assertEquals(1, sample.getVariance(), noise == Noise.HEAVY ? 0.15 : 0.03);
  }

  @Test
  void commonRandomNumbersSaveRuns() {
    Polynomial mean = Polynomial.sparse(16, 5, 3);
    MethodOptions options = MethodOptions.of(Method.CSB);
    Mean independent = Outcome.of(Case.of(Spread.normal(8), mean), options, 40, 1).runs();
    Mean common =
        Outcome.of(Case.of(new Spread(Noise.NORMAL, 8, 0, 0.9), mean), options, 40, 1).runs();
    assertTrue(common.value() < independent.value() / 3, common + " against " + independent);
  }
}
