package org.shortlist.connector.spreadsheet.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.cli.internal.Cli;
import org.shortlist.study.Studies;

class WorkbookExampleTest {
  @Test
  void findsWhatDecidesTheValueOfTheWindFarm(@TempDir Path folder) throws Exception {
    Path study =
        Path.of(System.getProperty("shortlist.root"), "examples", "workbook", "wind-farm.study");
    StringWriter messages = new StringWriter();
    String[] arguments = {"run", study.toString(), "--out", folder.toString(), "--jobs", "2"};
    assertEquals(
        0,
        Cli.run(
            arguments,
            Studies.connectorsOnClassPath(),
            new PrintWriter(messages),
            new PrintWriter(messages)),
        messages::toString);

    JsonObject result =
        JsonParser.parseString(Files.readString(folder.resolve("result.json"))).getAsJsonObject();
    assertTrue(result.getAsJsonArray("factors").size() >= 40);
    assertEquals(
        Set.of(
            "wind_speed",
            "market_price",
            "discount_rate",
            "turbine_cost",
            "contract_price",
            "wake_loss"),
        result.getAsJsonArray("important").asList().stream()
            .map(name -> name.getAsString())
            .collect(Collectors.toSet()));
    // Every formula agrees with the value that LibreOffice saved, and every factor is used.
    assertFalse(
        messages.toString().matches("(?s).*(saved value|No output depends).*"), messages::toString);
  }
}
