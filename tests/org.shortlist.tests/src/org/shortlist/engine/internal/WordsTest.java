// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0|0",
        "-2.5|-2.5",
        "12.3456|12.35",
        "1200|1,200",
        "18976543.2|18,976,543",
        "0.000012341|1.234e-5",
        "3e14|3e14"
      })
  void numbersReadAsInTheTables(double value, String text) {
    assertEquals(text, Numerals.number(value));
  }

  @ParameterizedTest
  @CsvSource({"0.05, 5%", "0.9, 90%", "0.975, 97.5%", "0.000001, 0.0001%", "0.999999, 99.9999%"})
  void noPercentageIsRoundedToCertainty(double probability, String text) {
    assertEquals(text, Numerals.percent(probability));
  }
}
