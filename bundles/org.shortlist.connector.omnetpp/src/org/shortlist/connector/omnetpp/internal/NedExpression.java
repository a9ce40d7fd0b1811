// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.omnetpp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shortlist.engine.Level;

/**
 * A parameter's value, such as {@code uniform(1s, 5s)}, split at its numbers.
 *
 * @param pieces the text around the numbers; one more than there are numbers
 * @param numbers each as written, or {@link #LEVEL} where a factor's level goes
 */
record NedExpression(List<String> pieces, List<String> numbers) {
  static final String LEVEL = "{}";

  /**
   * Strings, names, indices and hexadecimal numbers are passed over, since their digits are no
   * amounts.
   */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"(?:\\\\.|[^\"\\\\{]|\\{(?!}))*+\"|\\[\\d+]|0[xX]\\w+|[A-Za-z_]\\w*"
              + "|(\\{}|(?:(?<![\\w)\\]]\\s{0,3})-)?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)");

  private static final Pattern UNIT = Pattern.compile("^ ?[A-Za-z]*");

  static NedExpression parse(String text) {
    List<String> pieces = new ArrayList<>();
    List<String> numbers = new ArrayList<>();
    int done = 0;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (token.group(1) != null) {
        pieces.add(text.substring(done, token.start()));
        numbers.add(token.group());
        done = token.end();
      }
    }
    pieces.add(text.substring(done));
    return new NedExpression(pieces, numbers);
  }

  NedExpression with(int index, String number) {
    List<String> changed = new ArrayList<>(numbers);
    changed.set(index, number);
    return new NedExpression(pieces, changed);
  }

  String unit(int index) {
    return UNIT.matcher(pieces.get(index + 1)).results().findFirst().orElseThrow().group().strip();
  }

  /** Its text without numbers, units or blanks, which OMNeT++ may all spell in its own way. */
  String shape() {
    return pieces.get(0).replaceAll("\\s", "")
        + pieces.stream()
            .skip(1)
            .map(piece -> LEVEL + UNIT.matcher(piece).replaceFirst("").replaceAll("\\s", ""))
            .collect(Collectors.joining());
  }

  /** Whether OMNeT++ recorded this value; empty if that cannot be told, as of a random draw. */
  Optional<Boolean> isRecordedAs(String recorded) {
    NedExpression other = parse(recorded);
    if (!shape().equals(other.shape())) {
      boolean constant =
          Quantity.parse(toString()).isPresent() || toString().matches("true|false|\"[^\"]*\"");
      return constant ? Optional.of(false) : Optional.empty();
    }
    Optional<Boolean> all = Optional.of(true);
    for (int i = 0; i < numbers.size(); i++) {
      Optional<Boolean> same = quantity(i).sameAs(other.quantity(i));
      if (same.equals(Optional.of(false))) {
        return same;
      }
      all = same.isPresent() ? all : same;
    }
    return all;
  }

  private Quantity quantity(int index) {
    return new Quantity(new Level(numbers.get(index)).number(), unit(index));
  }

  @Override
  public String toString() {
    return pieces.get(0)
        + IntStream.range(0, numbers.size())
            .mapToObj(i -> numbers.get(i) + pieces.get(i + 1))
            .collect(Collectors.joining());
  }
}
