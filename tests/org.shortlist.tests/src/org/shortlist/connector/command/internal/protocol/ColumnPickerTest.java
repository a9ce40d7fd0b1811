// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.table.Tables;

/** Columns of the tables that models print. In the outputs here, ¶ ends a line and → is a tab. */
class ColumnPickerTest {
  @TempDir private Path folder;

  private static String printed(String output) {
    return output.replace('¶', '\n').replace('→', '\t') + "\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y         ¦ last ¦ 10   ¦ t  name   y     z¶1         10.0  3.0
          y         ¦ last ¦ 10   ¦ Time (s)   y      z¶1          10.0   3.0
          y         ¦ last ¦ 10   ¦ Time (s) y z¶1 10.0 3.0
          y         ¦ last ¦ 10   ¦ t [s] y [kg m] z [m]¶1 10.0 3.0
          y         ¦ last ¦ 10   ¦ mean wait  y  z¶1 10.0 3.0
          y         ¦ last ¦ 10   ¦ t  max y  y¶1  99     10
          y         ¦ last ¦ 4    ¦ t  town      x   y   z¶1  New York  3   4
          y         ¦ last ¦ 2    ¦ #  t  y  z¶1  2  3
          y         ¦ last ¦ 4    ¦ town x y¶New York 3 4
          y         ¦ last ¦ 4    ¦ when                 y  z¶2030-01-31 12:00:00  4  5
          y         ¦ sum  ¦ 12   ¦ `   y  mean wait¶0  5          6¶1  7          8`
          mean wait ¦ last ¦ 2    ¦ t mean wait z¶1 2 3
          y         ¦ last ¦ 10   ¦ "t" "y"¶1 10
          y         ¦ last ¦ 10   ¦ "t s" "y" "z"¶"1" 1 10 3
          y         ¦ last ¦ 2    ¦ t→→y→z¶1→2→3
          y         ¦ last ¦ 2    ¦ t→y→z¶1 2 3
          t         ¦ last ¦ 1    ¦ # t,y¶1,2
          y         ¦ last ¦ 10   ¦ t,Y,y¶1,3,10
          Y         ¦ last ¦ 3    ¦ t y Y¶1 10 3
          y         ¦ last ¦ 3    ¦ "a,b","y (m)"¶1,3
          Maß       ¦ last ¦ 3    ¦ T,MASS¶1,3
          mean wait ¦ sum  ¦ -20  ¦ `      town mean wait      y¶1 New York      2.25    3.0¶2      Ulm    -22.25 4000.5`
          y         ¦ sum  ¦ 7.5  ¦ `     town mean wait   y¶ New York      2.25 3.0¶      Ulm    -22.25 4.5`
          t value   ¦ last ¦ -2.6 ¦ `    Estimate Std. Error t value      p¶one -17.5791     6.7584    -2.6 0.0123 *`
          y         ¦ sum  ¦ 10   ¦ Test of y¶¶Data rows 170¶-----¶t  y  z¶1  4  0¶2  6  0¶¶Total time = 3¶Pages = 2¶¶Done.
          y         ¦ sum  ¦ 10   ¦ Results for y¶town y 2030¶Ulm 4 1¶Bern 6 1
          v(1,2)    ¦ last ¦ 3    ¦ time v(1,2)¶1 3
          y         ¦ mean ¦ 5    ¦ t,y¶s,kW¶1,4¶2,6
          y         ¦ mean ¦ 5    ¦ t  y¶1/s  [-]¶-----¶1  4¶2  6
          y         ¦ sum  ¦ 10   ¦ | t | y |¶|---|---|¶| 1 | 4 |¶| 2 | 6 |¶+---+---+
          y         ¦ sum  ¦ 10   ¦ Results for y¶t,y¶1,4¶# restart, at 2, step 9¶2,6
          y         ¦ sum  ¦ 10   ¦ y = 3¶Results for y¶¶t  y  z¶1  4  0¶2  6  0
          y         ¦ sum  ¦ 10   ¦ Solving for x, y¶t y¶1 4¶2 6
          y         ¦ sum  ¦ 10   ¦ t y¶1 4¶t y¶# 7 8¶2 6
          y         ¦ sum  ¦ 10   ¦ t y¶1 4¶¶y t¶6 2
          2031      ¦ sum  ¦ 10   ¦ town 2030 2031¶Ulm 1 4¶Bern 2 6
          y         ¦ last ¦ 1.25 ¦ t    y¶0,5  1,250
          y         ¦ sum  ¦ 10   ¦ t,note,y¶1,"two¶lines",4¶2,,6
          """)
  void columnIsReadWithoutDoubt(String column, String take, double expected, String output)
      throws Exception {
    PickedOutput picked = new PickedOutput(folder, "column", column, "take", take);
    assertEquals(expected, picked.of(printed(output)));
    assertEquals(List.of(), picked.context.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          sum  ¦ 10 ¦ t,y¶1,4¶2,6¶Total,10           ¦ The row Total in stdout is no row of data
          mean ¦ 5  ¦ part  y¶a     4¶b     6¶SUM:  10 ¦ The row SUM: in stdout is no row of data
          sum  ¦ 10 ¦ t,y¶1,4¶2,6¶,10                ¦ A row of totals
          sum  ¦ 10 ¦ t   y¶1   4¶2   6¶    10       ¦ A row of totals
          last ¦ 10 ¦ t,y¶1,4¶2,6¶Total,10           ¦ is the last, so y is read from it
          last ¦ 6  ¦ t y¶1 4¶2 6¶Elapsed 3.2        ¦ The row Elapsed
          last ¦ 6  ¦ t y¶1 4¶2 6¶Done in 3.2 s      ¦ "Done in N s"
          sum  ¦ 10 ¦ t y¶1 4¶step was halved¶2 6    ¦ "step was halved"
          last ¦ 6  ¦ t y¶1 4¶2 6¶¶t z¶1 99          ¦ "t z"
          last ¦ 6  ¦ t,y¶1,4¶2,6¶¶t,z¶1,99          ¦ "t,z"
          last ¦ 6  ¦ # t y¶2 6¶¶# t z¶1 99          ¦ "# t z"
          mean ¦ 5  ¦ t,y¶1,4¶,¶2,6                  ¦ The line ","
          last ¦ 6  ¦ part y¶a 4¶b 6¶Seconds: 3      ¦ The row Seconds:
          last ¦ 6  ¦ part y¶a 4¶b 6¶¶Took 3 s       ¦ "Took N s"
          mean ¦ 5  ¦ t,y¶s,1¶1,4¶2,6                ¦ The row s
          """)
  void lineThatIsNoDataIsReported(String take, double expected, String output, String warning)
      throws Exception {
    PickedOutput picked = new PickedOutput(folder, "column", "y", "take", take);
    assertEquals(expected, picked.of(printed(output)));
    assertTrue(
        picked.context.warnings().toString().contains(warning),
        picked.context.warnings()::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          last ¦ t name y z¶1 10.0 3.0         ¦ does not fit the headings
          last ¦ mean wait y z¶100.0 1.0 3     ¦ does not fit the headings
          last ¦ t  max y  z¶1  2  3           ¦ does not fit the headings
          last ¦ t   y   z¶1   2   3¶2       4 ¦ The value is empty
          last ¦ t  x    y    z¶1  1.25-2.50  3 ¦ line 2
          last ¦ t y¶1 4¶t z¶1 99              ¦ does not fit the headings
          last ¦ y¶3¶""                        ¦ The value is empty
          last ¦ t,y¶1,3¶,                     ¦ The value is empty
          last ¦ t→y¶1→3¶→                     ¦ The value is empty
          last ¦ y¶3¶diverged                  ¦ "diverged" is not a number
          last ¦ t y¶1 3¶2 --                  ¦ "--" is not a number
          last ¦ y t¶3 1¶failed 2              ¦ "failed" is not a number
          last ¦ part y¶a 3¶b                  ¦ line 3
          mean ¦ part,y¶a,NaN¶b,3              ¦ not a finite number
          mean ¦ part,y¶a,¶b,3                 ¦ The value is empty
          last ¦ t,y,y¶1,2,3                   ¦ Two columns
          last ¦ t y y¶1 2 3                   ¦ Two columns
          last ¦ t y¶1 1,500                   ¦ ambiguous
          last ¦ t;y¶1;1.500                   ¦ ambiguous
          last ¦ log¶t,y¶1,2,5                 ¦ (stdout, line 3)
          last ¦ t,yield¶1,2                   ¦ has no column y. It starts with t,yield
          """)
  void doubtfulCellFailsTheRun(String take, String output, String words) {
    new PickedOutput(folder, "column", "y", "take", take).refuses(printed(output), words);
  }

  @Test
  void rowIsChosenByItsLabel() throws Exception {
    PickedOutput picked = new PickedOutput(folder, "column", "y", "row", "total");
    assertEquals(10, picked.of(printed("t  y¶1  4¶Total: 10¶2  6")));
    assertEquals(List.of(), picked.context.warnings());
    picked.refuses(printed("part,y¶a,4¶b,6"), "has no row total, only a, b");
    PickedOutput twoWords = new PickedOutput(folder, "column", "y", "row", "New York");
    assertEquals(4, twoWords.of(printed("town      y¶New York  4¶New Ulm   6")));
  }

  @Test
  void tableMayFollowLongLogOrStandInWorkbook() throws Exception {
    assertEquals(
        4, new PickedOutput(folder, "column", "y").of("say \"go, on\n".repeat(500) + "t,y\n1,4\n"));
    Tables.write(
        folder.resolve("o.xlsx"),
        List.of("t", "y"),
        List.of(List.of("s", "kW"), List.of("1", "4.125"), List.of("Total", "4.125")));
    assertEquals(
        4.125, new PickedOutput(folder, "column", "y", "take", "sum", "from", "o.xlsx").of(""));
  }

  /** Padded tables with blank cells and headings of several words: the right cell, or none. */
  @Test
  void neighbouringCellIsNeverRead() throws Exception {
    Random random = new Random(1);
    List<String> headings =
        List.of("t", "Time (s)", "mean wait", "flow [m3/s]", "z", "No. of jobs");
    PickedOutput picked = new PickedOutput(folder, "column", "y");
    int read = 0;
    int tables = 3000;
    for (int i = 0; i < tables; i++) {
      int columns = 2 + random.nextInt(4);
      int wanted = random.nextInt(columns);
      String layout = random.nextBoolean() ? "%-14s" : "%14s";
      List<String> head = new ArrayList<>();
      List<String> row = new ArrayList<>();
      for (int c = 0; c < columns; c++) {
        String other =
            random.nextInt(4) == 0
                ? ""
                : String.format(
                    Locale.ROOT, "%." + random.nextInt(5) + "f", -1 - 999 * random.nextDouble());
        head.add(
            layout.formatted(c == wanted ? "y" : headings.get(random.nextInt(headings.size()))));
        row.add(layout.formatted(c == wanted ? "7.5" : other));
      }
      String output = String.join("", head) + "\n" + String.join("", row) + "\n";
      try {
        assertEquals(7.5, picked.of(output), output);
        read++;
      } catch (ModelException e) {
        assertTrue(e.getMessage().contains("does not fit"), output + e.getMessage());
      }
    }
    assertTrue(read > 0.9 * tables, "Read only " + read);
  }
}
