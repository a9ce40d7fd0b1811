// SPDX-License-Identifier: EPL-2.0
package org.shortlist.text.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Response;

/** Figures in columns, and messages in the words of a form. */
class WordingTest {
  private static final Response PLAIN = Response.of("y", 1);

  private static List<String> column(Response response, double... values) {
    List<Effect> effects = DoubleStream.of(values).mapToObj(Effect::exact).toList();
    return DoubleStream.of(values)
        .mapToObj(EffectFigures.of(response, effects, effects)::signed)
        .toList();
  }

  @Test
  void aColumnSharesItsDecimals() {
    assertEquals(List.of("+2,587", "-512"), column(PLAIN, 2587.2, -512.1));
    assertEquals(List.of("+20.76", "-3.00", "0.00"), column(PLAIN, 20.761, -3, 0));
    assertEquals(List.of("+10", "+6"), column(PLAIN, 10, 6));
    assertEquals(List.of("+5,000.00", "+0.25"), column(PLAIN, 5000, 0.25));
    assertEquals(List.of("+3.25e-9", "-0.41e-9"), column(PLAIN, 3.25e-9, -4.1e-10));
    assertEquals(
        List.of("×2.00", "×0.50"), column(PLAIN.withLogarithm(true), Math.log(2), -Math.log(2)));
    assertEquals(List.of(""), column(PLAIN, Double.NaN));
  }

  @Test
  void keysBecomeLabelsButNamesAndMisspellingsStay() {
    assertEquals("Raise “Ignore below”.", KeyWords.plain("Raise ignore_below."));
    assertEquals("Turn on “The model is random”.", KeyWords.plain("Set random = true."));
    assertEquals(
        "raise “Timeout” in the Model settings", KeyWords.plain("raise timeout under [model]"));
    for (String text :
        List.of("x_must_find = 3 in {max_runs}", "Unknown key a. Did you mean must_find?")) {
      assertEquals(text, KeyWords.plain(text));
    }
  }
}
