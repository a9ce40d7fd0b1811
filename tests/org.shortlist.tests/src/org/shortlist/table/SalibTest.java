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
      value = {
        "x 1,5 2,5|has a comma",
        "x 1|3 to 5 fields",
        "x 1 0.5 NA triang|no bounds",
        "name low high|not a number"
      })
  void namesTheLineOfFaults(String line, String expected) {
    String message = assertThrows(InputException.class, () -> read("a 0 1\n" + line)).getMessage();
    assertTrue(message.contains("params.txt:2:") && message.contains(expected), message);
  }
}
