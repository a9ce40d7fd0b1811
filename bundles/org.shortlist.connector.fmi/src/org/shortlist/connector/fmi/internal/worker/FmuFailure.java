// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal.worker;

/** The FMU refused or failed. The message is for the user. */
final class FmuFailure extends Exception {
  private static final long serialVersionUID = 1L;

  FmuFailure(String message) {
    super(message);
  }
}
