// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.omnetpp.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.shortlist.connector.testkit.SpecBuilder;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;

/** A project of OMNeT++, with {@code cmdenv.py} standing in for its program. */
final class QueueProject {
  static final String INI =
      """
      [General]
      network = Net
      **.queue[0].serviceTime = 500ms # This must go on winning.
      **.unused = 3
      [Config Busy]
      **.wait = uniform(2s, 4s)
      [General]
      **.serviceTime = exponential(2s)
      """;

  private QueueProject() {}

  /** Writes it into a folder, and starts a study of it there. */
  static SpecBuilder study(Path folder) throws IOException {
    Path project = Files.createDirectories(folder.resolve("net/simulations")).getParent();
    try (InputStream in = QueueProject.class.getResourceAsStream("cmdenv.py")) {
      Files.write(project.resolve("cmdenv.py"), in.readAllBytes());
    }
    // Without #! it passes for a built program, and Java still hands it to the shell.
    Files.writeString(
            project.resolve("net"),
            "exec /usr/bin/python3 -S \"$(dirname \"$0\")/cmdenv.py\" \"$@\"\n")
        .toFile()
        .setExecutable(true);
    Files.writeString(project.resolve(".nedfolders"), "simulations\n.\n");
    Files.writeString(
        project.resolve("Net.ned"),
        """
        simple Queue { volatile double serviceTime @unit(s); }
        simple Sink {
          int capacity = default(50); // Not a double capacity.
          double delay @unit(s) = default(1s);
          double wait @unit(s) = default(uniform(0s, 2s));
        }
        network Net { submodules: queue[2]: Queue; sink: Sink { delay = 2s; } }
        """);
    Files.writeString(project.resolve("simulations/omnetpp.ini"), INI);
    return new SpecBuilder(new OmnetppConnector(), folder)
        .set("ini", "net/simulations/omnetpp.ini")
        .set("command", List.of("{study_dir}/net/net", "-n", ".."))
        .set("config", "Busy")
        .random(true);
  }

  static Factor factor(String key, String low, String high, String expression) {
    return Factor.of(key, new Level(low), new Level(high)).withAttribute("expression", expression);
  }
}
