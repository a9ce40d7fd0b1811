package org.shortlist.cli.internal;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.ParentCommand;

/** A command. Its {@code call} returns the exit status, and {@link Cli} explains what it throws. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private @Nullable Cli parent;

  final Cli cli() {
    return Objects.requireNonNull(parent);
  }
}
