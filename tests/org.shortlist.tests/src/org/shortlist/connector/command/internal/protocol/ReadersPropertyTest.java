// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.Settings;

/** Seeded properties of what is written to a model and read from it. */
class ReadersPropertyTest {
  @Property(seed = "1", tries = 6)
  void everyMatchCountsOnceWhereverTheOutputIsCut(@ForAll long seed) throws ModelException {
    Random random = new Random(seed);
    StringBuilder output = new StringBuilder();
    long sum = 0;
    while (output.length() < 2_500_000) {
      int value = random.nextInt(1_000_000);
      boolean counts = random.nextBoolean();
      output.append(counts ? "" : "x").append("Größe ").append(value).append('\n');
      sum += counts ? value : 0;
    }
    Reduction values = new Reduction("y", new Settings(Map.of("take", "sum")), warning -> {});
    Picker picker =
        new RegexPicker(new NumberRegex(Pattern.compile("(?m)^Größe (\\d+)$")), "stdout", values);
    byte[] bytes = output.toString().getBytes(StandardCharsets.UTF_8);
    for (int at = 0; at < bytes.length; ) {
      int length = Math.min(bytes.length - at, 1 + random.nextInt(random.nextBoolean() ? 3 : 40));
      picker.accept(Arrays.copyOfRange(bytes, at, at + length), length);
      at += length;
    }
    picker.pickFromStream();
    assertEquals(sum, values.result());
  }

  @Property(seed = "1", tries = 300)
  void anyNameAndWordSurviveAsAscii(@ForAll String name, @ForAll String word) {
    Level level = new Level("w" + word);
    String line =
        new JsonProtocol(List.of(), Set.of())
            .question(new Request(1, 1, Map.of(name, level), Path.of("")));
    assertTrue(line.chars().allMatch(c -> c >= ' ' && c < 127));
    assertEquals(
        level.text(),
        JsonParser.parseString(line)
            .getAsJsonObject()
            .getAsJsonObject("factors")
            .get(name)
            .getAsString());
  }

  @Property(seed = "1", tries = 1000)
  void anyAnswerGivesFiniteNumberOrMessage(
      @ForAll @Chars({'1', '9', '.', 'e', '-', ',', '"', '[', ']', '{', '}', ':', '\\', 'u', ' '})
          String value) {
    Request request = new Request(1, 1, Map.of(), Path.of(""));
    try {
      double y =
          new JsonProtocol(List.of("y"), Set.of())
              .outputs("{\"y\": " + value + "}", request)
              .get("y");
      assertTrue(Double.isFinite(y));
    } catch (ModelException e) {
      assertTrue(e.getMessage().startsWith("The model"), e.getMessage());
    }
  }
}
