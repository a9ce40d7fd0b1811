// SPDX-License-Identifier: EPL-2.0
package org.shortlist.core.internal;

import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.shortlist.cli.internal.Main;

/**
 * The command line inside an Eclipse installation, with that installation's connectors. Nothing
 * else here needs the command line's bundle, so a product may leave it out.
 */
public final class CliApplication implements IApplication {
  private static final String CLI_BUNDLE = "org.shortlist.cli";

  /** The command line's status for anything that the user must mend before it can start. */
  private static final int CANNOT_START = 2;

  @Override
  public Object start(IApplicationContext context) {
    context.applicationRunning();
    // Without this, the launcher answers any status but 0 with "An error has occurred".
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    if (Platform.getBundle(CLI_BUNDLE) == null) {
      System.err.println(CoreMessages.get("cliApplication.commandLineMissing", CLI_BUNDLE));
      return CANNOT_START;
    }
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
