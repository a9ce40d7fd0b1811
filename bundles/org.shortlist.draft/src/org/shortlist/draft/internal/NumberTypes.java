// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.shortlist.draft.internal.format.InputNumber;
import org.shortlist.draft.internal.format.NumberColumn;
import org.shortlist.draft.internal.format.Place;
import org.shortlist.draft.internal.format.Vocabulary;

/** Tells from a file's habits whether a number without a point may be read as an integer. */
final class NumberTypes {
  /** A smaller whole number is more often a count or a choice than a quantity. */
  static final int SMALL = 10;

  /** With this many numbers, nearly all whole, a file is for a program that reads integers. */
  private static final int LEAST_NUMBERS = 20;

  private static final double NEARLY_ALL = 0.85;

  /** So many numbers such as 5.0, and no more such as 5, show an author who marks real numbers. */
  private static final int LEAST_MARKED = 3;

  /** A key of more words is a sentence. */
  private static final int LONGEST_NAME = 5;

  private static final Pattern MARKED = Pattern.compile("[-+]?[1-9]\\d*\\.0*");
  private static final Pattern NO_UNIT = Pattern.compile("(?i)[-1]?|none|dimensionless");

  private final boolean onlyReals;
  private final boolean mostlyWhole;
  private final boolean somePoints;
  private final boolean marksReals;

  NumberTypes(InputFile file) {
    List<InputNumber> numbers = file.scan().numbers();
    long whole = numbers.stream().filter(InputNumber::isWhole).count();
    List<InputNumber> keyed = numbers.stream().filter(one -> !isInRow(one.place())).toList();
    long marked = keyed.stream().filter(one -> MARKED.matcher(one.text()).matches()).count();
    long bare =
        keyed.stream().filter(one -> one.isWhole() && one.value().abs().doubleValue() > 1).count();
    onlyReals = file.format().hasOnlyReals();
    mostlyWhole =
        !onlyReals && numbers.size() >= LEAST_NUMBERS && whole >= NEARLY_ALL * numbers.size();
    somePoints = !onlyReals && marked >= LEAST_MARKED;
    marksReals = somePoints && marked >= bare;
  }

  /** Whether a number has no point and no unit, and stands among no fractions of its kind. */
  static boolean looksWhole(InputNumber number) {
    return number.isWhole()
        && NO_UNIT.matcher(number.unit()).matches()
        && !isAmongFractions(number.place());
  }

  /** Whether the model may read a number as an integer, so that its levels must be whole. */
  boolean mayBeInteger(InputNumber number, KeyMeaning key) {
    Place place = number.place();
    if (!looksWhole(number)) {
      return false;
    }
    NumberColumn column = place.column();
    // Any long description has some word of a quantity in it, which then proves nothing.
    boolean habit =
        mostlyWhole
            || marksReals
            || (somePoints && Vocabulary.words(place.list().word()).size() > LONGEST_NAME);
    if (key.whole().isPresent()
        || place.isPositional()
        || (habit && !isInRow(place) && !column.isMostlyFractions())) {
      return true;
    }
    boolean varied =
        isTabled(place)
            && (isInRow(place)
                ? column.largest() > 1
                : column.size() > 1 && column.largest() >= SMALL);
    return !(onlyReals
        || key.quantity()
        || varied
        || column.hasFractions()
        || Vocabulary.isQuantity(place.remark()));
  }

  /** Whether a number is in a named row of a table. */
  static boolean isInRow(Place place) {
    Place row = place.list().parent();
    return row != null && !row.identity().isEmpty() && row.identityKey().isEmpty();
  }

  private static boolean isAmongFractions(Place place) {
    return isTabled(place) && !place.isPositional() && place.column().hasFractions();
  }

  /** Whether a number's column holds one kind of thing, as a column headed "value" does not. */
  static boolean isTabled(Place place) {
    return place.identity().isEmpty() && !Vocabulary.saysNothing(place.list().word());
  }
}
