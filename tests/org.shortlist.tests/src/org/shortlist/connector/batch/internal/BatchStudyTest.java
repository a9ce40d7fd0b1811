package org.shortlist.connector.batch.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shortlist.cli.internal.Cli;
import org.shortlist.connector.command.internal.launch.Programs;
import org.shortlist.study.Studies;

/** Whole studies through the command line. */
class BatchStudyTest {
  private static final Path EXAMPLE =
      Path.of(System.getProperty("shortlist.root"), "examples", "batch");

  @TempDir Path folder;
  private final StringWriter messages = new StringWriter();

  private int run(Path study) {
    String[] arguments = {
      "run", study.toString(), "--out", folder.resolve("my results").toString()
    };
    return Cli.run(
        arguments,
        Studies.connectorsOnClassPath(),
        new PrintWriter(messages),
        new PrintWriter(messages));
  }

  private String important() throws Exception {
    return JsonParser.parseString(Files.readString(folder.resolve("my results/result.json")))
        .getAsJsonObject()
        .get("important")
        .toString()
        .replace("\"", "");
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
    Files.writeString(
        folder.resolve("factors.csv"),
        IntStream.range(0, count)
            .mapToObj(i -> "x" + i + ",0,1\n")
            .collect(Collectors.joining("", "name,low,high\n", "")));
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
    while (run(study) == 3) {
      assertTrue(++rounds <= most, "Round " + rounds);
      Clerk.fill(
          folder.resolve("my results/scenarios." + format),
          row ->
              ""
                  + IntStream.range(0, 4)
                      .map(i -> (9 - i) * Integer.parseInt(row.apply(important.get(i))))
                      .sum());
    }
    assertEquals(important.toString().replace(" ", ""), important(), messages::toString);
    assertTrue(messages.toString().contains("Fill in y"), messages::toString);
  }

  @Test
  void theExampleFindsTheBottleneck() throws Exception {
    assumeTrue(
        Programs.of(System.getenv()).find("python3", folder).isPresent(),
        "Python is not installed");
    assertEquals(0, run(EXAMPLE.resolve("line.study")), messages::toString);
    assertTrue(important().matches("\\[weld_cycle,weld_repair(,weld_uptime)?\\]"), important());
  }

  @Test
  void theExampleByHandPausesWithReplicationsInOneBlock() throws Exception {
    assertEquals(3, run(EXAMPLE.resolve("by-hand.study")), messages::toString);
    List<String> sheet = Files.readAllLines(folder.resolve("my results/scenarios.csv"));
    long seeds = sheet.stream().skip(1).map(row -> row.split(",")[1]).distinct().count();
    assertTrue(seeds > 1, sheet::toString);
  }
}
