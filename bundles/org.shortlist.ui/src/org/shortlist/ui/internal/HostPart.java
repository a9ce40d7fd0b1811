// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal;

import org.eclipse.core.runtime.Platform;

/** The parts of Eclipse that a modelling tool may leave out. Ask before loading their classes. */
public enum HostPart {
  DEBUG_UI("org.eclipse.debug.ui"),
  CONSOLE("org.eclipse.ui.console");

  private final String bundle;

  HostPart(String bundle) {
    this.bundle = bundle;
  }

  /** Whether this installation has it. */
  public boolean isPresent() {
    return Platform.getBundle(bundle) != null;
  }
}
