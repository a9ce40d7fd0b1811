// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.launch.CommandKeys;
import org.shortlist.connector.command.internal.launch.RunFolder;
import org.shortlist.connector.command.internal.launch.StudyPaths;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;

/** The output files of a study that are read by PEST's instruction files. Immutable. */
final class PestOutputs {
  private final Map<String, PestInstructions> byOutput = new LinkedHashMap<>();
  private final Set<String> observations = new TreeSet<>();
  private final int given;

  PestOutputs(ModelSpec spec, List<Fault> faults) {
    Map<String, String> files = spec.settings().map(CommandKeys.INSTRUCTIONS);
    given = files.size();
    for (Map.Entry<String, String> entry : files.entrySet()) {
      RunFolder.check(CommandKeys.INSTRUCTIONS, entry.getKey(), faults);
      Optional<Path> file = StudyPaths.resolve(spec.studyFolder(), entry.getValue());
      if (file.filter(path -> path.toFile().isFile()).isEmpty()) {
        faults.add(
            CommandKeys.fault(
                CommandKeys.INSTRUCTIONS,
                CommandMessages.get("pestOutputs.missing", entry.getValue(), spec.studyFolder()),
                CommandMessages.get("pestOutputs.missing.remedy")));
        continue;
      }
      try {
        add(entry.getKey(), PestInstructions.read(file.get()), faults);
      } catch (InputException e) {
        faults.addAll(e.faults());
      }
    }
  }

  private void add(String output, PestInstructions instructions, List<Fault> faults) {
    Set<String> twice = new HashSet<>(instructions.observations());
    twice.retainAll(observations);
    if (!twice.isEmpty()) {
      faults.add(
          CommandKeys.fault(
              CommandKeys.INSTRUCTIONS,
              CommandMessages.get("pestOutputs.readTwice", ModelOutputs.list(List.copyOf(twice))),
              CommandMessages.get("pestOutputs.readTwice.remedy")));
    }
    observations.addAll(instructions.observations());
    byOutput.put(output, instructions);
  }

  boolean isEmpty() {
    return given == 0;
  }

  /** The names of the output files in a run's folder. */
  Set<String> outputFiles() {
    return byOutput.keySet();
  }

  /** Reports a response that no instruction reads. */
  void check(String response, List<Fault> faults) {
    if (byOutput.size() == given && !observations.contains(PestInstructions.fold(response))) {
      faults.add(
          CommandKeys.fault(
              CommandKeys.INSTRUCTIONS,
              CommandMessages.get(
                  "pestOutputs.notRead", response, ModelOutputs.list(List.copyOf(observations))),
              CommandMessages.get("pestOutputs.notRead.remedy", response)));
    }
  }

  /** Every observation of a run, by its name in lower case. */
  Map<String, Double> read(Path folder) throws ModelException {
    Map<String, Double> values = new LinkedHashMap<>();
    for (Map.Entry<String, PestInstructions> entry : byOutput.entrySet()) {
      String text = ModelOutputs.text(ModelOutputs.file(folder, entry.getKey()));
      values.putAll(PestCursor.read(entry.getValue(), entry.getKey(), text));
    }
    return values;
  }
}
