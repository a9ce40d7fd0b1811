package org.shortlist.connector.command.internal.protocol;

import java.util.List;
import org.shortlist.connector.command.internal.launch.Keys;
import org.shortlist.connector.command.internal.launch.Launcher;
import org.shortlist.connector.command.internal.process.Answer;
import org.shortlist.engine.Fault;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;

/** How a model gets a run's inputs, and where its answer is found. */
public interface Protocol extends Launcher.Inputs {
  /** Prepares to read the answer to a run. */
  Answer expect(Request request, ModelContext context);

  /** The protocol that a study names. It is of use only if no error was added to the list. */
  static Protocol of(ModelSpec spec, List<Fault> faults) {
    String name = spec.settings().text(Keys.PROTOCOL);
    for (String key : List.of(Keys.PARAMETERS_FORMAT, Keys.PARAMETERS_FILE, Keys.RESULTS_FILE)) {
      if (spec.settings().has(key) && !name.equals(Keys.DAKOTA)) {
        faults.add(misplaced(key, name, Keys.DAKOTA));
      }
    }
    for (String response : spec.responses().keySet()) {
      if (!spec.responses().get(response).values().isEmpty() && !name.equals(Keys.FILES)) {
        faults.add(misplaced("read." + response, name, Keys.FILES));
      }
    }
    return switch (name) {
      case Keys.FILES -> new FilesProtocol(spec, faults);
      case Keys.DAKOTA -> new DakotaProtocol(spec, faults);
      default -> new JsonProtocol(List.copyOf(spec.responses().keySet()));
    };
  }

  private static Fault misplaced(String key, String actual, String needed) {
    return Keys.fault(
        key,
        "The " + actual + " protocol does not use model." + key + ".",
        "Remove it, or set protocol = \"" + needed + "\".");
  }
}
