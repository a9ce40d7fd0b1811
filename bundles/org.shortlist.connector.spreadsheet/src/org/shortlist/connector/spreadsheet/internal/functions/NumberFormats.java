// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import static org.shortlist.connector.spreadsheet.internal.functions.Functions.define;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalTime;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.shortlist.connector.spreadsheet.internal.SpreadsheetMessages;

/** TEXT, FIXED and DOLLAR in US English. A format beyond plain numbers and dates is refused. */
final class NumberFormats {
  /** Quoted or escaped text, or a character that stands for itself. */
  private static final String LITERAL = "\"[^\"]*\"|\\\\.|[-+$€£()/: ]";

  private static final Pattern NUMBER =
      Pattern.compile(
          "((?:"
              + LITERAL
              + ")*)([#0](?:[#0,]*[#0])?)?(,*)(\\.0*#*)?(,*)(E\\+0+)?((?:%|x|"
              + LITERAL
              + ")*)");
  private static final Pattern DATE_PART =
      Pattern.compile("(?i)AM/PM|y+|m+|d+|h+|s+|[,.]|" + LITERAL);
  private static final int MOST_DECIMALS = 127;

  /** The format General rounds a number to so many characters. */
  private static final int GENERAL_WIDTH = 11;

  private NumberFormats() {}

  static void addTo(Map<String, WorksheetFunction> all) {
    define(all, "TEXT", "V", NumberFormats::text);
    define(all, "FIXED", "V", x -> Conversions.of(fixed(x, !Conversions.isSet(x, 2))));
    define(
        all,
        "DOLLAR",
        "V",
        x -> {
          String text = fixed(x, true);
          return Conversions.of(text.startsWith("-") ? "($" + text.substring(1) + ")" : "$" + text);
        });
  }

  private static String fixed(ValueEval[] x, boolean grouped) throws ErrorResult {
    BigDecimal number = Rounding.decimal(Conversions.number(x[0]));
    int places = (int) Conversions.number(x, 1, 2);
    ErrorResult.require(Math.abs(places) <= MOST_DECIMALS, ErrorEval.VALUE_INVALID);
    return String.format(
        Locale.US,
        (grouped ? "%,." : "%.") + Math.max(places, 0) + "f",
        number.setScale(places, RoundingMode.HALF_UP));
  }

  private static ValueEval text(ValueEval[] x) throws ErrorResult {
    String plain = Conversions.text(x[0]);
    String format = Conversions.text(x[1]);
    if (x[0] instanceof BoolEval
        || x[0] instanceof StringEval && Double.isNaN(TypedNumbers.parse(plain))) {
      if (format.contains("@") && format.length() > 1) {
        throw unsupported(format);
      }
      return Conversions.of(plain);
    }
    double number = Conversions.number(x[0]);
    if (format.isEmpty() && number < 0) {
      throw new IllegalArgumentException(SpreadsheetMessages.get("numberFormats.emptyFormat"));
    } else if (format.equalsIgnoreCase("General") || format.equals("@")) {
      String digits = Conversions.text(Conversions.of(number));
      if (digits.replace("-", "").length() > GENERAL_WIDTH) {
        throw new IllegalArgumentException(
            SpreadsheetMessages.get("numberFormats.shortens", format, digits));
      }
      return Conversions.of(digits);
    }
    String[] sections = format.split(";", -1);
    int section =
        number < 0 && sections.length > 1 ? 1 : number == 0 && sections.length > 2 ? 2 : 0;
    Matcher parts = NUMBER.matcher(sections[section]);
    return Conversions.of(
        parts.matches()
            ? number(section == 1 ? -number : number, parts)
            : date(number, sections[section]));
  }

