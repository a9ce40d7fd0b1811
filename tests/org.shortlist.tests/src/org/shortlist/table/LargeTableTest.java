// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shortlist.testing.Jvm;

/** A factor table within the limits, in a heap that is too small for it. */
class LargeTableTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "1000, 20000, Reading the file needs",
    "100000, 50, Reading the file needs",
    "70000, 0, 'Screening 70,000 factors needs'"
  })
  void isRefusedBeforeMemoryRunsOut(int rows, int description, String words) throws Exception {
    StringBuilder text = new StringBuilder("name,low,high,description\n");
    for (int i = 0; i < rows; i++) {
      text.append("x" + i + ",0,1," + (description == 0 ? "" : i + "d".repeat(description)) + "\n");
    }
    Path table = Files.writeString(folder.resolve("factors.csv"), text);
    Path study =
        Files.writeString(
            folder.resolve("s.study"),
            """
            format = 2
            factors = "factors.csv"
            response = [{ name = "y" }]
            model.connector = "batch"
            """);
    List<String> command = new ArrayList<>(Jvm.command("-Xmx32m", Jvm.SHORTLIST));
    command.addAll(List.of("run", study.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(2, process.waitFor(), output);
    assertTrue(
        output.contains(table + ":") && output.contains(words) && output.contains("-Xmx"), output);
  }
}
