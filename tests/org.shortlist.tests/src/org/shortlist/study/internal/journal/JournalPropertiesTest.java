// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.journal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.shortlist.engine.Run;
import org.shortlist.engine.Scenario;

class JournalPropertiesTest {
  @Provide
  Arbitrary<List<Double>> codedLevels() {
    return Arbitraries.of(2, 3, 5)
        .flatMap(
            kinds ->
                Arbitraries.of(List.of(-1.0, 1.0, 0.0, 0.35, -1 / 3.0).subList(0, kinds))
                    .list()
                    .ofMinSize(1)
                    .ofMaxSize(200));
  }

  private static String line(JsonObject record) {
    return new String(JournalLines.encode(record), StandardCharsets.UTF_8).strip();
  }

  @Property(seed = "1", tries = 200)
  void aRunComesBackAsItWasStored(
      @ForAll("codedLevels") List<Double> coded,
      @ForAll @IntRange(min = 1) int seed,
      @ForAll String message) {
    Run run = new Run(Scenario.of(coded.stream().mapToDouble(x -> x).toArray()), seed);
    JsonObject record = Journal.record("failed");
    record.addProperty("message", message);
    RunCodec.write(run, record);
    assertEquals(1, line(record).lines().count());
    assertEquals(
        run,
        RunCodec.read(JournalLines.decode(line(record)).orElseThrow(), coded.size(), row -> row));
  }

  @Property(seed = "2", tries = 300)
  void anyFlippedBitIsNoticed(
      @ForAll double output,
      @ForAll @IntRange(max = 1000) int place,
      @ForAll @IntRange(max = 6) int bit) {
    JsonObject record = Journal.record("done");
    record.addProperty("y", output);
    char[] line = line(record).toCharArray();
    line[place % line.length] ^= (char) (1 << bit);
    assertTrue(JournalLines.decode(new String(line)).isEmpty());
  }
}
