// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import picocli.CommandLine.ParentCommand;

/** A command. Its {@code call} returns the exit status, and {@link Cli} explains what it throws. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private @Nullable Cli parent;

  /** An error in how the command was called, which lies in no file. */
  static InputException misuse(String message, String remedy) {
    return new InputException(Fault.atKey("", message, remedy));
  }

  final Cli cli() {
    return Objects.requireNonNull(parent);
  }
}