  private static String number(double number, Matcher parts) {
    String whole = parts.group(2) == null ? "" : parts.group(2);
    String fraction = parts.group(4) == null ? "" : parts.group(4);
    String exponent = parts.group(6) == null ? "" : parts.group(6).replace("+", "");
    if (!exponent.isEmpty() && !whole.equals("0")) {
      throw unsupported(parts.group());
    }
    int percents = parts.group(7).replaceAll(LITERAL + "|x", "").length();
    int thousands = parts.group(3).length() + parts.group(5).length();
    BigDecimal size =
        Rounding.decimal(Math.abs(number)).scaleByPowerOfTen(2 * percents - 3 * thousands);
    DecimalFormat format =
        new DecimalFormat("0" + fraction + exponent, DecimalFormatSymbols.getInstance(Locale.US));
    format.setRoundingMode(RoundingMode.HALF_UP);
    format.setGroupingSize(3);
    format.setGroupingUsed(whole.contains(","));
    format.setDecimalSeparatorAlwaysShown(!fraction.isEmpty());
    String digits = whole.isEmpty() && fraction.isEmpty() ? "" : padded(format, whole, size);
    String sign = number < 0 && (digits.isEmpty() || digits.matches(".*[1-9].*")) ? "-" : "";
    return sign
        + unquoted(parts.group(1))
        + digits.replaceAll("E(?!-)", "E+")
        + unquoted(parts.group(7));
  }

  private static String padded(DecimalFormat format, String whole, BigDecimal size) {
    int zeros = whole.replaceAll("^[^0]*|,", "").length();
    format.setMinimumIntegerDigits(Math.max(zeros, 1));
    String digits = format.format(size);
    return zeros == 0 && digits.startsWith("0") ? digits.substring(1) : digits;
  }

  private static String date(double number, String format) throws ErrorResult {
    List<String> parts = DATE_PART.matcher(format).results().map(MatchResult::group).toList();
    if (!String.join("", parts).equals(format)) {
      throw unsupported(format);
    }
    ErrorResult.require(number >= 0 && number <= SerialDate.LAST, ErrorEval.VALUE_INVALID);
    long seconds = Math.round(number * SerialDate.SECONDS_A_DAY);
    SerialDate date = SerialDate.of((int) (seconds / SerialDate.SECONDS_A_DAY));
    LocalTime time = LocalTime.ofSecondOfDay(seconds % SerialDate.SECONDS_A_DAY);
    boolean halfDays = parts.stream().anyMatch("AM/PM"::equalsIgnoreCase);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      String part = parts.get(i);
      int length = part.length();
      TextStyle style = length == 3 ? TextStyle.SHORT : TextStyle.FULL;
      text.append(
          switch (Character.toLowerCase(part.charAt(0))) {
            case 'a' -> time.getHour() < 12 ? "AM" : "PM";
            case 'y' -> length <= 2 ? digits(date.year() % 100, 2) : digits(date.year(), 2);
            case 'd' ->
                length <= 2
                    ? digits(date.day(), length)
                    : date.weekday().getDisplayName(style, Locale.US);
            case 'h' -> digits(halfDays ? (time.getHour() + 11) % 12 + 1 : time.getHour(), length);
            case 's' -> digits(time.getSecond(), length);
            case 'm' ->
                length <= 2
                    ? digits(isMinute(parts, i) ? time.getMinute() : date.month(), length)
                    : Month.of(date.month())
                        .getDisplayName(length == 5 ? TextStyle.NARROW : style, Locale.US);
            default -> unquoted(part);
          });
    }
    return text.toString();
  }

  /** An m means minutes after hours or before seconds. */
  private static boolean isMinute(List<String> parts, int index) {
    return String.join("", parts.subList(0, index)).matches("(?i).*h\\W*")
        || String.join("", parts.subList(index + 1, parts.size())).matches("(?i)\\W*s.*");
  }

  private static String digits(int number, int length) {
    return (length > 1 && number < 10 ? "0" : "") + number;
  }

  private static String unquoted(String literal) {
    return literal.replaceAll("\"([^\"]*)\"|\\\\(.)", "$1$2");
  }

  private static IllegalArgumentException unsupported(String format) {
    return new IllegalArgumentException(SpreadsheetMessages.get("numberFormats.format", format));
  }
}
