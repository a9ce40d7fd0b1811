// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A user's input cannot be used. It carries every fault found, so that all are mended at once. Its
 * message has a line for each.
 */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<Fault> faults;

  /** Reports one fault. */
  public InputException(Fault fault) {
    this(List.of(fault));
  }

  /** Reports faults, of which at least one is an error. */
  public InputException(List<Fault> faults) {
    super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
    this.faults = List.copyOf(faults);
  }

  /** The errors, and any warnings found with them. */
  public List<Fault> faults() {
    return faults;
  }
}
