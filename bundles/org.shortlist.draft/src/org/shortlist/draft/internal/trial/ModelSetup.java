// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.trial;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.shortlist.connector.command.internal.launch.CommandKeys;
import org.shortlist.connector.command.internal.launch.TemplateFile;
import org.shortlist.connector.command.internal.template.Template;
import org.shortlist.draft.internal.Candidate;
import org.shortlist.draft.internal.Candidates;
import org.shortlist.draft.internal.DraftMessages;
import org.shortlist.draft.internal.InputFile;
import org.shortlist.draft.internal.TemplateText;
import org.shortlist.draft.internal.TemplateText.Replacement;
import org.shortlist.engine.Factor;
import org.shortlist.engine.connector.Proposer.Proposal;
import org.shortlist.engine.connector.Settings;

/** What a trial showed of how to run a model and read its answer, as a study's settings. */
public final class ModelSetup {
  /** The connector that runs the drafted study. */
  public static final String CONNECTOR = "command";

  private static final String ENDING = ".tmpl";

  /** A larger file comes with its whole folder. */
  private static final long LARGEST_TEMPLATE = 128L << 20;

  private final Candidates candidates;
  private final ModelCall call;
  private final Path home;
  private final SortedSet<Path> needed;
  private final List<ModelTrial.OutsidePath> outsidePaths;
  private final ReadingRule rule;
  private final boolean random;
  private final int runs;
  private final List<String> trialNotes;

  /**
   * A study that is ready to be written.
   *
   * @param templates the new files that it needs beside it
   */
  public record Drafted(Proposal proposal, Map<Path, byte[]> templates) {}

  ModelSetup(
      Candidates candidates,
      ModelCall call,
      Path home,
      SortedSet<Path> needed,
      List<ModelTrial.OutsidePath> outsidePaths,
      ReadingRule rule,
      boolean random,
      int runs,
      List<String> trialNotes) {
    this.candidates = candidates;
    this.call = call;
    this.home = home;
    this.needed = needed;
    this.outsidePaths = outsidePaths;
    this.rule = rule;
    this.random = random;
    this.runs = runs;
    this.trialNotes = trialNotes;
  }

  /** A name for the response. */
  public String response() {
    return rule.name();
  }

  /** How often the model was run to learn this. */
  public int runs() {
    return runs;
  }

  /** The study of the numbers that are ticked now. It writes nothing. */
  public Drafted draft(Path folder, String response) throws IOException {
    Path studyFolder = folder.toAbsolutePath().normalize();
    List<Factor> factors = candidates.ticked().stream().map(Candidate::factor).toList();
    Set<String> declared = new HashSet<>(List.of("seed", "run", "study_dir"));
    factors.forEach(factor -> declared.add(factor.name()));

    List<String> notes = notes();
    Map<Path, byte[]> files = new LinkedHashMap<>();
    Map<String, String> templates = new LinkedHashMap<>();
    for (InputFile input : candidates.files()) {
      List<Replacement> parts = TemplateText.placeholders(candidates, input);
      outsidePaths.stream()
          .filter(path -> path.in() == input)
          .forEach(
              path ->
                  parts.add(
                      new Replacement(
                          path.start(),
                          path.end(),
                          ModelCall.fromStudy(studyFolder, path.file()))));
      Path template = free(studyFolder, String.valueOf(input.path().getFileName()), files.keySet());
      files.put(template, TemplateText.of(input.text(), parts, declared).getBytes(input.charset()));
      templates.put(name(input.path()), String.valueOf(template.getFileName()));
    }
    List<String> copies = provide(studyFolder, declared, templates, files, notes);

    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put(CommandKeys.COMMAND, call.written(studyFolder, declared));
    settings.put(CommandKeys.PROTOCOL, CommandKeys.FILES);
    settings.put(CommandKeys.TEMPLATES, templates);
    if (!copies.isEmpty()) {
      settings.put(CommandKeys.COPY, copies);
    }
    call.input().ifPresent(name -> settings.put(CommandKeys.STDIN, name));
    if (!call.environment().isEmpty()) {
      Map<String, String> environment = new LinkedHashMap<>(call.environment());
      environment.replaceAll((name, value) -> Template.escape(value, declared));
      settings.put(CommandKeys.ENVIRONMENT, environment);
    }
    return new Drafted(
        new Proposal(
            new Settings(settings), Map.of(response, rule.settings()), random, factors, notes),
        files);
  }

