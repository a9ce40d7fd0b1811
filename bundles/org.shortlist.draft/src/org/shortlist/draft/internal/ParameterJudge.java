// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shortlist.draft.internal.format.InputNumber;
import org.shortlist.draft.internal.format.NumberColumn;
import org.shortlist.draft.internal.format.Place;
import org.shortlist.draft.internal.format.Vocabulary;

/**
 * Tells a model's parameters from the other numbers of a file, by the words of their keys and by
 * how they are written. It only proposes: whatever it leaves out is shown with the reason.
 */
final class ParameterJudge {
  /** A longer list under one key is a curve or a time series, and so is a column of more rows. */
  private static final int LONGEST_LIST = 10;

  /** A file of a few bare numbers is a list of parameters that go by their order. */
  private static final int LONGEST_BARE_LIST = 50;

  private static final int MOST_UNNAMED_ROWS = 200;

  /** From this many rows on, a column shows what kind it is. */
  private static final int LEAST_ROWS = 3;

  /** Keys of what cannot be above one, or above a hundred. */
  private static final Pattern SHARE =
      Pattern.compile(
          "(?i).*(frac|proportion|prob|share|efficiency|porosity|albedo|emissivity|(absorp|reflec|transmit)tance).*");

  private static final Pattern PERCENTAGE =
      Pattern.compile("(?i).*(percent|pcnt|pct|efficiency|%).*");
  private static final int HUNDRED = 100;

  /** Keys of a list in which arguments and values may take turns. */
  private static final Pattern CURVE = Pattern.compile(".*(TB|(?i:table|curve|profile|cdf|data))");

  private static final int SHORTEST_CURVE = 4;

  private static final Pattern HARDINESS = Pattern.compile("(?i).+tolerance");
  private static final Pattern TOTAL =
      Pattern.compile("(?i)(grand |sub-?)?(totals?|sum|summe|gesamt|average):?");

  private final NumberTypes types;

  private final Map<String, KeyMeaning> keys = new HashMap<>();
  private final Map<String, Optional<Omission>> sections = new HashMap<>();
  private final Map<String, Optional<Omission>> settings = new HashMap<>();
  private final Map<String, Optional<Omission>> groupHeadings = new HashMap<>();

  ParameterJudge(InputFile file) {
    types = new NumberTypes(file);
  }

  /** Why a number is no parameter; empty if it is one. */
  Optional<Omission> judge(InputNumber number) {
    Place place = number.place();
    KeyMeaning key = key(place);
    boolean whole = NumberTypes.looksWhole(number);
    if (key.any().equals(Optional.of(Omission.SEED)) && number.isWhole()) {
      return key.any();
    }
    return section(place)
        .or(() -> key.any().filter(found -> found != Omission.SEED && !isHardiness(number)))
        .or(() -> key.whole().filter(found -> whole))
        .or(() -> CommentMeaning.ofHeading(place.heading()))
        .or(() -> CommentMeaning.ofRemark(place.remark()))
        .or(
            () ->
                whole && !key.quantity()
                    ? CommentMeaning.ofWholeNumber(place.remark())
                    : Optional.empty())
        .or(() -> key.quantity() ? Optional.empty() : amongSettings(place))
        .or(() -> TellingValues.of(number))
        .or(() -> byPlace(place))
        .or(() -> byValue(number));
  }

  /** Whether the model may read a number as an integer, so that its levels must be whole. */
  boolean needsWholeLevels(InputNumber number) {
    return types.mayBeInteger(number, key(number.place()));
  }

  /** The value that a share or a percentage cannot pass; empty for any other number. */
  Optional<Integer> ceiling(InputNumber number) {
    String key = KeyMeaning.keyOf(number.place()) + number.unit();
    double value = number.value().doubleValue();
    if (value > 0 && value <= 1 && SHARE.matcher(key).matches()) {
      return Optional.of(1);
    }
    return Optional.of(HUNDRED)
        .filter(any -> value > 0 && value <= HUNDRED && PERCENTAGE.matcher(key).matches());
  }

