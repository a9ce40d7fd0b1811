// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.study.Session;
import org.shortlist.text.internal.Page;

class ComparisonTest {
  private static final String TABLE = "name,low,high\na,0,3\nb,0,9\nc,0,5\nd,0,0.5\n";

  private final SumModel model = new SumModel();
  @TempDir Path folder;

  private Session screened(String name, String keys, String table) throws Exception {
    return model.screened(SumModel.write(folder, name, keys, table));
  }

  private static List<Page.Grid> grids(Page page) {
    return page.blocks().stream()
        .filter(Page.Grid.class::isInstance)
        .map(Page.Grid.class::cast)
        .toList();
  }

  @Test
  void setsShortlistsSideBySide() throws Exception {
    Session other = screened("new", "", "name,low,high\nd,0,4\nb,0,9.0\nc,2,2\n");
    Page page = Comparison.of(List.of(screened("old", "", TABLE), other));
    assertEquals(
        new Page.Grid(
            List.of("Factor", "old", "new"),
            List.of(
                List.of("b", "+9", "+9"),
                List.of("c", "+5", "n/a"),
                List.of("d", "unimportant", "+4"),
                List.of("a", "+3", "n/a"))),
        grids(page).get(1));
    assertTrue(page.toString().contains("like for like: d."), page.toString());
    assertFalse(page.toString().contains("thresholds differ"));
  }

  @Test
  void saysWhichStudiesAreUnfinishedOrNotRun() throws Exception {
    Session fresh = model.session(SumModel.write(folder, "fresh", "", TABLE));
    Page page =
        Comparison.of(
            List.of(screened("done", "", TABLE), screened("half", "max_runs = 2", TABLE), fresh));
    assertEquals(List.of("b", "+9", "undecided", "not run"), grids(page).get(1).rows().get(0));
    assertTrue(page.toString().contains("half is unfinished, with 4 factors undecided"));
    assertTrue(page.toString().contains("fresh has not been run"));
  }

  @Test
  void pointsOutOtherThresholdsAndResponses() throws Exception {
    Path strict = SumModel.write(folder, "strict", "", TABLE);
    Files.writeString(
        strict,
        Files.readString(strict)
            .replace("below = 1", "below = 4\n[[response]]\nname = \"z\"\nignore_below = 6"));
    Page page = Comparison.of(List.of(screened("usual", "", TABLE), model.screened(strict)));
    assertTrue(page.toString().contains("strict ignores 4 and must find 8"), page.toString());
    assertEquals(List.of(List.of("b", "n/a", "+9")), grids(page).get(2).rows());
  }

  @Test
  void tellsStudiesOfOneNameApart() throws Exception {
    Session north = model.screened(SumModel.write(folder.resolve("north"), "s", "", TABLE));
    Session south = model.screened(SumModel.write(folder.resolve("south"), "s", "", TABLE));
    assertEquals(
        List.of("Factor", "north/s", "south/s"),
        grids(Comparison.of(List.of(north, south))).get(1).header());
    assertEquals(
        List.of("Factor", "s (1)", "s (2)"),
        grids(Comparison.of(List.of(north, north))).get(1).header());
  }
}
