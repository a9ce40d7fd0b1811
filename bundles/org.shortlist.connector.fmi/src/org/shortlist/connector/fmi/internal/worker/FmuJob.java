// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal.worker;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;

/** One run, as a worker is asked for it. */
public record FmuJob(List<Assignment> assignments, List<Probe> probes) implements Serializable {
  /**
   * The values for a variable: decimal numbers, or the text of a string.
   *
   * @param usual the largest size of its start values, which sets the scale of rounding errors
   */
  public record Assignment(
      String name, ValueSlot slot, Role role, List<String> values, double usual)
      implements Serializable {}

  /** When a variable may be set, and whether it should keep its value. */
  public enum Role {
    PARAMETER,
    INITIAL_VALUE,
    INPUT
  }

  /**
   * A response.
   *
   * @param index its place in an array, or 0
   * @param continuous whether it changes gradually between two steps, rather than in jumps
   */
  public record Probe(String response, ValueSlot slot, int index, boolean continuous, Take take)
      implements Serializable {}

  /** How a variable's course becomes one number. */
  public enum Take {
    LAST,
    MEAN,
    MIN,
    MAX;

    /** As a study spells it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
