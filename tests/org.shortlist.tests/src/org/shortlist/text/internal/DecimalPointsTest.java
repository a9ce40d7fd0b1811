// SPDX-License-Identifier: EPL-2.0
package org.shortlist.text.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class DecimalPointsTest {
  /** Shows the blank of a point as a colon, and that of a digit as an underscore. */
  private static List<String> padded(DecimalPoints points, List<String> cells) {
    return cells.stream()
        .map(cell -> points.pad(cell).replace('\u2008', ':').replace('\u2007', '_'))
        .toList();
  }

  @Test
  void numbersKeepTheirDigitsAndLineUpOnThePoint() {
    List<String> cells =
        List.of("0.895", "-30.0", "+1,200", "fast", "1.5e-9", "-5%", "", "0.30000000004");
    assertEquals(
        List.of("0.895", "-30.0__", "+1,200:___", "fast", "1.5e-9", "-5%", "", "0.30000000004"),
        padded(DecimalPoints.of(cells.stream()), cells));
  }

  @Test
  void aTypedCommaIsADecimalMark() {
    List<String> cells = List.of("0,25", "1,5", "7");
    assertEquals(
        List.of("0,25", "1,5_", "7:__"), padded(DecimalPoints.ofTyped(cells.stream()), cells));
    assertEquals(cells, padded(DecimalPoints.of(cells.stream()), cells));
  }
}
