// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.shortlist.examples.internal.Clock;
import org.shortlist.examples.internal.Streams;
import umontreal.ssj.probdist.ExponentialDist;
import umontreal.ssj.rng.MRG32k3a;

/**
 * One run of the chain. Orders arrive at random, take a kit, pass the stages and leave by truck. A
 * unit that fails a test is repaired and tested again, or scrapped and made again from the start.
 */
final class SupplyChain {
  private final Clock clock = new Clock();
  private final Ledger ledger = new Ledger(clock);
  private final List<Station> stations = new ArrayList<>();
  private final List<Unit> dock = new ArrayList<>();
  private final Warehouse warehouse;
  private final Servers repairShop;
  private final double repairTransport;
  private final double deliveryTime;

  SupplyChain(Layout layout, Map<String, Double> values, Streams streams) {
    layout.stages().forEach(stage -> stations.add(new Station(stage, values, clock, ledger)));
    warehouse = new Warehouse(values, clock, ledger, unit -> send(unit, 0));
    repairShop = new Servers(clock, values.get("repair_staff").intValue());
    repairTransport = values.get("repair_transport");
    deliveryTime = values.get("delivery_time");
    clock.every(values.get("shipping_interval"), this::ship);
    for (Product product : Product.values()) {
      double hourly = values.get(product.demandInput()) / Clock.WEEK;
      awaitOrder(product, hourly, streams.next(), streams.next());
    }
  }

  /** Simulates a warm-up and then the weeks that count. */
  Map<String, Double> run(long warmUpWeeks, long weeks) throws InterruptedException {
    clock.runUntil(warmUpWeeks * Clock.WEEK);
    ledger.reset();
    clock.runUntil(clock.now() + weeks * Clock.WEEK);
    return ledger.outputs(weeks);
  }

  private void awaitOrder(Product product, double hourly, MRG32k3a arrivals, MRG32k3a units) {
    clock.after(
        ExponentialDist.inverseF(hourly, arrivals.nextDouble()),
        () -> {
          warehouse.order(new Unit(product, clock.now(), Streams.branch(units)));
          awaitOrder(product, hourly, arrivals, units);
        });
  }

  private void send(Unit unit, int step) {
    if (step == stations.size()) {
      dock.add(unit);
    } else {
      stations.get(step).fetch(unit, () -> leave(unit, step));
    }
  }

  private void leave(Unit unit, int step) {
    Station station = stations.get(step);
    if (station.passes(unit)) {
      double added = station.stage().valueAdded() * unit.product().worth();
      unit.addValue(added);
      ledger.hold(added);
      send(unit, step + 1);
    } else if (station.scraps(unit)) {
      ledger.scrap(unit);
      warehouse.order(unit.replacement());
    } else {
      repair(unit, station, () -> station.work(unit, () -> leave(unit, step)));
    }
  }

  private void repair(Unit unit, Station test, Runnable testAgain) {
    unit.redraw(test.stage());
    double hours = test.repairHours(unit);
    ledger.repair(hours);
    clock.after(
        repairTransport,
        () -> repairShop.serve(() -> hours, () -> clock.after(repairTransport, testAgain)));
  }

  private void ship() {
    List<Unit> load = List.copyOf(dock);
    dock.clear();
    clock.after(deliveryTime, () -> load.forEach(unit -> ledger.deliver(unit, clock.now())));
  }
}
