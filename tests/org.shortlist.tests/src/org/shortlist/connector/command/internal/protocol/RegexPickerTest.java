// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A regular expression gives a whole number, or fails the run. */
class RegexPickerTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y.*(\\d+\\.\\d+)       ¦ y = 101.25           ¦ takes only 1.25 of 101.25
          y\\D*([\\d.]+)         ¦ y: -1.5              ¦ takes only 1.5 of -1.5
          y\\D*([\\d.]+)         ¦ y: −1.5              ¦ takes only 1.5 of −1.5
          y[-: ]+([\\d.]+)       ¦ y: -1.5              ¦ takes only 1.5 of -1.5
          ([\\d.]+) ms           ¦ took -2.5 ms         ¦ takes only 2.5 of -2.5
          ([\\d.]+) ms           ¦ took 2.5e-03 ms      ¦ takes only 03 of 2.5e-03
          (-?[\\d.]+) ms         ¦ took 2.5e-03 ms      ¦ takes only -03 of 2.5e-03
          ([\\d.]+) ms           ¦ took 2,5 ms          ¦ takes only 5 of 2,5
          ([\\d.]+) ms           ¦ took 1,234.5 ms      ¦ takes only 234.5 of 1,234.5
          y.*?(\\d+)$            ¦ y = 12.75            ¦ takes only 75 of 12.75
          y\\D*(\\d+)            ¦ y = .5               ¦ takes only 5 of .5
          y = (\\d+).*           ¦ y = 12.75 kg         ¦ takes only 12 of 12.75
          y = (\\d\\.\\d)        ¦ y = 1.25e3           ¦ takes only 1.2 of 1.25e3
          y = ([\\d.]+)          ¦ y = 1.#INF00         ¦ takes only 1. of 1.#INF00
          y = ([\\d.]+)          ¦ y = 1'234.5          ¦ takes only 1 of 1'234
          y = ([\\d.]+)          ¦ y = 1.234,5          ¦ takes only 1.234 of 1.234,5
          y = ([\\d.]+)          ¦ y = 2\\ny = -1.5     ¦ passes over -1.5
          y = (?<v>[-\\d.e]+)$   ¦ y = 2\\ny = NaN      ¦ not a finite number
          (?:y|z) = ([\\d.]+)    ¦ y = 2\\ny = *******  ¦ Fortran
          """)
  void partOfNumberIsRefused(String regex, String output, String words) {
    new PickedOutput(folder, "regex", regex).refuses(output.translateEscapes(), words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          range \\d+-(\\d+)      ¦ range 3-17           ¦ 17
          (?<=run-)(\\d+)        ¦ run-4                ¦ 4
          y-+(\\S+)              ¦ y-----5              ¦ 5
          y\\D*(\\d+)            ¦ y.......5            ¦ 5
          y =\\s*-?([\\d.]+)     ¦ y = -2.5             ¦ 2.5
          ^\\d+,(\\d+),          ¦ 1,5,7                ¦ 5
          .*,(\\S+)              ¦ 1,5,7                ¦ 7
          ([\\d.]+)$             ¦ 0.25,7               ¦ 7
          ^.{6}(.{6})            ¦ 12.34512.34612.347   ¦ 12.346
          (-[\\d.]+)$            ¦ 1.25-2.5             ¦ -2.5
          y = ([\\d.]+)ms        ¦ y = 2.5ms            ¦ 2.5
          y = (\\d+)             ¦ y = 25.              ¦ 25
          y[(=]+(\\d+)           ¦ y(3\\ny(info)        ¦ 3
          ^([\\d.]+)$            ¦ 3\\nnan              ¦ 3
          """)
  void numberBesideOthersIsRead(String regex, String output, double expected) throws Exception {
    assertEquals(expected, new PickedOutput(folder, "regex", regex).of(output.translateEscapes()));
  }

  @Test
  void nearestLinesAreFoundAnywhereInLongOutput() {
    String output = "Tot. cst is 3\nTotal costs: 12.5\n" + "step 1 done\n".repeat(100_000);
    String message =
        new PickedOutput(folder, "regex", "^Total\\s+cost\\s*=\\s*(\\S+)", "from", "out")
            .refuses(output, "Nothing in out matches");
    assertTrue(message.endsWith(":\n  Total costs: 12.5\n  Tot. cst is 3"), message);
  }
}
