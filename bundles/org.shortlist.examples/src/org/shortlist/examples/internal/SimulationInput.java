// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal;

import org.shortlist.engine.Level;

/**
 * An input of a simulation, and the values that it can take.
 *
 * @param name its name in a factor table
 * @param usual its value when a study does not vary it
 * @param least the smallest value allowed
 * @param most the largest value allowed
 * @param whole whether it counts things
 */
public record SimulationInput(String name, double usual, double least, double most, boolean whole) {
  /** A number of things, no less than {@code least}. */
  public static SimulationInput count(String name, int usual, int least) {
    return new SimulationInput(name, usual, least, 10_000, true);
  }

  /** A time or a rate. It cannot be zero, or the clock might never advance. */
  public static SimulationInput positive(String name, double usual) {
    return new SimulationInput(name, usual, 0.01, 10_000, false);
  }

  /** A probability. */
  public static SimulationInput share(String name, double usual) {
    return new SimulationInput(name, usual, 0, 1, false);
  }

  /** Whether the simulation can run at a level. */
  boolean admits(Level level) {
    return level.number() >= least && level.number() <= most && (!whole || level.isInteger());
  }
}
