// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.trial;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.shortlist.connector.command.internal.launch.Programs;
import org.shortlist.draft.internal.Candidate;
import org.shortlist.draft.internal.Candidates;
import org.shortlist.draft.internal.DraftMessages;
import org.shortlist.draft.internal.InputFile;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.table.SafeFiles;

/**
 * Tries a model as the user runs it, to learn what it prints and writes, which files it needs and
 * whether it is random. It works on copies.
 */
public final class ModelTrial {
  /** A slower model is run only once. */
  private static final Duration QUICK = Duration.ofSeconds(10);

  private final Candidates candidates;
  private final ModelFolder folder;
  private final ModelCall call;
  private final Consumer<String> watcher;
  private final SortedSet<Path> named;
  private final List<OutsidePath> outsidePaths = new ArrayList<>();
  private final SortedSet<Path> offered;
  private final ScratchRun first;
  private int runs;

  /** A relative path in an input file that leads out of the model's folder. */
  record OutsidePath(InputFile in, int start, int end, Path file) {}

  private ModelTrial(
      Candidates candidates,
      TypedCommand command,
      Path typedIn,
      Programs programs,
      Consumer<String> watcher)
      throws InputException, InterruptedException {
    this.candidates = candidates;
    this.watcher = watcher;
    folder = ModelFolder.of(candidates.files(), command, typedIn);
    call = new ModelCall(command, programs, folder.home(), typedIn, candidates.files());
    candidates.files().forEach(this::findOutsidePaths);
    named = folder.named(candidates.files(), call.named());
    offered = folder.neighbours();
    offered.addAll(named);
    try {
      first = run(offered, Optional.empty());
    } catch (ModelException failed) {
      throw refusal(
          DraftMessages.get("modelTrial.failed", failed.getMessage()) + "\n",
          DraftMessages.get("modelTrial.failed.remedy", folder.home()));
    }
    for (InputFile input : candidates.files()) {
      if (first.readsAreKnown && !first.read.contains(input.path())) {
        throw new InputException(
            Fault.inFile(
                input.path(),
                0,
                DraftMessages.get("modelTrial.unread"),
                DraftMessages.get("modelTrial.unread.remedy")));
      }
    }
    if (first.outputs.isEmpty()) {
      throw refusal(
          DraftMessages.get("modelTrial.noOutput"),
          DraftMessages.get("modelTrial.noOutput.remedy"));
    }
  }

  /**
   * Runs the model once, with its input files as they are.
   *
   * @param command as the user would type it
   * @param typedIn where they would type it
   * @param watcher gets the lines that the model prints
   * @throws InputException if the model cannot be started, fails, or does not read an input file
   */
  public static ModelTrial run(
      Candidates candidates, String command, Path typedIn, Consumer<String> watcher)
      throws InputException, InterruptedException {
    Programs programs = Programs.of(System.getenv());
    return new ModelTrial(
        candidates, TypedCommand.parse(command, programs.windows()), typedIn, programs, watcher);
  }

  /** The program and arguments of a command that is typed as in a terminal. */
  public static List<String> words(String command) throws InputException {
    return TypedCommand.parse(command, Programs.of(System.getenv()).windows()).arguments();
  }

  /** What the model printed, and the text files that it wrote. */
  public List<ModelOutput> outputs() {
    return first.outputs;
  }

