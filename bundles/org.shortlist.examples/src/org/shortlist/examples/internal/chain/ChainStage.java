// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal.chain;

import java.util.List;
import java.util.Locale;
import org.shortlist.examples.internal.SimulationInput;

/** The operations and tests, in the order of the flow, with their usual values. Times are hours. */
enum ChainStage {
  KITTING(1.0, 1, 4, 100),
  MOUNTING(2.2, 2, 3, 700),
  VISION_TEST(0.9, 1, 2, 40, 0.94),
  SOLDERING(1.9, 2, 3, 250),
  CIRCUIT_TEST(2.0, 2, 4, 60, 0.91),
  FRAMING(3.4, 3, 96, 600),
  TUNING(3.6, 3, 3, 250),
  FUNCTION_TEST(3.0, 3, 4, 80, 0.88),
  BURN_IN(12.0, 9, 6, 100),
  HEAT_TEST(1.8, 2, 2, 50, 0.96),
  ASSEMBLY(4.6, 4, 72, 1200),
  SOFTWARE(0.9, 1, 2, 300),
  FINAL_TEST(3.2, 3, 3, 90, 0.92),
  PACKING(0.8, 1, 5, 80);

  private final double time;
  private final int machines;
  private final double transport;
  private final double valueAdded;
  private final double passRate;

  /** An operation. */
  ChainStage(double time, int machines, double transport, double valueAdded) {
    this(time, machines, transport, valueAdded, 1);
  }

  /** A test, which passes only a share of the units. */
  ChainStage(double time, int machines, double transport, double valueAdded, double passRate) {
    this.time = time;
    this.machines = machines;
    this.transport = transport;
    this.valueAdded = valueAdded;
    this.passRate = passRate;
  }

  boolean isTest() {
    return passRate < 1;
  }

  /** What the stage adds to the value of a micro unit, in euros. */
  double valueAdded() {
    return valueAdded;
  }

  /** The full name of one of its inputs, such as {@code final_test_yield}. */
  String input(String property) {
    return name().toLowerCase(Locale.ROOT) + "_" + property;
  }

  /** The inputs that every stage has, and then those of its kind. */
  List<SimulationInput> inputs() {
    SimulationInput work = SimulationInput.positive(input("time"), time);
    SimulationInput capacity = SimulationInput.count(input("machines"), machines, 1);
    SimulationInput buffer = SimulationInput.count(input("buffer"), 5, 0);
    SimulationInput inbound = SimulationInput.positive(input("transport"), transport);
    return isTest()
        ? List.of(
            work,
            capacity,
            buffer,
            inbound,
            SimulationInput.positive(input("rework"), 4),
            SimulationInput.share(input("yield"), passRate),
            SimulationInput.share(input("scrap"), 0.03))
        : List.of(work, capacity, buffer, inbound, SimulationInput.positive(input("setup"), 0.2));
  }
}
