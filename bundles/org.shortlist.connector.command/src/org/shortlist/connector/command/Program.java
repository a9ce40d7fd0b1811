// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.shortlist.connector.command.internal.launch.Command;
import org.shortlist.connector.command.internal.launch.CommandKeys;
import org.shortlist.connector.command.internal.launch.ModelFiles;
import org.shortlist.connector.command.internal.launch.Programs;
import org.shortlist.connector.command.internal.process.Execution;
import org.shortlist.connector.command.internal.process.Invocation;
import org.shortlist.connector.command.internal.process.RunLog;
import org.shortlist.connector.command.internal.template.Template;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Settings;

/**
 * A program that a connector starts. No shell reads its arguments, and no amount of output blocks
 * it or fills the memory. A failure, a timeout or an interrupt ends every process that it started.
 * Immutable.
 */
public final class Program {
  private final ModelSpec spec;
  private final List<String> command;
  private final Programs programs = Programs.of(System.getenv());

  /**
   * Describes a program, and starts nothing.
   *
   * @param command the program and its arguments, in which {@code {study_dir}} is the study's
   *     folder
   * @throws IllegalArgumentException if the command is empty
   */
  public Program(ModelSpec spec, List<String> command) {
    if (command.isEmpty()) {
      throw new IllegalArgumentException("The command names no program");
    }
    this.spec = spec;
    this.command = List.copyOf(command);
  }

  /** Where it is: on the search path, or at a path that may start from the study's folder. */
  public Optional<Path> location() {
    return programs.find(filled(Map.of()).get(0), spec.studyFolder());
  }

  /**
   * The existing files that the command names by a path, apart from the system's own: an answer to
   * {@code Connector.files}.
   */
  public List<Path> files() {
    Settings settings = Settings.of(CommandKeys.MODEL, Map.of(CommandKeys.COMMAND, command));
    ModelSpec own =
        new ModelSpec(spec.studyFolder(), settings, spec.factors(), Map.of(), spec.random());
    return ModelFiles.of(new Command(own, programs, new ArrayList<>()));
  }

  /**
   * Runs it to its end, and passes what it prints to the context.
   *
   * @param values what further names in braces stand for, by name; other braces are left alone
   * @param folder the working directory, which exists
   * @param log the file for what it printed, which is sure to be written only if it fails
   * @param timeout the seconds that it may take
   * @throws ModelException if it cannot be started, runs out of time, or exits with a status other
   *     than 0
   */
  public void run(
      Map<String, String> values,
      Path folder,
      Path log,
      OptionalDouble timeout,
      ModelContext context)
      throws ModelException, InterruptedException {
    run(values, folder, log, timeout, context::log);
  }

  /**
   * Runs it to its end outside a study, as for a proposer's trial.
   *
   * @param watcher takes the lines that it prints, as far as a user could follow them
   * @see #run(Map, Path, Path, OptionalDouble, ModelContext)
   * @since 1.1
   */
  public void run(
      Map<String, String> values,
      Path folder,
      Path log,
      OptionalDouble timeout,
      Consumer<String> watcher)
      throws ModelException, InterruptedException {
    List<String> arguments = new ArrayList<>(filled(values));
    location().ifPresent(found -> arguments.set(0, found.toString()));
    Execution.run(
        new Invocation(arguments, Map.of(), folder, Optional.empty()),
        new RunLog(log, watcher),
        timeout);
  }

  private List<String> filled(Map<String, String> values) {
    Map<String, String> all = new HashMap<>(values);
    all.put(Command.STUDY_DIR, spec.studyFolder().toString());
    // These names are paths, which need no layout, so every format reads them alike.
    return command.stream()
        .map(word -> Template.parse(word, all.keySet(), 1).fill(all::get))
        .toList();
  }
}
