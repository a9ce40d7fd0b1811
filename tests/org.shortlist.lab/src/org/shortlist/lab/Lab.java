// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.shortlist.engine.Method;
import org.shortlist.lab.certified.CertifiedCommand;
import org.shortlist.lab.published.PublishedCommand;
import org.shortlist.lab.robust.RobustLab;
import org.shortlist.lab.validation.ValidationLab;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.TypeConversionException;

/** The laboratory's command line. Each kind of experiment is a subcommand. */
@Command(
    name = "lab",
    description = "Screens models with known effects many times, and prints Markdown tables.",
    subcommands = {
      PolynomialCommand.class,
      RobustLab.class,
      CertifiedCommand.class,
      PublishedCommand.class,
      ValidationLab.class,
      HelpCommand.class,
    })
public final class Lab {
  private Lab() {}

  public static void main(String[] args) {
    System.exit(run(new PrintWriter(System.out, true, StandardCharsets.UTF_8), args));
  }

  /** Runs a command and returns its exit status. */
  public static int run(PrintWriter out, String... args) {
    return new CommandLine(new Lab())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Method.class, Lab::method)
        .setOut(out)
        .execute(args);
  }

  private static Method method(String id) {
    return Method.of(id).orElseThrow(() -> new TypeConversionException("No method " + id + "."));
  }
}
