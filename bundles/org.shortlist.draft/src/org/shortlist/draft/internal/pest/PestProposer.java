// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.pest;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shortlist.connector.command.internal.launch.CommandKeys;
import org.shortlist.connector.command.internal.launch.Programs;
import org.shortlist.draft.internal.DraftMessages;
import org.shortlist.draft.internal.LevelSpread;
import org.shortlist.draft.internal.pest.PestControlFile.Line;
import org.shortlist.draft.internal.pest.PestControlFile.Row;
import org.shortlist.draft.internal.trial.ModelTrial;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.DraftFactors;
import org.shortlist.engine.connector.Proposer;
import org.shortlist.engine.connector.Settings;
import org.shortlist.table.Numbers;
import org.shortlist.table.TextFiles;

/**
 * Drafts a study for the command connector from a PEST set-up, which it does not run.
 *
 * @param spread how far the levels lie from the initial values; empty for the bounds
 * @param command how the user runs the model; empty for the control file's way
 */
public record PestProposer(Optional<LevelSpread> spread, Optional<String> command)
    implements Proposer {
  /** What PEST and Shortlist keep beside a model. */
  private static final Pattern NOT_THE_MODELS =
      Pattern.compile("(?i)\\..*|model\\.log|.*\\.(study|pst|tpl|ins|jc[ob]|rec|rei|rst|rmr|rns)");

  private static final Pattern TEMPLATE = Pattern.compile("(?i)\\s*[pj]tf\\s");
  private static final Pattern FOR_A_SHELL = Pattern.compile("[<>|&]");

  @Override
  public List<String> extensions() {
    return List.of("pst");
  }

  /** The observations, those with a weight first. */
  @Override
  public List<String> outputs(Path model) throws InputException {
    return new PestControlFile(model)
        .rows("observation data", "obsnme", "obsval", "weight").stream()
            .map(Row::cells)
            .sorted(
                Comparator.comparing(
                    (List<String> cells) ->
                        cells.size() < 3 || Numbers.parse(cells.get(2)).orElse(0) == 0))
            .map(cells -> cells.get(0))
            .toList();
  }

  @Override
  public Proposal propose(Path model, Path studyFolder, String output) throws InputException {
    List<String> observations = outputs(model);
    if (observations.stream().noneMatch(output::equalsIgnoreCase)) {
      throw new InputException(
          Fault.inFile(
              model,
              0,
              DraftMessages.get("pestProposer.noObservation", output),
              observations.stream()
                  .findFirst()
                  .map(one -> DraftMessages.get("pestProposer.noObservation.nameOne", one))
                  .orElse("")));
    }
    PestControlFile control = new PestControlFile(model);
    List<String> notes = new ArrayList<>();
    List<Factor> factors = PestParameters.read(control, spread, notes);
    Map<String, String> templates = new LinkedHashMap<>();
    Map<String, String> instructions = new LinkedHashMap<>();
    for (String section : List.of("model input/output", "model input", "model output")) {
      for (Row row : control.rows(section, "pest_file", "model_file")) {
        if (row.cells().size() != 2) {
          throw row.refusal(
              DraftMessages.get("pestProposer.notTwoFiles"),
              DraftMessages.get("pestProposer.notTwoFiles.remedy"));
        }
        Path own = control.beside(row);
        (TEMPLATE.matcher(TextFiles.read(own)).lookingAt() ? templates : instructions)
            .put(
                PestControlFile.slashed(row.cells().get(1)),
                DraftFactors.pathFrom(studyFolder, own));
      }
    }
    if (factors.isEmpty() || templates.isEmpty() || instructions.isEmpty()) {
      throw new InputException(
          Fault.inFile(
              model,
              0,
              DraftMessages.get("pestProposer.incomplete"),
              DraftMessages.get("pestProposer.incomplete.remedy")));
    }
    Path folder = model.toAbsolutePath().normalize().resolveSibling("");
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put(CommandKeys.COMMAND, words(commandLine(control, model, notes), folder));
    settings.put(CommandKeys.PROTOCOL, CommandKeys.FILES);
    settings.put(CommandKeys.TEMPLATES, templates);
    settings.put(CommandKeys.INSTRUCTIONS, instructions);
    List<String> copies =
        copies(folder, templates.keySet(), instructions.keySet())
            .map(file -> DraftFactors.pathFrom(studyFolder, file))
            .toList();
    if (!copies.isEmpty()) {
      settings.put(CommandKeys.COPY, copies);
      notes.add(DraftMessages.get("pestProposer.copies"));
    }
    return new Proposal(
        new Settings(settings), Map.of(output, Settings.EMPTY), false, factors, notes);
  }

  private String commandLine(PestControlFile control, Path model, List<String> notes)
      throws InputException {
    if (command.isPresent()) {
      return command.get();
    }
    List<Line> lines = control.lines("model command line");
    if (lines.isEmpty()) {
      throw new InputException(
          Fault.inFile(
              model,
              0,
              DraftMessages.get("pestProposer.noCommand"),
              DraftMessages.get("pestProposer.noCommand.remedy")));
    }
    if (lines.size() > 1) {
      notes.add(DraftMessages.get("pestProposer.severalCommands"));
    }
    return lines.stream().map(Line::text).collect(Collectors.joining(" && "));
  }

  /** PEST hands its command to a shell, and instructions may read what that redirects. */
  private static List<String> words(String line, Path folder) throws InputException {
    Programs programs = Programs.of(System.getenv());
    if (FOR_A_SHELL.matcher(line).find()) {
      return programs.windows() ? List.of("cmd", "/c", line) : List.of("sh", "-c", line);
    }
    List<String> words =
        new ArrayList<>(ModelTrial.words(programs.windows() ? line : line.replace('\\', '/')));
    String local = "./" + words.get(0);
    if (programs.find(words.get(0), folder).isEmpty() && programs.find(local, folder).isPresent()) {
      words.set(0, local);
    }
    return words;
  }

  private static Stream<Path> copies(Path folder, Set<String> written, Set<String> read) {
    File[] entries = folder.toFile().listFiles();
    return Stream.of(entries == null ? new File[0] : entries)
        .filter(entry -> !NOT_THE_MODELS.matcher(entry.getName()).matches())
        .filter(entry -> !written.contains(entry.getName()) && !read.contains(entry.getName()))
        .filter(entry -> !new File(entry, "journal.jsonl").exists())
        .map(File::toPath)
        .sorted();
  }
}
