// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import static java.lang.Double.NaN;
import static org.shortlist.connector.spreadsheet.internal.functions.Conversions.numeric;

import java.util.Map;
import org.shortlist.connector.spreadsheet.internal.SpreadsheetMessages;

/** The ways to write off an asset. The arguments start with its cost, salvage value and life. */
final class Depreciation {
  private static final int MONTHS = 12;
  private static final int LONGEST_LIFE = 100_000;

  /** DB rounds its rate to thousandths. */
  private static final double RATE_STEPS = 1000;

  private Depreciation() {}

  static void addTo(Map<String, WorksheetFunction> all) {
    all.put("SLN", numeric(3, x -> (x[0] - x[1]) / x[2]));
    all.put("SYD", numeric(4, x -> x[1] < 0 ? NaN : sumOfYears(x[0] - x[1], x[2], x[3])));
    all.put(
        "DB",
        numeric(
            4,
            x -> isAsset(x) ? fixedRate(x[0], x[1], x[2], x[3], Math.floor(x[4])) : NaN,
            MONTHS));
    all.put(
        "DDB",
        numeric(
            4,
            x ->
                isAsset(x) && x[3] > 0 && x[3] <= x[2] && x[4] > 0
                    ? declining(x[0], x[1], x[4] / x[2], x[3])
                    : NaN,
            2));
    all.put("VDB", numeric(5, x -> isAsset(x) ? variable(x) : NaN, 2, 0));
  }

  private static boolean isAsset(double[] x) {
    return x[0] >= 0 && x[1] >= 0 && x[2] > 0 && x[2] <= LONGEST_LIFE;
  }

  private static double sumOfYears(double amount, double life, double year) {
    return year > 0 && year <= life ? amount * (life - year + 1) * 2 / (life * (life + 1)) : NaN;
  }

  private static double fixedRate(
      double cost, double salvage, double life, double period, double months) {
    if (months < 1 || months > MONTHS || period <= 0 || period > life + 1) {
      return NaN;
    } else if (period < 1) {
      throw new IllegalArgumentException(SpreadsheetMessages.get("depreciation.period"));
    }
    double rate =
        cost == 0
            ? 0
            : Math.floor((1 - Math.pow(salvage / cost, 1 / life)) * RATE_STEPS + 0.5) / RATE_STEPS;
    double first = cost * rate * months / MONTHS;
    if (period < 2) {
      return first;
    }
    double charge = (cost - first) * Math.pow(1 - rate, Math.floor(period) - 2) * rate;
    return Math.floor(period) > life ? charge * (MONTHS - months) / MONTHS : charge;
  }

  private static double declining(double cost, double salvage, double rate, double period) {
    if (period < 1) {
      throw new IllegalArgumentException(SpreadsheetMessages.get("depreciation.period"));
    }
    double kept = Math.max(0, 1 - rate);
    double before = cost * Math.pow(kept, period - 1);
    return Math.max(0, before - Math.max(before * kept, salvage));
  }

  /** From x[3] to x[4], at the factor x[5], turning to a straight line unless x[6] says not to. */
  private static double variable(double[] x) {
    double life = x[2];
    if (x[3] < 0 || x[4] < x[3] || x[4] > life || x[5] <= 0 || x[1] > x[0]) {
      return NaN;
    }
    double left = x[0] - x[1];
    double total = 0;
    for (int period = 0; period < x[4]; period++) {
      double charge = Math.min(left, (left + x[1]) * x[5] / life);
      if (x[6] == 0) {
        charge = Math.max(charge, left / (life - period));
      }
      left -= charge;
      total += charge * Math.max(0, Math.min(x[4], period + 1) - Math.max(x[3], period));
    }
    return total;
  }
}
