// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal.chain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shortlist.examples.internal.Clock;
import umontreal.ssj.simevents.Accumulate;
import umontreal.ssj.stat.Tally;

/** The chain's accounts, in euros: what its stock costs to hold, and what its faults cost. */
final class Ledger {
  static final List<String> OUTPUTS =
      List.of("cost", "inventory_cost", "quality_cost", "lead_time");

  /** Capital, space and falling prices, as a share of the stock's value a week. */
  private static final double HOLDING_RATE = 0.01;

  private static final double OVERFLOW_FEE = 15;
  private static final double REPAIR_HOUR = 70;

  private final Accumulate stock;
  private final Tally leadTimes = new Tally();
  private double fees;
  private double quality;

  Ledger(Clock clock) {
    stock = new Accumulate(clock.simulator());
  }

  /** Books value into the stock, or out of it if negative. */
  void hold(double euros) {
    stock.update(stock.getLastValue() + euros);
  }

  /** Books a unit's trip to the overflow store, when a buffer is full. */
  void overflow() {
    fees += OVERFLOW_FEE;
  }

  void repair(double hours) {
    quality += REPAIR_HOUR * hours;
  }

  void scrap(Unit unit) {
    quality += unit.value();
    hold(-unit.value());
  }

  void deliver(Unit unit, double now) {
    leadTimes.add(now - unit.orderedAt());
    hold(-unit.value());
  }

  /** Forgets the warm-up. */
  void reset() {
    stock.init(stock.getLastValue());
    leadTimes.init();
    fees = 0;
    quality = 0;
  }

  /** The weekly costs, and the mean days from order to delivery if any unit was delivered. */
  Map<String, Double> outputs(double weeks) {
    double inventory = HOLDING_RATE * stock.average() + fees / weeks;
    Map<String, Double> outputs = new LinkedHashMap<>();
    outputs.put("cost", inventory + quality / weeks);
    outputs.put("inventory_cost", inventory);
    outputs.put("quality_cost", quality / weeks);
    if (leadTimes.numberObs() > 0) {
      outputs.put("lead_time", leadTimes.average() / 24);
    }
    return outputs;
  }
}