  /** A solver's tolerance is small; a species has one for shade or fire. */
  private static boolean isHardiness(InputNumber number) {
    return number.value().doubleValue() >= 1
        && HARDINESS.matcher(number.place().list().word()).matches();
  }

  private static Optional<Omission> byPlace(Place place) {
    Place row = place.list().parent();
    if (row != null && row.index() >= LEAST_ROWS && TOTAL.matcher(row.identity()).matches()) {
      return Optional.of(Omission.TOTAL);
    }
    if (Vocabulary.isUnheaded(place.list().word()) && place.column().size() >= LEAST_ROWS) {
      return Optional.of(Omission.UNNAMED);
    }
    boolean series =
        (place.identity().isEmpty()
                && place.listLength() > (row == null ? LONGEST_BARE_LIST : LONGEST_LIST))
            || (place.isArgument() && place.column().isRising())
            || (place.listLength() >= SHORTEST_CURVE
                && CURVE.matcher(place.list().word()).matches())
            || (place.column().size() > MOST_UNNAMED_ROWS && !isInNamedItem(place));
    return Optional.of(Omission.SERIES).filter(any -> series);
  }

  private Optional<Omission> byValue(InputNumber number) {
    Place place = number.place();
    boolean whole = NumberTypes.looksWhole(number);
    double size = Math.abs(number.value().doubleValue());
    if (size == 0) {
      return Optional.of(Omission.ZERO);
    }
    if (place.isBesideValue()
        || !Double.isFinite(2 * size)
        || TellingValues.isNoValue(number)
        || (whole && number.text().matches("-[19]"))) {
      return Optional.of(Omission.BOUND);
    }
    if (number.isWhole() && number.text().startsWith("0")) {
      return Optional.of(Omission.IDENTIFIER);
    }
    boolean keyless = number.isWhole() && place.list().parent() == null;
    if ((whole && place.isPositional())
        || ((whole || keyless) && isBare(place) && !key(place).quantity())) {
      return Optional.of(Omission.UNNAMED);
    }
    NumberColumn column = place.column();
    if (column.isAllOnes()
        && column.size() >= LEAST_ROWS * place.listLength()
        && NumberTypes.isTabled(place)
        && !key(place).quantity()) {
      return Optional.of(Omission.ONES);
    }
    return size < NumberTypes.SMALL && needsWholeLevels(number)
        ? Optional.of(Omission.SMALL)
        : Optional.empty();
  }

  /** Whether a number shares a line with others, and no key names any. */
  private static boolean isBare(Place place) {
    Place line = place.parent();
    return place.index() > 0 && line != null && line.index() > 0 && line.items() > 1;
  }

  private static boolean isInNamedItem(Place place) {
    for (Place at = place; at != null; at = at.parent()) {
      if (!at.identity().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** The verdict of the outermost key above a number that has one. */
  private Optional<Omission> section(Place place) {
    Place parent = place.parent();
    if (parent == null) {
      return Optional.empty();
    }
    return section(parent).or(() -> sections.computeIfAbsent(place.word(), KeyMeaning::ofSection));
  }

  /** The verdict of the section that holds a number, by its name or the comment above it. */
  private Optional<Omission> amongSettings(Place place) {
    Place holder = place.list().parent();
    Optional<Omission> named =
        holder == null || holder.list().parent() == null
            ? Optional.empty()
            : settings.computeIfAbsent(holder.list().word(), KeyMeaning::ofSettings);
    return named.or(
        () -> groupHeadings.computeIfAbsent(place.groupHeading(), CommentMeaning::ofHeading));
  }

  private KeyMeaning key(Place place) {
    return keys.computeIfAbsent(KeyMeaning.keyOf(place), KeyMeaning::read);
  }
}
