// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.robust;

import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;

/** The experiments on the robust method. Those of certified take it as {@code --method}. */
@Command(
    name = "robust",
    description = "Measures and tunes the robust method.",
    subcommands = {CostsCommand.class, RareCommand.class, TuneCommand.class, HelpCommand.class})
public final class RobustLab {}
