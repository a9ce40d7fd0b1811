// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal.chain;

import java.util.Locale;

/** The radio units that the chain makes. All take the same route. */
enum Product {
  MACRO(8, 2.2),
  MINI(20, 1.4),
  MICRO(36, 1);

  private final double usualDemand;
  private final double worth;

  Product(double usualDemand, double worth) {
    this.usualDemand = usualDemand;
    this.worth = worth;
  }

  /** Orders a week. */
  double usualDemand() {
    return usualDemand;
  }

  /** How many times as much value each stage adds to it as to a micro unit. */
  double worth() {
    return worth;
  }

  String demandInput() {
    return "demand_" + name().toLowerCase(Locale.ROOT);
  }
}
