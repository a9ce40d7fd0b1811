// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.function.Function;
import org.shortlist.study.Connectors;
import org.shortlist.study.Studies;

/** The command line on a plain class path. */
public final class Main {
  private Main() {}

  /** Runs a command, and exits with its status. */
  public static void main(String[] args) {
    System.exit(run(args, Studies::connectorsOnClassPath));
  }

  /**
   * Runs a command on the streams of this process, and returns its exit status.
   *
   * @param connectors finds the connectors, and reports the broken ones to its argument
   */
  public static int run(String[] args, Function<Consumer<String>, Connectors> connectors) {
    System.setProperty("java.awt.headless", "true");
    PrintWriter out = writer(System.out, "sun.stdout.encoding");
    PrintWriter err = writer(System.err, "sun.stderr.encoding");
    // A model that runs in this process and prints must not spoil the result on standard output.
    System.setOut(System.err);
    return Cli.run(
        args,
        connectors.apply(message -> err.println(CliMessages.get("cli.warning", message))),
        out,
        err);
  }

  /** Writes in the console's code page; under the C locale, which knows only ASCII, in UTF-8. */
  private static PrintWriter writer(OutputStream stream, String encodingProperty) {
    String name = System.getProperty(encodingProperty);
    Charset charset =
        name != null && Charset.isSupported(name)
            ? Charset.forName(name)
            : Charset.defaultCharset();
    return new PrintWriter(
        new OutputStreamWriter(
            stream, charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset),
        true);
  }
}
