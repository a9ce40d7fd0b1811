// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.trial;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shortlist.connector.command.internal.launch.Programs;
import org.shortlist.connector.command.internal.process.Invocation;
import org.shortlist.connector.command.internal.template.Template;
import org.shortlist.draft.internal.DraftMessages;
import org.shortlist.draft.internal.InputFile;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;

/**
 * A typed command, made to work in a run's folder: what it names in the model's folder is copied
 * and named from there, and anything else is named by its full path.
 */
final class ModelCall {
  /** A larger program is started where it lies, not copied for each run. */
  private static final long LARGEST_COPIED_PROGRAM = 10L << 20;

  private static final Pattern SEED =
      Pattern.compile("(?i)(\\b(?:random[-_.]?|rng[-_.]?)?seed[= ]+)-?\\d+\\b");
  private static final Pattern SEED_OPTION =
      Pattern.compile("(?i)--?(random[-_.]?|rng[-_.]?)?seed");

  private final TypedCommand typed;
  private final Programs programs;
  private final Path home;
  private final Path typedIn;
  private final List<String> arguments = new ArrayList<>();
  private final Map<String, Path> outside = new HashMap<>();
  private final List<Path> named = new ArrayList<>();
  private Optional<String> input = Optional.empty();

  ModelCall(TypedCommand typed, Programs programs, Path home, Path typedIn, List<InputFile> inputs)
      throws InputException {
    this.typed = typed;
    this.programs = programs;
    this.home = home;
    this.typedIn = typedIn.toAbsolutePath().normalize();
    if (typed.needsShell()) {
      String line = typed.arguments().get(2);
      for (String word : typed.mentioned()) {
        String moved = argument(word, inputs);
        line = line.replace(word, moved);
      }
      arguments.addAll(List.of(typed.arguments().get(0), typed.arguments().get(1), line));
      outside.clear();
      return;
    }
    arguments.add(program(typed.arguments().get(0)));
    typed.arguments().stream().skip(1).forEach(word -> arguments.add(argument(word, inputs)));
    if (typed.input().isPresent()) {
      String name = typed.input().get();
      Path file =
          find(name)
              .filter(path -> path.startsWith(home))
              .orElseThrow(
                  () ->
                      new InputException(
                          Fault.inFile(
                              home,
                              0,
                              DraftMessages.get("modelCall.missingFile", name),
                              DraftMessages.get("modelCall.missingFile.remedy"))));
      named.add(file);
      input = Optional.of(slashed(home.relativize(file)));
    }
  }

  private Optional<Path> find(String name) {
    return ModelFolder.existing(home, name).or(() -> ModelFolder.existing(typedIn, name));
  }

  private String program(String word) throws InputException {
    boolean isPath = word.contains("/") || word.contains(File.separator);
    if (!isPath && programs.find(word, home).isPresent()) {
      return word;
    }
    String asPath = isPath ? word : "./" + word;
    Path file =
        programs
            .find(asPath, home)
            .or(() -> programs.find(asPath, typedIn))
            .map(Path::normalize)
            .orElseThrow(
                () ->
                    new InputException(
                        find(word).isPresent()
                            ? Fault.atKey(
                                "",
                                DraftMessages.get("modelCall.notExecutable", word),
                                DraftMessages.get("modelCall.notExecutable.remedy", word))
                            : Fault.atKey(
                                "",
                                DraftMessages.get("modelCall.notFound", word),
                                DraftMessages.get("modelCall.notFound.remedy"))));
    // A script may look for its input beside itself, so it must run from the copy.
    if (home.equals(file.getParent())
        && !Files.isSymbolicLink(file)
        && file.toFile().length() <= LARGEST_COPIED_PROGRAM) {
      named.add(file);
      return "./" + file.getFileName();
    }
    return away(word, file);
  }

  /** A word, or its part after an equals sign, may name a file. */
  private String argument(String word, List<InputFile> inputs) {
    int start = find(word).isPresent() ? 0 : word.indexOf('=') + 1;
    String name = word.substring(start);
    Optional<Path> found =
        find(name)
            .or(
                () ->
                    inputs.stream()
                        .map(InputFile::path)
                        .filter(path -> String.valueOf(path.getFileName()).equals(name))
                        .findFirst());
    if (name.startsWith(home + File.separator) && found.isEmpty()) {
      // An output, which runs must not share.
      return word.substring(0, start) + name.substring(home.toString().length() + 1);
    }
    if (found.isEmpty() || (name.length() == 1 && !name.equals("."))) {
      return word;
    }
    Path path = found.get();
    if (!path.startsWith(home)) {
      return word.substring(0, start) + away(name, path);
    }
    if (Files.isRegularFile(path)) {
      named.add(path);
    }
    boolean asTyped =
        !Path.of(name).isAbsolute()
            && !name.contains("..")
            && ModelFolder.existing(home, name).isPresent();
    return word.substring(0, start)
        + (asTyped ? name : path.equals(home) ? "." : slashed(home.relativize(path)));
  }

  private String away(String word, Path file) {
    if (!Path.of(word).isAbsolute()) {
      outside.put(file.toString(), file);
    }
    return file.toString();
  }

  /** The files in the model's folder that the command names. */
  List<Path> named() {
    return named;
  }

  Map<String, String> environment() {
    return typed.environment();
  }

  Optional<String> input() {
    return input;
  }

  /** How to start it in a copy of the model's folder. */
  Invocation in(Path folder) {
    List<String> words = new ArrayList<>(arguments);
    programs
        .find(words.get(0), folder)
        .ifPresent(found -> words.set(0, found.normalize().toString()));
    return new Invocation(words, typed.environment(), folder, input.map(folder::resolve));
  }

  /** Whether it gives the model a seed, which each run will then set. */
  boolean hasSeed() {
    return !written(home, Set.of()).equals(written(home, Set.of(), "0"));
  }

  /** The value of {@code command} in a study. */
  List<String> written(Path studyFolder, Set<String> declared) {
    return written(studyFolder, declared, "{seed}");
  }

  private List<String> written(Path studyFolder, Set<String> declared, String seed) {
    List<String> words = new ArrayList<>();
    for (String argument : arguments) {
      String word = Template.escape(argument, declared);
      for (Map.Entry<String, Path> file : outside.entrySet()) {
        if (word.endsWith(file.getKey())) {
          word =
              word.substring(0, word.length() - file.getKey().length())
                  + fromStudy(studyFolder, file.getValue());
        }
      }
      boolean afterOption =
          !words.isEmpty() && SEED_OPTION.matcher(words.get(words.size() - 1)).matches();
      words.add(
          afterOption && word.matches("-?\\d+")
              ? seed
              : SEED.matcher(word).replaceAll("$1" + Matcher.quoteReplacement(seed)));
    }
    return words;
  }

  /** A file as a command or a template names it, so that the study can move with its model. */
  static String fromStudy(Path studyFolder, Path file) {
    String name = relative(studyFolder, file);
    return Path.of(name).isAbsolute() ? name : "{study_dir}/" + name;
  }

  /** A path from a folder, or the whole path if it is on another drive. */
  static String relative(Path folder, Path file) {
    return slashed(folder.getRoot().equals(file.getRoot()) ? folder.relativize(file) : file);
  }

  static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }
}
