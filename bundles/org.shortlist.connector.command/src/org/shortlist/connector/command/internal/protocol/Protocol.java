// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import java.util.List;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.launch.CommandKeys;
import org.shortlist.connector.command.internal.launch.Launcher;
import org.shortlist.connector.command.internal.process.AnswerReader;
import org.shortlist.engine.Fault;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;

/** How a model gets a run's inputs, and where its answer is found. */
public interface Protocol extends Launcher.Inputs {
  /** Prepares to read the answer to a run. */
  AnswerReader expect(Request request, ModelContext context);

  /** The protocol that a study names. It is of use only if no error was added to the list. */
  static Protocol of(ModelSpec spec, List<Fault> faults) {
    String name = spec.settings().text(CommandKeys.PROTOCOL);
    for (String key :
        List.of(
            CommandKeys.PARAMETERS_FORMAT, CommandKeys.PARAMETERS_FILE, CommandKeys.RESULTS_FILE)) {
      if (spec.settings().has(key) && !name.equals(CommandKeys.DAKOTA)) {
        faults.add(misplaced(key, name, CommandKeys.DAKOTA));
      }
    }
    if (spec.settings().has(CommandKeys.INSTRUCTIONS) && !name.equals(CommandKeys.FILES)) {
      faults.add(misplaced(CommandKeys.INSTRUCTIONS, name, CommandKeys.FILES));
    }
    for (String response : spec.responses().keySet()) {
      if (!spec.responses().get(response).values().isEmpty() && !name.equals(CommandKeys.FILES)) {
        faults.add(misplaced("read." + response, name, CommandKeys.FILES));
      }
    }
    return switch (name) {
      case CommandKeys.FILES -> new FilesProtocol(spec, faults);
      case CommandKeys.DAKOTA -> new DakotaProtocol(spec, faults);
      default -> JsonProtocol.of(spec);
    };
  }

  private static Fault misplaced(String key, String actual, String needed) {
    return CommandKeys.fault(
        key,
        CommandMessages.get("protocol.unusedKey", actual, key),
        CommandMessages.get("protocol.unusedKey.remedy", needed));
  }
}
