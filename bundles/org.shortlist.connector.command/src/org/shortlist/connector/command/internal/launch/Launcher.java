// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.launch;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.process.Invocation;
import org.shortlist.connector.command.internal.template.Placeholder;
import org.shortlist.connector.command.internal.template.Template;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.Settings;
import org.shortlist.table.SafeFiles;

/** Lays out the folder of a run, and says how to start the model in it. For one thread. */
public final class Launcher {
  private static final Pattern READ_BY_CMD = Pattern.compile("[\"%!^&|<>\\r\\n]");

  private final Command command;
  private final Settings settings;
  private final Map<String, String> located = new HashMap<>();

  /** A protocol's share in starting a run. */
  @FunctionalInterface
  public interface Inputs {
    /** Writes the protocol's files into the run's folder, and adds to the invocation. */
    Invocation write(Request request, Invocation invocation) throws IOException;
  }

  /** Launches a command that has passed its checks. */
  public Launcher(Command command) {
    this.command = command;
    this.settings = command.spec.settings();
  }

  /** The seconds that the user allows a run. */
  public OptionalDouble timeout() {
    return settings.has(CommandKeys.TIMEOUT)
        ? OptionalDouble.of(settings.number(CommandKeys.TIMEOUT))
        : OptionalDouble.empty();
  }

  /** Empties the request's folder, and writes the model's inputs there. */
  public Invocation prepare(Request request, Inputs inputs) throws ModelException {
    Path folder = request.folder();
    Function<String, String> values =
        command.values(request.levels(), request.number(), request.seed());
    checkWidths(values);
    try {
      RunFolder.renew(folder);
      for (Path copy : command.copies) {
        if (folder.startsWith(copy)) {
          throw new IOException(CommandMessages.get("launcher.insideCopy", copy));
        }
        RunFolder.copy(copy, folder);
      }
      for (TemplateFile template : command.templates) {
        template.write(folder, values);
      }
      return inputs.write(request, invocation(folder, values));
    } catch (IOException e) {
      throw new ModelException(
          CommandMessages.get("launcher.cannotWrite", folder, SafeFiles.reason(e)), e);
    }
  }

  /** The study's check has seen the levels, but not a run's number or a level in between. */
  private void checkWidths(Function<String, String> values) throws ModelException {
    for (Template text : command.texts()) {
      for (Placeholder place : text.placeholders()) {
        String value = values.apply(place.name());
        if (!place.holds(value)) {
          throw new ModelException(
              CommandMessages.get("launcher.tooNarrow", FieldCheck.tooWide(place, value)));
        }
      }
    }
  }

  private Invocation invocation(Path folder, Function<String, String> values)
      throws ModelException {
    List<String> arguments = new ArrayList<>();
    command.arguments.forEach(argument -> arguments.add(argument.fill(values)));
    arguments.set(0, locate(arguments.get(0), folder));
    Map<String, String> environment = new LinkedHashMap<>();
    command.environment.forEach((name, value) -> environment.put(name, value.fill(values)));
    if (!command.onCluster()) {
      boolean batchFile = command.programs.isBatchFile(arguments.get(0));
      for (String argument : arguments.subList(1, arguments.size())) {
        checkArrivesIntact(argument, batchFile);
      }
      for (String value : environment.values()) {
        checkArrivesIntact(value, false);
      }
    }
    Optional<Path> input =
        settings.has(CommandKeys.STDIN)
            ? Optional.of(folder.resolve(settings.text(CommandKeys.STDIN)))
            : Optional.empty();
    return new Invocation(arguments, environment, folder, input);
  }

  private String locate(String program, Path folder) {
    if (command.provides(program)) {
      return folder.resolve(program).normalize().toString();
    }
    return located.computeIfAbsent(program, this::search);
  }

  private String search(String program) {
    if (command.onCluster() && !command.programs.isPath(program)) {
      return program; // A node has a search path of its own.
    }
    Optional<Path> found = command.programs.find(program, command.spec.studyFolder());
    return found.map(Path::toString).orElse(program);
  }

  private void checkArrivesIntact(String text, boolean batchFile) throws ModelException {
    if (batchFile && READ_BY_CMD.matcher(text).find()) {
      throw new ModelException(CommandMessages.get("launcher.batchArgument", text));
    }
    if (!command.programs.windows() && !Charset.defaultCharset().newEncoder().canEncode(text)) {
      throw new ModelException(
          CommandMessages.get("launcher.encoding", text, Charset.defaultCharset()));
    }
  }
}
