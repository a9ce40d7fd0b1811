// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.math.BigDecimal;

/**
 * A number in a file.
 *
 * @param start the offset of its first character
 * @param text its spelling, without any unit or suffix
 * @param suffix the unit or scale that follows it
 * @param width the columns that it may fill, counting leftwards from its end, if it stands in a
 *     right-aligned field; else 0
 */
public record InputNumber(int start, String text, String suffix, Place place, int width) {
  /** The offset after its last character. */
  public int end() {
    return start + text.length();
  }

  /** Its exact value. */
  public BigDecimal value() {
    return new BigDecimal(decimal());
  }

  /** Its spelling without separators, and with e for Fortran's d. */
  public String decimal() {
    return text.replace("_", "").replace('d', 'e').replace('D', 'E');
  }

  /** Whether it is written with neither point nor exponent. */
  public boolean isWhole() {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '.' || Character.isLetter(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Its unit, whether that follows it or is given elsewhere; empty for none. */
  public String unit() {
    return suffix.isEmpty() ? place.unit() : suffix;
  }
}
