// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.process;

import java.math.BigDecimal;
import org.shortlist.connector.command.internal.CommandMessages;

/** Says in words how a model ended. */
public final class Exits {
  private Exits() {}

  /** A sentence for a status other than 0. Above 128, by convention, a signal was the cause. */
  public static String describe(int status) {
    String key =
        switch (status) {
          case 126 -> "exits.notExecutable";
          case 127 -> "exits.notFound";
          case 130 -> "exits.interrupted";
          case 134 -> "exits.aborted";
          case 136 -> "exits.arithmeticFault";
          case 137 -> "exits.killed";
          case 139 -> "exits.segmentationFault";
          case 143 -> "exits.terminated";
          case 9009 -> "exits.notFoundOnWindows";
          case 0xC0000005 -> "exits.accessViolation";
          case 0xC0000135 -> "exits.dllNotFound";
          default -> "exits.other";
        };
    return CommandMessages.get(key, status);
  }

  /** The sentences for a run that took longer than the user allows. */
  public static String timedOut(double seconds) {
    return CommandMessages.get(
        "exits.timeout", BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString());
  }
}
