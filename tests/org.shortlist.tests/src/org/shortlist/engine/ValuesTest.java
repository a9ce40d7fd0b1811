// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.shortlist.engine.connector.Settings;

/** The exported values keep to their Javadoc. */
class ValuesTest {
  private static final Factor MACHINES = Factor.of("machines", Level.of(2), Level.of(5));

  private static Problem problem(Randomness randomness) {
    return new Problem(
        List.of(MACHINES),
        List.of(Response.of("y", 1)),
        MethodOptions.of(Method.AUTO),
        randomness,
        1);
  }

  @Test
  void aLevelKeepsItsKind() {
    assertEquals("3", Level.of(3).text());
    assertEquals("3.0", Level.of(3.0).text());
    assertEquals("0.3", Level.of(0.1 + 0.2).text());
    assertFalse(Level.of(1e20).isInteger());
    assertFalse(new Level("1,5").isNumber());
  }

  @Test
  void levelsThatAreEqualAsNumbersMakeADummy() {
    assertTrue(Factor.of("x", new Level("3"), new Level("3.0")).isDummy());
    assertFalse(Factor.of("x", Level.of(1L << 60), Level.of((1L << 60) + 1)).isDummy());
  }

  @Test
  void aLevelBetweenLowAndHighIsOfTheirKind() {
    assertFalse(MACHINES.hasCentre());
    assertEquals(Level.of(4), MACHINES.levelAt(0.5));
    assertEquals(Level.of(3), MACHINES.withBase(Level.of(3)).levelAt(0));
    assertEquals(Level.of(4.25), Factor.of("x", 2, 5).levelAt(0.5));
    assertEquals("SPT", Factor.of("rule", new Level("FIFO"), new Level("SPT")).levelAt(0.5).text());
  }

  @Test
  void scenariosAreEqualHoweverTheyWereMade() {
    BitSet first = BitSet.valueOf(new long[] {0b001});
    BitSet second = BitSet.valueOf(new long[] {0b010});
    assertEquals(Scenario.of(3, first, second), Scenario.of(1, -0.0, -1));
    assertEquals(Scenario.of(0.5, 0), Scenario.of(0.5, -0.0));
  }

  @Test
  void seedsFollowTheRandomness() {
    Scenario low = Scenario.of(-1.0);
    Scenario high = Scenario.of(1.0);
    Problem common = problem(Randomness.COMMON);
    Problem independent = problem(Randomness.INDEPENDENT);
    assertEquals(problem(Randomness.NONE).run(low, 0), problem(Randomness.NONE).run(low, 7));
    assertEquals(common.run(low, 7).seed(), common.run(high, 7).seed());
    assertNotEquals(independent.run(low, 7).seed(), independent.run(high, 7).seed());
    assertEquals(
        100_000,
        IntStream.range(0, 100_000)
            .map(i -> common.run(low, i).seed())
            .filter(seed -> seed > 0)
            .distinct()
            .count());
  }

  @Test
  void badArgumentsAreRefusedInWords() {
    assertRefused("finite number, not NaN", () -> Factor.of("x", 0, Double.NaN));
    assertRefused("machines has no level at NaN", () -> MACHINES.levelAt(Double.NaN));
    assertRefused("row 1 is NaN", () -> Scenario.of(1, Double.NaN));
    assertRefused("but are 2.0 and 1.0", () -> new Response("y", 2, 1));
  }

  @Test
  void aSettingReadAsAnotherTypeIsNamed() {
    Settings settings = new Settings(Map.of("days", 4L));
    assertEquals(4, settings.number("days"));
    assertEquals(
        "The setting days is 4, not a String",
        assertThrows(ClassCastException.class, () -> settings.text("days")).getMessage());
  }

  private static void assertRefused(String words, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(words), message);
  }
}
