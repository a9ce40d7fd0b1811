// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.process;

import java.math.BigDecimal;

/** Says in words how a model ended. */
public final class Exits {
  private Exits() {}

  /** A sentence for a status other than 0. Above 128, by convention, a signal was the cause. */
  public static String describe(int status) {
    String meaning =
        switch (status) {
          case 126 -> " (a program is not executable)";
          case 127 -> " (a program or library was not found)";
          case 130 -> " (interrupted)";
          case 134 -> " (aborted)";
          case 136 -> " (arithmetic fault)";
          case 137 -> " (killed, perhaps for lack of memory)";
          case 139 -> " (segmentation fault)";
          case 143 -> " (terminated)";
          case 9009 -> " (a program was not found, or only the Microsoft Store's stand-in for it)";
          case 0xC0000005 -> " (access violation)";
          case 0xC0000135 -> " (a DLL was not found)";
          default -> "";
        };
    return "The model exited with status " + status + meaning + ".";
  }

  /** The sentences for a run that took longer than the user allows. */
  public static String timedOut(double seconds) {
    return "The model was ended after its timeout of "
        + BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString()
        + " s. If it only needs longer, raise timeout under [model]; finished runs are kept.";
  }
}
