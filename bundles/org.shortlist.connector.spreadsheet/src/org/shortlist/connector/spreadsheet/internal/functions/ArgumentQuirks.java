package org.shortlist.connector.spreadsheet.internal.functions;

import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** How two families of functions convert their arguments otherwise than the rest. */
final class ArgumentQuirks {
  /** These came from the Analysis ToolPak, and do not take TRUE for 1. */
  private static final Pattern TOOLPAK =
      Pattern.compile(
          "EDATE|EOMONTH|WEEKNUM|YEARFRAC|NETWORKDAYS.*|WORKDAY.*|BESSELJ|COMPLEX|CONVERT|DEC2.*|DELTA"
              + "|ERF.*|GESTEP|CUMIPMT|CUMPRINC|EFFECT|NOMINAL|DOLLARDE|DOLLARFR|ISEVEN|ISODD|FACTDOUBLE"
              + "|MROUND|QUOTIENT|SQRTPI|RANDBETWEEN|GCD|LCM|XNPV|XIRR");

  /** These take "TRUE" or "FALSE" for whether they are cumulative. */
  private static final Pattern DISTRIBUTION = Pattern.compile(".*DIST|WEIBULL|POISSON");

  private ArgumentQuirks() {}

  static void applyTo(Map<String, WorksheetFunction> all) {
    all.replaceAll(
        (name, function) -> {
          if (TOOLPAK.matcher(name).matches()) {
            return converting(function, value -> value instanceof BoolEval ? ErrorEval.VALUE_INVALID : value);
          }
          return DISTRIBUTION.matcher(name).matches() ? converting(function, ArgumentQuirks::asFlag) : function;
        });
  }

  private static WorksheetFunction converting(WorksheetFunction function, UnaryOperator<ValueEval> conversion) {
    return new WorksheetFunction(
        function.kinds(),
        x -> {
          ValueEval[] converted = new ValueEval[x.length];
          Arrays.setAll(converted, i -> conversion.apply(x[i]));
          return function.body().apply(converted);
        });
  }

  private static ValueEval asFlag(ValueEval value) {
    return value instanceof StringEval text && text.getStringValue().matches("(?i)true|false")
        ? Values.of(text.getStringValue().equalsIgnoreCase("TRUE"))
        : value;
  }
}