  /**
   * Settles how the model is to be run. A quick model is run again with only the files that it
   * seemed to need, which also proves the rule and shows whether the answer repeats.
   *
   * @throws InputException if a further run fails, or the rule cannot read it
   */
  public ModelSetup settle(ReadingRule rule) throws InputException, InterruptedException {
    boolean seeded = call.hasSeed() || candidates.all().stream().anyMatch(Candidate::isSeed);
    SortedSet<Path> all = inputsAmong(offered, rule);
    SortedSet<Path> needed = new TreeSet<>(first.readsAreKnown ? first.read : named);
    needed.addAll(named);
    needed.removeIf(file -> first.written.contains(file) && !isInput(file));
    first.written.stream()
        .map(file -> file.resolveSibling(""))
        .filter(offered::contains)
        .forEach(needed::add);
    if (first.took.compareTo(QUICK) > 0) {
      String note = DraftMessages.get("modelTrial.slow");
      SortedSet<Path> files = first.readsAreKnown ? needed : all;
      // Without a second run, a file that was read and then rewritten may be an input.
      all.stream().filter(file -> first.read.contains(file)).forEach(files::add);
      return setup(rule, files, seeded, seeded ? List.of() : List.of(note));
    }
    Optional<Double> narrow = attempt(needed, rule);
    if (narrow.equals(Optional.of(rule.value()))) {
      return setup(rule, needed, seeded, List.of());
    }
    try {
      boolean same = narrow.isPresent() && needed.equals(all);
      double again = same ? narrow.get() : run(all, Optional.of(rule)).value;
      if (again == rule.value()) {
        return setup(rule, all, seeded, List.of());
      }
      String note = DraftMessages.get("modelTrial.random", again, rule.value());
      return setup(
          rule, narrow.isPresent() && first.readsAreKnown ? needed : all, true, List.of(note));
    } catch (ModelException failed) {
      throw refusal(
          DraftMessages.get("modelTrial.secondFailed", failed.getMessage()) + "\n",
          DraftMessages.get("modelTrial.secondFailed.remedy"));
    }
  }

  /** Without the results of earlier runs, which could pass for an answer. */
  private SortedSet<Path> inputsAmong(SortedSet<Path> files, ReadingRule rule) {
    SortedSet<Path> inputs = new TreeSet<>(files);
    inputs.removeIf(
        file ->
            first.written.contains(file)
                && !isInput(file)
                && (!first.read.contains(file)
                    || file.equals(folder.home().resolve(rule.source()))));
    return inputs;
  }

  private boolean isInput(Path file) {
    return candidates.files().stream().anyMatch(input -> input.path().equals(file));
  }

  private Optional<Double> attempt(SortedSet<Path> files, ReadingRule rule)
      throws InputException, InterruptedException {
    try {
      return Optional.of(run(files, Optional.of(rule)).value);
    } catch (ModelException lacking) {
      return Optional.empty();
    }
  }

  private ModelSetup setup(
      ReadingRule rule, SortedSet<Path> files, boolean random, List<String> notes) {
    return new ModelSetup(
        candidates, call, folder.home(), files, outsidePaths, rule, random, runs, notes);
  }

  private void findOutsidePaths(InputFile input) {
    for (ModelFolder.Mention mention : ModelFolder.mentions(input.text())) {
      if (mention.name().contains("..")) {
        folder
            .resolve(input.path(), mention.name())
            .filter(file -> !file.startsWith(folder.home()) && Files.isRegularFile(file))
            .ifPresent(
                file ->
                    outsidePaths.add(
                        new OutsidePath(
                            input,
                            mention.start(),
                            mention.start() + mention.name().length(),
                            file)));
      }
    }
  }

  private ScratchRun run(SortedSet<Path> files, Optional<ReadingRule> rule)
      throws InputException, ModelException, InterruptedException {
    Map<InputFile, StringBuilder> texts = new HashMap<>();
    for (int i = outsidePaths.size() - 1; i >= 0; i--) {
      OutsidePath path = outsidePaths.get(i);
      texts
          .computeIfAbsent(path.in(), input -> new StringBuilder(input.text()))
          .replace(path.start(), path.end(), ModelCall.slashed(path.file()));
    }
    Map<Path, byte[]> changed = new HashMap<>();
    texts.forEach(
        (input, text) -> changed.put(input.path(), text.toString().getBytes(input.charset())));
    try {
      runs++;
      return ScratchRun.of(folder.home(), files, changed, call, rule, watcher);
    } catch (IOException e) {
      throw refusal(
          DraftMessages.get("modelTrial.cannotCopy", SafeFiles.reason(e)),
          DraftMessages.get("modelTrial.cannotCopy.remedy", folder.home()));
    }
  }

  private InputException refusal(String message, String remedy) {
    return new InputException(Fault.inFile(candidates.files().get(0).path(), 0, message, remedy));
  }
}
