// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.certified;

import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;

/** The experiments on the certified method. */
@Command(
    name = "certified",
    description = "Measures the runs and error rates of the certified method.",
    subcommands = {
      RunsCommand.class,
      ErrorsCommand.class,
      RandomCommand.class,
      RealModelCommand.class,
      HelpCommand.class
    })
public final class CertifiedCommand {}
