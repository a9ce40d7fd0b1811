// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal.chain;

import java.util.Map;
import org.shortlist.examples.internal.Clock;
import umontreal.ssj.probdist.TriangularDist;

/** A stage in one run: the transport to it, its buffer and its machines. */
final class Station {
  private static final double JAM_CHANCE = 0.02;

  private final ChainStage stage;
  private final Clock clock;
  private final Ledger ledger;
  private final Servers machines;
  private final int buffer;
  private final double transport;
  private final double time;
  private final double setup;
  private final double jam;
  private final double passRate;
  private final double scrapRate;
  private final double rework;
  private Product setUpFor = Product.MICRO;

  Station(ChainStage stage, Map<String, Double> values, Clock clock, Ledger ledger) {
    this.stage = stage;
    this.clock = clock;
    this.ledger = ledger;
    machines = new Servers(clock, values.get(stage.input("machines")).intValue());
    buffer = values.get(stage.input("buffer")).intValue();
    transport = values.get(stage.input("transport"));
    time = values.get(stage.input("time"));
    jam = values.get("jam_time");
    setup = values.getOrDefault(stage.input("setup"), 0.0);
    passRate = values.getOrDefault(stage.input("yield"), 1.0);
    scrapRate = values.getOrDefault(stage.input("scrap"), 0.0);
    rework = values.getOrDefault(stage.input("rework"), 0.0);
  }

  ChainStage stage() {
    return stage;
  }

  /** Brings a unit from the stage before, and works on it. */
  void fetch(Unit unit, Runnable then) {
    clock.after(transport, () -> work(unit, then));
  }

  /** Works on a unit that is here. */
  void work(Unit unit, Runnable then) {
    if (machines.isFull(buffer)) {
      ledger.overflow();
    }
    machines.serve(() -> start(unit), then);
  }

  boolean passes(Unit unit) {
    return unit.luckAt(stage).fault() < passRate;
  }

  /** Whether a unit that has failed the test is beyond repair. */
  boolean scraps(Unit unit) {
    return unit.luckAt(stage).scrap() < scrapRate;
  }

  double repairHours(Unit unit) {
    return rework * spread(unit);
  }

  private double start(Unit unit) {
    double hours = time * spread(unit);
    if (unit.product() != setUpFor) {
      setUpFor = unit.product();
      hours += setup;
    }
    return unit.luckAt(stage).jam() < JAM_CHANCE ? hours + jam : hours;
  }

  /** A multiplier with mean 1 and a long right side. */
  private double spread(Unit unit) {
    return TriangularDist.inverseF(0.5, 1.7, 0.8, unit.luckAt(stage).time());
  }
}
