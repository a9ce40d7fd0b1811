// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine;

import java.util.Arrays;
import java.util.Optional;

/** The direction in which a response moves when a factor goes from its low to its high level. */
public enum Sign {
  /** The response rises or stays. */
  PLUS("+"),
  /** The response falls or stays. */
  MINUS("-"),
  /**
   * Not known. A method that rests on signs measures the factor alone, since it could cancel
   * another.
   */
  UNKNOWN("?");

  private final String symbol;

  Sign(String symbol) {
    this.symbol = symbol;
  }

  /** The sign as a factor table writes it. */
  public String symbol() {
    return symbol;
  }

  /** The sign with this {@link #symbol}, if there is one. */
  public static Optional<Sign> of(String symbol) {
    return Arrays.stream(values()).filter(sign -> sign.symbol.equals(symbol)).findFirst();
  }
}
