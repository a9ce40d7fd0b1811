// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shortlist.engine.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * {@code shortlist ide}. The launcher names the workbench's folder in {@code shortlist.workbench}.
 */
@Command(name = "ide", description = "${bundle:ideCommand.help}")
final class IdeCommand extends Subcommand {
  /** The statuses by which Eclipse asks its launcher to start it again. */
  private static final List<Integer> RESTART = List.of(23, 24);

  @Option(names = "--workspace", paramLabel = "DIR", descriptionKey = "ideCommand.help.workspace")
  private Path workspace = Path.of(System.getProperty("user.home"), "shortlist-workspace");

  @Override
  public Integer call() throws InputException, IOException, InterruptedException {
    String system = System.getProperty("os.name");
    if (system.startsWith("Linux")
        && System.getenv("DISPLAY") == null
        && System.getenv("WAYLAND_DISPLAY") == null) {
      throw misuse(
          CliMessages.get("ideCommand.noDisplay"), CliMessages.get("ideCommand.noDisplay.remedy"));
    }
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    if (system.startsWith("Mac")) {
      command.add("-XstartOnFirstThread");
    }
    command.addAll(
        List.of(
            "-Djava.awt.headless=true",
            "-jar",
            launcher().toString(),
            "-data",
            workspace.toAbsolutePath().toString(),
            "-nosplash"));
    int status;
    do {
      status = new ProcessBuilder(command).inheritIO().start().waitFor();
    } while (RESTART.contains(status));
    return status;
  }

  private static Path launcher() throws InputException, IOException {
    String workbench = System.getProperty("shortlist.workbench");
    if (workbench != null && Files.isDirectory(Path.of(workbench, "plugins"))) {
      try (DirectoryStream<Path> jars =
          Files.newDirectoryStream(
              Path.of(workbench, "plugins"), "org.eclipse.equinox.launcher_*.jar")) {
        for (Path jar : jars) {
          return jar;
        }
      }
    }
    throw misuse(
        CliMessages.get("ideCommand.noWorkbench"),
        CliMessages.get("ideCommand.noWorkbench.remedy"));
  }
}
