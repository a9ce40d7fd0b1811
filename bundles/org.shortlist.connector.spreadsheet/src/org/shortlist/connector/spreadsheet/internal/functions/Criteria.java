// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.shortlist.connector.spreadsheet.internal.SpreadsheetMessages;

/** The criteria of COUNTIF and its like, and the wildcards that lookups share with them. */
final class Criteria {
  private static final List<String> OPERATORS = List.of("<=", ">=", "<>", "<", ">", "=");

  private Criteria() {}

  /** The test that a criterion such as 5, "&gt;=5", "a*" or "&lt;&gt;" stands for. */
  static Predicate<ValueEval> of(ValueEval criterion) {
    if (!(criterion instanceof StringEval given)) {
      return equalTo(Conversions.isEmpty(criterion) ? NumberEval.ZERO : criterion);
    }
    String text = given.getStringValue();
    String operator = operator(text);
    String rest = text.substring(operator.length());
    if (text.isEmpty()) {
      return value -> Conversions.isEmpty(value) || Conversions.same(value, given);
    } else if (rest.isEmpty() && (operator.equals("=") || operator.equals("<>"))) {
      return value -> Conversions.isEmpty(value) == operator.equals("=");
    } else if (rest.isEmpty()) {
      return value -> false;
    }
    ValueEval bound = typed(rest);
    return switch (operator) {
      case "", "=" -> equalTo(bound);
      case "<>" -> matching(bound).negate();
      case "<" -> ordered(bound, order -> order < 0);
      case "<=" -> ordered(bound, order -> order <= 0);
      case ">" -> ordered(bound, order -> order > 0);
      default -> ordered(bound, order -> order >= 0);
    };
  }

  /** A criterion of DSUM and its like, in which plain text asks only for the start. */
  static Predicate<ValueEval> ofDatabase(ValueEval criterion) {
    if (criterion instanceof StringEval given
        && operator(given.getStringValue()).isEmpty()
        && typed(given.getStringValue()) instanceof StringEval) {
      return matching(new StringEval(given.getStringValue() + "*"));
    }
    Predicate<ValueEval> test = of(criterion);
    return value -> {
      boolean met = test.test(value);
      if (met && value instanceof ErrorEval) {
        throw new IllegalArgumentException(SpreadsheetMessages.get("criteria.errorValue"));
      }
      return met;
    };
  }

  /** Values of the same kind that are equal, with wildcards in text. */
  static Predicate<ValueEval> matching(ValueEval wanted) {
    if (wanted instanceof StringEval text
        && text.getStringValue().chars().anyMatch(c -> c == '*' || c == '?' || c == '~')) {
      Pattern pattern = wildcards(text.getStringValue());
      return value ->
          value instanceof StringEval other && pattern.matcher(other.getStringValue()).matches();
    }
    return value -> ValueOrder.equal(value, wanted);
  }

  static Pattern wildcards(String text) {
    StringBuilder regex = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '*' || c == '?') {
        regex.append(c == '*' ? ".*?" : ".");
        continue;
      }
      if (c == '~') {
        if (++i == text.length()) {
          break;
        }
        c = text.charAt(i);
      }
      regex.append(c < Byte.MAX_VALUE && !Character.isLetterOrDigit(c) ? "\\" : "").append(c);
    }
    return Pattern.compile(
        regex.toString(), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL);
  }

  private static String operator(String text) {
    for (String operator : OPERATORS) {
      if (text.startsWith(operator)) {
        return operator;
      }
    }
    return "";
  }

  /** A number also equals text that reads as it. */
  private static Predicate<ValueEval> equalTo(ValueEval wanted) {
    if (wanted instanceof NumberEval number) {
      return value ->
          value instanceof StringEval text
              ? TypedNumbers.parse(text.getStringValue()) == number.getNumberValue()
              : value instanceof NumberEval && sameDigits(value, wanted) == 0;
    }
    return matching(wanted);
  }

  private static Predicate<ValueEval> ordered(ValueEval bound, IntPredicate test) {
    return value ->
        ValueOrder.rank(value) == ValueOrder.rank(bound) && test.test(sameDigits(value, bound));
  }

  /** A bound that went through text, as in "&gt;="&amp;A1, has kept only 15 digits. */
  private static int sameDigits(ValueEval value, ValueEval bound) {
    try {
      return ValueOrder.compare(value, bound);
    } catch (ErrorResult e) {
      return ValueOrder.exact(value, bound);
    }
  }

  private static ValueEval typed(String text) {
    double number = TypedNumbers.parse(text);
    if (!Double.isNaN(number)) {
      return Conversions.of(number);
    } else if (text.equalsIgnoreCase("TRUE") || text.equalsIgnoreCase("FALSE")) {
      return Conversions.of(text.equalsIgnoreCase("TRUE"));
    }
    if (text.startsWith("#") && Conversions.show(Conversions.error(text)).equalsIgnoreCase(text)) {
      return Conversions.error(text);
    }
    return new StringEval(text);
  }
}
