// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.template;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;

/**
 * Spells a real number in few characters. It always has a decimal point, without which Fortran's
 * {@code F8.3} would read {@code 12} as 0.012.
 */
final class NarrowNumbers {
  private NarrowNumbers() {}

  /** The spelling with the most significant digits that fits, if even one digit does. */
  static Optional<String> fit(BigDecimal number, int room) {
    for (int digits = Math.min(number.precision(), room); digits > 0; digits--) {
      BigDecimal rounded = number.round(new MathContext(digits)).stripTrailingZeros();
      int exponent = rounded.precision() - rounded.scale() - 1;
      String plain = rounded.toPlainString();
      String scientific = rounded.scaleByPowerOfTen(-exponent).toPlainString();
      // JSON and TOML need a digit on each side of the point, so such spellings come first.
      for (String text :
          List.of(
              withPoint(plain),
              withPoint(scientific) + "E" + exponent,
              terse(plain),
              terse(scientific) + "E" + exponent)) {
        if (text.length() <= room) {
          return Optional.of(text);
        }
      }
    }
    return Optional.empty();
  }

  /** A number's spelling, with a decimal point added if it has none. */
  static String withPoint(String number) {
    return number.contains(".") ? number : number.replaceFirst("(?=[eE])|$", ".0");
  }

  private static String terse(String plain) {
    return plain.contains(".") ? plain.replaceFirst("^(-?)0\\.", "$1.") : plain + ".";
  }
}
