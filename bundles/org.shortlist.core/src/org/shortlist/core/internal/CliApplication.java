// SPDX-License-Identifier: EPL-2.0
package org.shortlist.core.internal;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.shortlist.cli.internal.Main;

/** The command line inside an Eclipse installation, with that installation's connectors. */
public final class CliApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    context.applicationRunning();
    // Without this, the launcher answers any status but 0 with "An error has occurred".
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    return Main.run(
        arguments, warn -> new ExtensionConnectors(defect -> warn.accept(defect.getMessage())));
  }

  @Override
  public void stop() {
    // Every finished run is in the journal already.
  }
}
