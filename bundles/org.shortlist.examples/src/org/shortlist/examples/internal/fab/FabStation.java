// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal.fab;

import java.util.List;
import java.util.Locale;
import org.shortlist.examples.internal.SimulationInput;

/**
 * The fab's stations. Mean hours a cassette are from Table 5 of Wan, Ankenman and Nelson (2010),
 * and the usual numbers of machines from the middle column of their Table 6.
 */
enum FabStation {
  CLEAN(1.5, 2.5, 2, 45),
  LOAD_QUARTZ(0.19, 0.31, 5, 13),
  OXIDIZE(3.5, 5.4, 1, 93),
  UNLOAD_QUARTZ(0.19, 0.31, 5, 13),
  TEST_1(0.5, 1.25, 2, 25),
  COAT(0.75, 1.5, 2, 29),
  STEPPER(0.85, 1.8, 1, 32),
  DEVELOP(0.38, 0.63, 13, 31),
  TEST_2(0.5, 1.25, 2, 25),
  /** Guided vehicles are the fast kind, and conveyors the slow. */
  TRANSPORT(0.028, 0.19, 5, 9);

  /** One pass: diffusion, a move, lithography, and the move back. */
  static final List<FabStation> PASS =
      List.of(
          CLEAN,
          LOAD_QUARTZ,
          OXIDIZE,
          UNLOAD_QUARTZ,
          TEST_1,
          TRANSPORT,
          COAT,
          STEPPER,
          DEVELOP,
          TEST_2,
          TRANSPORT);

  private final double fastHours;
  private final double slowHours;
  private final int usualFast;
  private final int usualSlow;

  FabStation(double fastHours, double slowHours, int usualFast, int usualSlow) {
    this.fastHours = fastHours;
    this.slowHours = slowHours;
    this.usualFast = usualFast;
    this.usualSlow = usualSlow;
  }

  double meanHours(boolean fast) {
    return fast ? fastHours : slowHours;
  }

  SimulationInput fastMachines() {
    return SimulationInput.count(this == TRANSPORT ? "agvs" : input("fast"), usualFast, 0);
  }

  SimulationInput slowMachines() {
    return SimulationInput.count(this == TRANSPORT ? "conveyors" : input("slow"), usualSlow, 1);
  }

  private String input(String kind) {
    return name().toLowerCase(Locale.ROOT) + "_" + kind;
  }
}
