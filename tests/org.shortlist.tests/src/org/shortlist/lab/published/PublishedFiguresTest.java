// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.published;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shortlist.lab.Mean;

/** A quick, seeded part of {@code lab published}. Few studies, so their errors are allowed for. */
class PublishedFiguresTest {
  private static void assertAgree(List<Figure> figures) {
    assertFalse(figures.isEmpty());
    figures.forEach(figure -> assertTrue(figure.agrees(3), figure.toString()));
  }

  @Test
  void sbGivesEveryFigureOf1997() {
    assertAgree(Bettonvil1997.figures(50, 1));
  }

  @Test
  void replicatedSbGivesTable1Of2003() {
    assertAgree(Kleijnen2003.figures());
  }

  @Test
  void chengTakesTheRunsOfASeparateImplementation() {
    assertAgree(Cheng1997.figures(300, 1));
  }

  @Test
  void theTriangleGivesTable1Of2010() {
    assertAgree(Wan2010.table1());
  }

  @Test
  void csbXKeepsItsRatesUnderInteractionsAndCsbLosesThem() {
    List<Figure> table = Wan2010.table2(60, 1);
    assertAgree(List.of(chances(table, "case 2, csb-x:"), chances(table, "case 3, csb-x:")));
    assertTrue(chances(table, "case 2, csb:").ours()[9].value() > 0.15, "false positives");
    assertTrue(chances(table, "case 3, csb:").ours()[9].value() < 0.8, "power");
  }

  private static Figure chances(List<Figure> table, String label) {
    return table.stream().filter(row -> row.label().contains(label)).findFirst().orElseThrow();
  }

  @Test
  void csbXTakesTheRunsOfTable4() {
    assertAgree(Wan2010.table4(15, 1));
  }

  @Test
  void msbSharesItsRunsBetweenResponses() {
    Shi2014.Comparison spread = Shi2014.compare(4, 60, 1);
    Shi2014.Comparison clustered = Shi2014.compare(11, 60, 1);
    for (Mean share :
        List.of(spread.runsOverCsbX(), spread.runsOverMsb(), clustered.runsOverCsbX())) {
      assertTrue(share.value() <= 0.6, share.toString());
    }
  }
}
