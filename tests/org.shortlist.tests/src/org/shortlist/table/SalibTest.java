// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shortlist.engine.InputException;
import org.shortlist.study.internal.read.FactorImport;

class SalibTest {
  @TempDir Path folder;

  private Salib.Parameters read(String text) throws Exception {
    return Salib.read(Files.writeString(folder.resolve("params.txt"), text));
  }

  @Test
  void readsEverySeparatorAndSaysWhatItAssumed() throws Exception {
    Salib.Parameters parameters =
        read(
            "# name lower upper\nx1  0 1\n\nx 2,-3.5, 2e1,g\nx3\t10\t1.5\tNA\tnorm\nx4,1,2,,logunif\n");
    assertEquals(
        List.of(
            List.of("x1", "0.0", "1.0", "", "", ""),
            List.of("x 2", "-3.5", "20.0", "", "g", ""),
            List.of("x3", "7.0", "13.0", "", "", ""),
            List.of("x4", "1.0", "2.0", "", "", "log")),
        parameters.rows());
    assertTrue(parameters.notes().get(0).contains("no signs"));
    assertTrue(parameters.notes().get(1).startsWith("x3 is norm"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          depth 1,0,1.0,layer 1      | depth 1, 0.0, 1.0, , layer 1 | no signs
          "a, b" 0 1 "top layer"     | a, b, 0.0, 1.0, , top layer  | no signs
          a;0;1;;                    | `a, 0.0, 1.0, , `            | no signs
          a,\t0,\t1,\tg           | a, 0.0, 1.0, , g             | no signs
          a\t\t0\t1\t\tg\tunif | a, 0.0, 1.0, , g             | no signs
          a\t5\t1\t\tnorm        | `a, 3.0, 7.0, , `            | a is norm
          k1 500 800 # mA, per cm    | `k1, 500.0, 800.0, , `       | as a comment
          tank #1,0,1,g,#mA          | tank #1, 0.0, 1.0, , g       | as a comment
          b 3 0.5 h triang           | b, 0.0, 3.0, , h             | from 0 to its first number
          b 3 4 norm                 | b, 3.0, 4.0, , norm          | put NA before it
          """)
  void readsLineAsItsAuthorMeant(String line, String row, String note) throws Exception {
    Salib.Parameters parameters = read(line.translateEscapes());
    assertEquals(row, String.join(", ", parameters.rows().get(0)));
    assertTrue(parameters.notes().toString().contains(note), parameters.notes()::toString);
  }

  @Test
  void faultsOfTheFactorsAreAtTheFilesOwnLines() throws Exception {
    Path file = Files.writeString(folder.resolve("p.txt"), "# k\n\nb 0 1\nc 0 1\nb 0 2\n");
    String message = assertThrows(InputException.class, () -> FactorImport.read(file)).getMessage();
    assertTrue(message.contains("p.txt:5:") && message.contains("on line 3"), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x 1,5 2,5|has a comma",
        "x 1|3 to 5 fields",
        "x 1 5 NA triang|no bounds",
        "x;0,5;1,5|has a comma",
        "name low high|not a number"
      })
  void namesTheLineOfFaults(String line, String expected) {
    String message = assertThrows(InputException.class, () -> read("a 0 1\n" + line)).getMessage();
    assertTrue(message.contains("params.txt:2:") && message.contains(expected), message);
  }
}
