// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.batch.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shortlist.connector.command.internal.launch.Programs;
import org.shortlist.testing.Checkout;
import org.shortlist.testing.Console;

/** Whole studies through the command line. */
class BatchStudyTest {
  private static final Path EXAMPLE = Checkout.ROOT.resolve("examples/batch");

  @TempDir Path folder;

  private Console run(Path study) {
    return Console.installed("run", study, "--out", folder.resolve("my results"), "--json");
  }

  @ParameterizedTest
  @CsvSource({
    "128, csv, false, 8",
    "128, csv, true, 8",
    "100, csv, false, 8",
    "16, xlsx, false, 5"
  })
  void sbNeedsAtMostOneRoundMoreThanTheLogarithm(int count, String format, boolean mirror, int most)
      throws Exception {
    writeFactors(count);
    Path study =
        Files.writeString(
            folder.resolve("a.study"),
            """
            format = 1
            factors = "factors.csv"
            [method]
            name = "sb"
            mirror = %s
            [[response]]
            name = "y"
            ignore_below = 1
            [model]
            connector = "batch"
            random = false
            format = "%s"
            """
                .formatted(mirror, format));
    List<String> important = List.of("x0", "x5", "x6", "x" + (count - 1));
    int rounds = 0;
    Console last = run(study);
    for (; last.status() == 3; last = run(study)) {
      assertTrue(last.err().contains("Fill in y"), last.err());
      assertTrue(++rounds <= most, "Round " + rounds);
      Clerk.fill(
          folder.resolve("my results/scenarios." + format),
          row ->
              ""
                  + IntStream.range(0, 4)
                      .map(i -> (9 - i) * Integer.parseInt(row.apply(important.get(i))))
                      .sum());
    }
    assertEquals(important, last.important());
  }

  @Test
  void robustLeavesOutARunThatFailedByHand() throws Exception {
    Path study = twentyFactors("random = false");
    int[] filled = {0};
    Console last = run(study);
    for (; last.status() == 3; last = run(study)) {
      Clerk.fill(
          folder.resolve("my results/scenarios.csv"),
          row -> ++filled[0] == 5 ? "failed" : "" + 9 * Integer.parseInt(row.apply("x3")));
    }
    assertEquals(List.of("x3"), last.important());
    assertTrue(
        last.json().get("warnings").toString().contains("Run 5 failed and was left out"),
        last.err());
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void rowThatTheToolFailedIsNotTakenForAnOldEntry() throws Exception {
    Files.writeString(folder.resolve("tool.sh"), "printf 'run,y\\n1,diverged\\n' >\"$1\"");
    Path study = twentyFactors("command = ['sh', '{study_dir}/tool.sh', '{results}']");
    assertEquals(1, run(study).status());
    Console again = run(study);
    assertEquals(1, again.status());
    assertFalse(again.err().contains("were not used"), again.err());
  }

  private Path twentyFactors(String modelKeys) throws Exception {
    writeFactors(20);
    return Files.writeString(
        folder.resolve("a.study"),
        """
        format = 2
        factors = "factors.csv"
        [method]
        batch_size = 40
        [[response]]
        name = "y"
        ignore_below = 1
        [model]
        connector = "batch"
        """
            + modelKeys);
  }

  private void writeFactors(int count) throws Exception {
    Files.writeString(
        folder.resolve("factors.csv"),
        IntStream.range(0, count)
            .mapToObj(i -> "x" + i + ",0,1\n")
            .collect(Collectors.joining("", "name,low,high\n", "")));
  }

  @Test
  void theExampleFindsTheBottleneck() throws Exception {
    assumeTrue(
        Programs.of(System.getenv()).find("python3", folder).isPresent(),
        "Python is not installed");
    String important = String.join(" ", run(EXAMPLE.resolve("line.study")).important());
    assertTrue(important.matches("weld_cycle weld_repair( weld_uptime)?"), important);
  }

  @Test
  void theExampleByHandPausesWithReplicationsInOneBlock() throws Exception {
    assertEquals(3, run(EXAMPLE.resolve("by-hand.study")).status());
    List<String> sheet = Files.readAllLines(folder.resolve("my results/scenarios.csv"));
    long seeds = sheet.stream().skip(1).map(row -> row.split(",")[1]).distinct().count();
    assertTrue(seeds > 1, sheet::toString);
  }
}
