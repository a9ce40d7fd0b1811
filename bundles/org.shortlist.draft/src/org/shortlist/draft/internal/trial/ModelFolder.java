// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.trial;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shortlist.draft.internal.InputFile;

/** The folder in which the user runs the model, which each run's folder must stand in for. */
final class ModelFolder {
  /** The most that is copied for a trial without being named anywhere. */
  private static final int MOST_FILES = 2000;

  private static final long MOST_BYTES = 100L << 20;

  /** A larger file that the model needs is not searched for the names of others. */
  private static final long LARGEST_SEARCHED = 1L << 20;

  /** The most different words that are looked up as files. */
  private static final int MOST_LOOKUPS = 5000;

  private static final int LONGEST_NAME = 200;

  private static final Pattern FILE_NAME =
      Pattern.compile(
          "[\"']([^\"'\\r\\n<>*?]{1,200}\\.[A-Za-z]\\w{0,7})[\"']"
              + "|(?<![\\w./\\\\-])((?=[\\w./\\\\-]{0,200}\\.[A-Za-z])[\\w./\\\\-]++)");
  private static final Pattern IMPORT = Pattern.compile("(?m)^[ \\t]*+(?:from|import) +([\\w.]++)");

  /** What Shortlist, tools and package managers keep beside a model. */
  private static final Pattern NOT_THE_MODELS =
      Pattern.compile("\\.project|venv|node_modules|__pycache__|.*\\.(study|tmpl)|model\\.log");

  private final Path home;
  private final Set<String> lookedUp = new HashSet<>();

  ModelFolder(Path home) {
    this.home = home;
  }

  /**
   * Where a command is meant to be run: beside the first input file, unless it was typed further up
   * and names things from there.
   */
  static ModelFolder of(List<InputFile> inputs, TypedCommand command, Path typedIn) {
    Path first = inputs.get(0).path();
    Path beside = first.resolveSibling("");
    Path above = typedIn.toAbsolutePath().normalize();
    boolean namedFromAbove =
        command.mentioned().stream()
            .map(word -> word.substring(word.indexOf('=') + 1))
            .filter(word -> existing(beside, word).isEmpty())
            .anyMatch(word -> existing(above, word).filter(Files::isRegularFile).isPresent());
    Path home = first.startsWith(above) && namedFromAbove ? above : beside;
    for (InputFile input : inputs) {
      while (!input.path().startsWith(home) && home.getParent() != null) {
        home = home.resolveSibling("");
      }
    }
    return new ModelFolder(home);
  }

  Path home() {
    return home;
  }

  /** What a name stands for from a folder, if that exists. */
  static Optional<Path> existing(Path folder, String name) {
    try {
      return name.isBlank()
          ? Optional.empty()
          : Optional.of(folder.resolve(name).normalize()).filter(Files::exists);
    } catch (InvalidPathException noPath) {
      return Optional.empty();
    }
  }

  /** The files in this folder that some name, those that they name in turn, and the files given. */
  SortedSet<Path> named(List<InputFile> inputs, List<Path> given) {
    SortedSet<Path> found = new TreeSet<>(given);
    Deque<Path> unread = new ArrayDeque<>(given);
    for (InputFile input : inputs) {
      found.add(input.path());
      unread.remove(input.path());
    }
    for (InputFile input : inputs) {
      follow(input.path(), input.text(), found, unread);
    }
    while (!unread.isEmpty()) {
      Path file = unread.remove();
      follow(file, searchable(file), found, unread);
    }
    return found;
  }

  private void follow(Path file, String text, Set<Path> found, Deque<Path> unread) {
    List<String> names = new ArrayList<>();
    mentions(text).forEach(mention -> names.add(mention.name()));
    if (file.toString().endsWith(".py")) {
      IMPORT
          .matcher(text)
          .results()
          .forEach(module -> names.add(module.group(1).replace('.', '/') + ".py"));
    }
    for (String name : names) {
      if (lookedUp.size() < MOST_LOOKUPS && lookedUp.add(file.resolveSibling("") + "|" + name)) {
        resolve(file, name)
            .filter(path -> path.startsWith(home) && isTheModels(path) && found.add(path))
            .ifPresent(unread::add);
      }
    }
  }

  /** A word in a text that looks like the name of a file. */
  record Mention(int start, String name) {}

  static List<Mention> mentions(String text) {
    List<Mention> mentions = new ArrayList<>();
    // The pattern is tried only near a dot before a letter, since a large input is mostly numbers.
    Matcher word = FILE_NAME.matcher(text).useTransparentBounds(true);
    int done = 0;
    int tried = 0;
    for (int dot = text.indexOf('.');
        dot >= 0 && dot + 1 < text.length() && tried < MOST_LOOKUPS;
        dot = text.indexOf('.', dot + 1)) {
      if (dot >= done && Character.isLetter(text.charAt(dot + 1))) {
        tried++;
        word.region(
            Math.max(done, dot - LONGEST_NAME), Math.min(text.length(), dot + LONGEST_NAME));
        while (done <= dot && word.find()) {
          int group = word.group(1) == null ? 2 : 1;
          mentions.add(new Mention(word.start(group), word.group(group)));
          done = word.end();
        }
      }
    }
    return mentions;
  }

  /** The file that another names, from its own folder or from where the model is run. */
  Optional<Path> resolve(Path naming, String name) {
    return existing(naming.resolveSibling(""), name)
        .or(() -> existing(home, name))
        .filter(Files::isRegularFile);
  }

  private static String searchable(Path file) {
    try {
      String text =
          Files.size(file) > LARGEST_SEARCHED
              ? ""
              : new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      return text.indexOf(0) < 0 ? text : "";
    } catch (IOException unreadable) {
      return "";
    }
  }

  /**
   * The files and folders here, level by level, for as many whole levels as are within the limits.
   */
  SortedSet<Path> neighbours() {
    SortedSet<Path> found = new TreeSet<>();
    long bytes = 0;
    for (List<Path> folders = List.of(home); !folders.isEmpty(); ) {
      List<Path> level =
          folders.stream()
              .flatMap(folder -> entries(folder).stream())
              .filter(this::isTheModels)
              .limit(MOST_FILES + 1)
              .toList();
      bytes +=
          level.stream()
              .filter(Files::isRegularFile)
              .mapToLong(file -> file.toFile().length())
              .sum();
      if (found.size() + level.size() > MOST_FILES || bytes > MOST_BYTES) {
        break;
      }
      found.addAll(level);
      folders = level.stream().filter(Files::isDirectory).toList();
    }
    return found;
  }

  private boolean isTheModels(Path path) {
    String name = String.valueOf(path.getFileName());
    return !NOT_THE_MODELS.matcher(name).matches()
        && Files.isReadable(path)
        && (Files.isRegularFile(path)
            || (Files.isDirectory(path)
                && !name.startsWith(".")
                && !Files.exists(path.resolve("journal.jsonl"))));
  }

  /** What a folder holds; nothing if it cannot be listed. */
  static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.limit(MOST_FILES + 1).sorted().toList();
    } catch (IOException | UncheckedIOException unlisted) {
      return List.of();
    }
  }
}
