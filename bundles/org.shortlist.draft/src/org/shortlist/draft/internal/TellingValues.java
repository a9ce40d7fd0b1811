// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shortlist.draft.internal.format.InputNumber;
import org.shortlist.draft.internal.format.Vocabulary;

/** Numbers that are no parameters by their key and value together, though neither alone tells. */
final class TellingValues {
  private static final Pattern NO_VALUE =
      Pattern.compile(
          "-9\\.0++|-9{2,}(\\.[09]*)?|9{4,}(\\.[09]*)?|-?1(\\.0*)?[eEdD]\\+?0?(3[0678]|99|30[08])");

  /** Keys of what guards a calculation, if it is a power of ten no larger than {@link #SLIGHT}. */
  private static final Pattern GUARD =
      Pattern.compile("(?!noise).*(floor|error|residual|resid)|(tiny|small).*");

  private static final double SLIGHT = 1e-6;

  /** A least amount is a guard only when it is this small: a least diffusivity may be 1e-7. */
  private static final double NEXT_TO_NOTHING = 1e-10;

  /** A limit at a power of ten from here on stands for none. */
  private static final double ENDLESS = 1e15;

  private static final Pattern LIMIT = Pattern.compile("lower|upper|min|max|limit");
  private static final Pattern YEAR_KEY =
      Pattern.compile(".?(year|yr)(init|start|end|first|last)?");
  private static final Pattern YEAR = Pattern.compile("(1[89]|2[01])\\d\\d");

  /** Keys of a point or a direction, if they hold as many numbers as one has. */
  private static final Pattern VECTOR =
      Pattern.compile(
          "(?i)(.*[._ ])?(lo|hi|direction|normal|polari[sz]ation|quat|quaternion)(\\(\\d\\))?");

  private static final int MOST_COMPONENTS = 4;

  /** In these keys, a quarter or half turn in radians only says which way a part points. */
  private static final Pattern ROTATION = Pattern.compile("(?i)@?(pose|rpy|euler|rotation)");

  private static final Pattern RIGHT_ANGLES = Pattern.compile("-?(1\\.570[78]|3\\.141[56])\\d*");

  private TellingValues() {}

  /** Whether a number is one of the usual codes for a missing value. */
  static boolean isNoValue(InputNumber number) {
    return NO_VALUE.matcher(number.text()).matches();
  }

  /** Why a number is no parameter; empty if its value does not tell. */
  static Optional<Omission> of(InputNumber number) {
    String key = number.place().list().word();
    int components = number.place().listLength();
    if ((components > 1 && components <= MOST_COMPONENTS && VECTOR.matcher(key).matches())
        || (RIGHT_ANGLES.matcher(number.text()).matches() && ROTATION.matcher(key).matches())) {
      return Optional.of(Omission.GEOMETRY);
    }
    if (YEAR.matcher(number.text()).matches() && YEAR_KEY.matcher(joined(key)).matches()) {
      return Optional.of(Omission.DATE);
    }
    double size = Math.abs(number.value().doubleValue());
    if (size >= ENDLESS && isPowerOfTen(number) && LIMIT.matcher(joined(key)).matches()) {
      return Optional.of(Omission.BOUND);
    }
    boolean guard =
        size <= SLIGHT
            && isPowerOfTen(number)
            && (GUARD.matcher(joined(key)).matches()
                || (size <= NEXT_TO_NOTHING && Vocabulary.words(key).contains("min")));
    return Optional.of(Omission.SOLVER).filter(any -> guard);
  }

  private static String joined(String key) {
    return String.join("", Vocabulary.words(key));
  }

  private static boolean isPowerOfTen(InputNumber number) {
    return number.value().stripTrailingZeros().unscaledValue().abs().equals(BigInteger.ONE);
  }
}
