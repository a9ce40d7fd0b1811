// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal.chain;

import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import org.shortlist.examples.internal.Clock;

/**
 * The store of component kits, one to a unit. It buys at fixed intervals, up to the expected demand
 * until the next delivery but one plus a safety stock, and owns kits from the day it buys them.
 */
final class Warehouse {
  private static final double KIT_PRICE = 1500;

  private final Clock clock;
  private final Ledger ledger;
  private final Queue<Unit> orders = new ArrayDeque<>();
  private final double leadTime;
  private final long target;
  private long onHand;
  private long onOrder;

  /** Starts buying, and releasing to production the orders for which it has kits. */
  Warehouse(Map<String, Double> values, Clock clock, Ledger ledger, Consumer<Unit> production) {
    this.clock = clock;
    this.ledger = ledger;
    leadTime = values.get("supplier_lead_time");
    double interval = values.get("purchase_interval");
    double hourlyDemand = 0;
    for (Product product : Product.values()) {
      hourlyDemand += values.get(product.demandInput()) / Clock.WEEK;
    }
    target = Math.round(values.get("safety_stock") + hourlyDemand * (leadTime + interval));
    onHand = target;
    ledger.hold(KIT_PRICE * onHand);
    clock.every(interval, this::buy);
    clock.every(values.get("release_interval"), () -> release(production));
  }

  /** Takes an order, which waits for the next release. */
  void order(Unit unit) {
    orders.add(unit);
  }

  private void buy() {
    long kits = target - (onHand + onOrder - orders.size());
    onOrder += kits;
    ledger.hold(KIT_PRICE * kits);
    clock.after(
        leadTime,
        () -> {
          onOrder -= kits;
          onHand += kits;
        });
  }

  private void release(Consumer<Unit> production) {
    while (onHand > 0 && !orders.isEmpty()) {
      onHand--;
      Unit unit = orders.remove();
      unit.addValue(KIT_PRICE);
      production.accept(unit);
    }
  }
}
