// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.shortlist.testing.Jvm;

/** Shortlist's command line as a process of its own, with a heap of 64 MB. */
final class OwnProcess {
  private OwnProcess() {}

  /** Starts it as the leader of a process group, as a terminal's shell does. */
  static Process start(Path folder, Map<String, String> environment, String... arguments)
      throws IOException {
    List<String> command = new ArrayList<>(List.of("setsid", "env", "--default-signal=INT"));
    command.addAll(Jvm.command("-Xmx64m", Jvm.SHORTLIST));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(environment);
    return builder.redirectOutput(folder.resolve("shortlist.txt").toFile()).start();
  }

  static String output(Path folder) throws IOException {
    return Files.readString(folder.resolve("shortlist.txt"));
  }
}
