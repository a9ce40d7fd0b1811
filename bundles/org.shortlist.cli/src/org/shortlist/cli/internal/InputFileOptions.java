// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.draft.internal.Candidate;
import org.shortlist.draft.internal.Candidates;
import org.shortlist.draft.internal.LevelSpread;
import org.shortlist.draft.internal.Omission;
import org.shortlist.draft.internal.trial.LabelSearch;
import org.shortlist.draft.internal.trial.ModelSetup;
import org.shortlist.draft.internal.trial.ModelTrial;
import org.shortlist.draft.internal.trial.ReadingRule;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.study.internal.draft.Proposals;
import org.shortlist.text.internal.Noun;
import picocli.CommandLine.Option;

/** The options with which {@code init} drafts a study from a simulator's own input files. */
final class InputFileOptions {
  private static final long SECONDS_TO_STOP = 10;

  @Option(
      names = "--command",
      paramLabel = "\"PROGRAM ARGS\"",
      descriptionKey = "inputFileOptions.help.command")
  private @Nullable String command;

  @Option(names = "--spread", paramLabel = "SIZE", descriptionKey = "inputFileOptions.help.spread")
  private @Nullable String spread;

  @Option(
      names = "--exclude",
      paramLabel = "NAMES",
      descriptionKey = "inputFileOptions.help.exclude")
  private List<String> excluded = new ArrayList<>();

  @Option(
      names = "--include",
      paramLabel = "NAMES",
      descriptionKey = "inputFileOptions.help.include")
  private List<String> included = new ArrayList<>();

  @Option(names = "--list", descriptionKey = "inputFileOptions.help.list")
  private boolean list;

  Optional<String> command() {
    String typed = command;
    return typed == null ? Optional.empty() : Optional.of(typed);
  }

  /** Whether an option is given that only a plain input file takes. */
  boolean choosesNumbers() {
    return list || !excluded.isEmpty() || !included.isEmpty();
  }

  boolean onlyLists() {
    return list;
  }

  Optional<LevelSpread> spread() throws InputException {
    String typed = spread;
    if (typed == null) {
      return Optional.empty();
    }
    return Optional.of(
        LevelSpread.parse(typed)
            .orElseThrow(
                () ->
                    Subcommand.misuse(
                        CliMessages.get("inputFileOptions.badSpread", typed),
                        CliMessages.get("inputFileOptions.badSpread.remedy"))));
  }

  /** The numbers of some files, ticked as the options say. */
  Candidates choose(List<Path> files) throws InputException {
    Optional<LevelSpread> given = spread();
    Candidates candidates = Candidates.read(files);
    given.ifPresent(size -> candidates.all().forEach(one -> one.spread(size)));
    tick(candidates, excluded, false);
    tick(candidates, included, true);
    return candidates;
  }

  private static void tick(Candidates candidates, List<String> patterns, boolean ticked)
      throws InputException {
    for (String pattern : patterns) {
      List<Candidate> matching = candidates.matching(pattern);
      if (matching.isEmpty()) {
        throw Subcommand.misuse(
            CliMessages.get("inputFileOptions.noMatch", pattern),
            CliMessages.get("inputFileOptions.noMatch.remedy"));
      }
      matching.forEach(one -> one.tick(ticked));
    }
  }

  /** Prints a line for each number, with tabs between its name, value, unit and fate. */
  static void list(Candidates candidates, PrintWriter out) {
    for (Candidate one : candidates.all()) {
      String fate =
          CliMessages.get(
              "inputFileOptions.leftOut",
              one.omission()
                  .map(Omission::reason)
                  .orElse(CliMessages.get("inputFileOptions.excluded")));
      if (one.isTicked()) {
        Factor factor = one.factor();
        fate = CliMessages.get("inputFileOptions.levels", factor.low(), factor.high());
      }
      out.println(String.join("\t", one.name(), one.number().text(), one.unit(), fate));
    }
  }

  /** Tries the model, and tells what was found. Ctrl-C ends the model and clears up after it. */
  ModelSetup tryModel(Candidates candidates, String label, PrintWriter err)
      throws InputException, InterruptedException {
    if (candidates.ticked().isEmpty()) {
      throw new InputException(
          Fault.inFile(
              candidates.files().get(0).path(),
              0,
              CliMessages.get("inputFileOptions.noParameters"),
              CliMessages.get("inputFileOptions.noParameters.remedy")));
    }
    Thread work = Thread.currentThread();
    Thread onSignal = new Thread(() -> interruptAndWait(work), "Shortlist shutdown");
    Runtime.getRuntime().addShutdownHook(onSignal);
    try {
      err.println(CliMessages.get("inputFileOptions.trying"));
      err.flush();
      ModelTrial trial =
          ModelTrial.run(candidates, command().orElseThrow(), Path.of(""), line -> {});
      ReadingRule rule = LabelSearch.find(trial.outputs(), label);
      ModelSetup setup = trial.settle(rule);
      err.println(
          CliMessages.get(
              "inputFileOptions.trialRead",
              rule.name(),
              rule.line(),
              rule.source(),
              Noun.RUN.count(setup.runs())));
      if (!setup.copied().isEmpty()) {
        err.println(CliMessages.get("inputFileOptions.copied", Proposals.some(setup.copied())));
      }
      omissions(candidates).forEach(note -> err.println(CliMessages.get("cli.note", note)));
      return setup;
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(onSignal);
      } catch (IllegalStateException shuttingDown) {
        onSignal.interrupt();
      }
    }
  }

  private static void interruptAndWait(Thread work) {
    work.interrupt();
    try {
      TimeUnit.SECONDS.sleep(SECONDS_TO_STOP);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private static List<String> omissions(Candidates candidates) {
    Map<Omission, List<String>> names = new EnumMap<>(Omission.class);
    for (Candidate one : candidates.all()) {
      one.omission()
          .filter(why -> !one.isTicked() && !one.isSeed())
          .ifPresent(why -> names.computeIfAbsent(why, any -> new ArrayList<>()).add(one.name()));
    }
    List<String> notes = new ArrayList<>();
    names.forEach((why, all) -> notes.add(Proposals.omission(why.reason(), all)));
    if (!notes.isEmpty()) {
      notes.add(CliMessages.get("inputFileOptions.howToChoose"));
    }
    return notes;
  }
}
