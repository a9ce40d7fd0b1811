// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal.chain;

import umontreal.ssj.rng.RandomStream;

/**
 * An ordered unit. It draws its luck at every stage in advance, from a stream of its own, so that
 * it meets the same luck in every scenario, whatever happens to it or to other units before.
 */
final class Unit {
  /** The uniform numbers that decide one visit to a stage. */
  record Luck(double time, double jam, double fault, double scrap) {}

  private final Product product;
  private final double orderedAt;
  private final RandomStream stream;
  private final Luck[] luck = new Luck[ChainStage.values().length];
  private double value;

  Unit(Product product, double orderedAt, RandomStream stream) {
    this.product = product;
    this.orderedAt = orderedAt;
    this.stream = stream;
    for (ChainStage stage : ChainStage.values()) {
      redraw(stage);
    }
  }

  Product product() {
    return product;
  }

  double orderedAt() {
    return orderedAt;
  }

  /** What has been put into it so far, in euros. */
  double value() {
    return value;
  }

  void addValue(double euros) {
    value += euros;
  }

  Luck luckAt(ChainStage stage) {
    return luck[stage.ordinal()];
  }

  /** Draws anew for another visit to a stage. */
  void redraw(ChainStage stage) {
    luck[stage.ordinal()] =
        new Luck(
            stream.nextDouble(),
            stream.nextDouble(),
            stage.isTest() ? stream.nextDouble() : 0,
            stage.isTest() ? stream.nextDouble() : 0);
  }

  /** A new unit for the same order, after this one was scrapped. */
  Unit replacement() {
    return new Unit(product, orderedAt, stream);
  }
}
