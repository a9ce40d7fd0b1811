package org.shortlist.core.internal;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.shortlist.cli.internal.Cli;
import org.shortlist.study.Connectors;

/** The command line inside an Eclipse installation, with that installation's connectors. */
public final class CliApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    context.applicationRunning();
    // Without this, the launcher answers any status but 0 with "An error has occurred".
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    // A model that runs in this process and prints must not spoil the result on standard output.
    System.setOut(System.err);
    try {
      Connectors connectors = new ExtensionConnectors(defect -> err.println(defect.getMessage()));
      return Cli.run(arguments, connectors, out, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  @Override
  public void stop() {
    // Every finished run is in the journal already.
  }
}