  /**
   * Lists what to copy. That key takes whole folders only, so a file from a folder that also holds
   * other things is given as a template with nothing to fill in. If its own braces would be filled
   * in, as a script's may, the template is a copy with those escaped.
   */
  private List<String> provide(
      Path studyFolder,
      Set<String> declared,
      Map<String, String> templates,
      Map<Path, byte[]> files,
      List<String> notes)
      throws IOException {
    SortedSet<Path> whole = new TreeSet<>();
    Path marker = free(studyFolder, "empty", files.keySet());
    for (Path path : others()) {
      Path top = home.resolve(home.relativize(path).getName(0));
      if (whole.contains(top) || (!studyFolder.startsWith(top) && isWhollyNeeded(top))) {
        whole.add(top);
      } else if (Files.isRegularFile(path) && Files.size(path) > LARGEST_TEMPLATE) {
        whole.add(top);
      } else if (Files.isRegularFile(path)) {
        Optional<byte[]> escaped = escaped(path, declared);
        Path source =
            escaped.isEmpty()
                ? path
                : free(studyFolder, String.valueOf(path.getFileName()), files.keySet());
        if (escaped.isPresent()) {
          files.put(source, escaped.get());
          notes.add(DraftMessages.get("modelSetup.braces", name(path), source.getFileName()));
        }
        templates.put(name(path), ModelCall.relative(studyFolder, source));
      } else if (needed.stream()
          .noneMatch(other -> !other.equals(path) && other.startsWith(path))) {
        // The model writes into this folder, and may not make it.
        files.put(marker, new byte[0]);
        templates.put(name(path) + "/.keep", String.valueOf(marker.getFileName()));
      }
    }
    return whole.stream().map(path -> ModelCall.relative(studyFolder, path)).toList();
  }

  /** A file as a template that gives it back unchanged; empty if it is that already. */
  private static Optional<byte[]> escaped(Path file, Set<String> declared) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Charset charset = TemplateFile.faithfulCharset(bytes);
    String text = new String(bytes, charset);
    boolean unchanged =
        Template.parse(text, declared, Template.LAYOUTS_SINCE).pieces().equals(List.of(text));
    return unchanged
        ? Optional.empty()
        : Optional.of(Template.escape(text, declared).getBytes(charset));
  }

  private List<Path> others() {
    return needed.stream()
        .filter(path -> candidates.files().stream().noneMatch(input -> input.path().equals(path)))
        .toList();
  }

  private boolean isWhollyNeeded(Path path) {
    if (!Files.isDirectory(path)) {
      return needed.contains(path)
          && candidates.files().stream().noneMatch(input -> input.path().equals(path));
    }
    List<Path> entries = ModelFolder.entries(path);
    return !entries.isEmpty() && entries.stream().allMatch(this::isWhollyNeeded);
  }

  private String name(Path file) {
    return ModelCall.slashed(home.relativize(file));
  }

  private static Path free(Path folder, String name, Set<Path> planned) {
    Path file = folder.resolve(name + ENDING);
    for (int i = 2; Files.exists(file) || planned.contains(file); i++) {
      file = folder.resolve(name + "-" + i + ENDING);
    }
    return file;
  }

  /** The names of the other files that each run gets a copy of. */
  public List<String> copied() {
    return others().stream().filter(Files::isRegularFile).map(this::name).toList();
  }

  /** What was assumed, for the user to read. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(rule.notes());
    notes.addAll(trialNotes);
    if (call.hasSeed() || candidates.all().stream().anyMatch(Candidate::isSeed)) {
      notes.add(DraftMessages.get("modelSetup.seed"));
    }
    if (!outsidePaths.isEmpty()) {
      notes.add(
          DraftMessages.get("modelSetup.outsidePaths", outsidePaths.get(0).file().getFileName()));
    }
    notes.addAll(candidates.notes());
    return notes;
  }
}
