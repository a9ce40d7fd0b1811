// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.omnetpp.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.DraftFactors;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.table.TextFiles;

/** The files that a simulation's command leads to, and the command that its project suggests. */
final class OppProject {
  private static final int MOST_FOLDERS_UP = 6;
  private static final List<String> BUILD_FOLDERS = List.of("", "src");
  private static final Pattern REFERENCE = Pattern.compile("<project>([^<>:\"|?*]+)</project>");
  private static final Pattern LIBRARY =
      Pattern.compile("(?:lib)?(.+?)(?<!_dbg|_sanitize|_profile|_coverage)\\.(?:so|dylib|dll)");

  private OppProject() {}

  /** The command as the IDE would launch it; empty if nothing of the project is built. */
  static List<String> command(Path ini, Path studyFolder) {
    Path folder = ini.resolveSibling("");
    Path root =
        Stream.iterate(folder, Objects::nonNull, Path::getParent)
            .limit(MOST_FOLDERS_UP)
            .filter(
                one ->
                    Files.exists(one.resolve(".project"))
                        || Files.exists(one.resolve(".nedfolders")))
            .findFirst()
            .orElse(folder);
    Set<Path> projects = new LinkedHashSet<>();
    addWithReferences(root, projects);
    Optional<Path> program = Stream.of(folder, root).flatMap(OppProject::programs).findFirst();
    // A program is linked to the libraries that it needs.
    List<Path> libraries =
        program.isPresent() ? List.of() : projects.stream().flatMap(OppProject::libraries).toList();
    if (program.isEmpty() && libraries.isEmpty()) {
      return List.of();
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                program
                    .map(file -> "{study_dir}/" + DraftFactors.pathFrom(studyFolder, file))
                    .orElse("opp_run")));
    libraries.forEach(
        library -> command.addAll(List.of("-l", DraftFactors.pathFrom(folder, library))));
    command.add("-n");
    command.add(
        projects.stream()
            .flatMap(OppProject::nedFolders)
            .map(one -> DraftFactors.pathFrom(folder, one))
            .collect(Collectors.joining(";")));
    String excluded =
        projects.stream()
            .flatMap(project -> lines(project.resolve(".nedexclusions")))
            .collect(Collectors.joining(";"));
    if (!excluded.isEmpty()) {
      command.addAll(List.of("-x", excluded));
    }
    return command;
  }

  /** The IDE finds a project by its name. Here it must lie beside the one that refers to it. */
  private static void addWithReferences(Path project, Set<Path> projects) {
    if (Files.isDirectory(project) && projects.add(project)) {
      lines(project.resolve(".project"))
          .flatMap(line -> REFERENCE.matcher(line).results())
          .forEach(name -> addWithReferences(project.resolveSibling(name.group(1)), projects));
    }
  }

  private static Stream<Path> programs(Path project) {
    return BUILD_FOLDERS.stream()
        .flatMap(
            folder ->
                Stream.of("", ".exe")
                    .map(ending -> project.resolve(folder).resolve(project.getFileName() + ending)))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file) && !isScript(file));
  }

  /** A script would hide which library holds the model, and so when the model has changed. */
  private static boolean isScript(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return in.read() == '#';
    } catch (IOException e) {
      return true;
    }
  }

  /** Named as for the option -l: without prefix or ending. */
  private static Stream<Path> libraries(Path project) {
    return BUILD_FOLDERS.stream()
        .map(project::resolve)
        .flatMap(
            folder ->
                within(folder, 1)
                    .map(file -> LIBRARY.matcher(String.valueOf(file.getFileName())))
                    .filter(Matcher::matches)
                    .map(name -> folder.resolve(name.group(1))));
  }

  private static Stream<Path> nedFolders(Path project) {
    List<Path> listed =
        lines(project.resolve(".nedfolders"))
            .filter(line -> !line.startsWith("-"))
            .flatMap(line -> resolve(project, line))
            .toList();
    return listed.isEmpty() ? Stream.of(project) : listed.stream();
  }

  /** The NED files in the folders that the command, the ini and NEDPATH name. */
  static List<Path> nedFiles(ModelSpec spec, OppIni ini) {
    Path folder = OmnetppConnector.ini(spec).resolveSibling("");
    List<Path> roots = new ArrayList<>(List.of(folder));
    Stream.concat(arguments(spec, "-n"), Stream.ofNullable(System.getenv("NEDPATH")))
        .forEach(path -> roots.addAll(folders(folder, path)));
    ini.option(OppIni.GENERAL, "ned-path")
        .ifPresent(entry -> roots.addAll(folders(entry.file().resolveSibling(""), entry.value())));
    return roots.stream()
        .distinct()
        .flatMap(root -> within(root, Integer.MAX_VALUE))
        .filter(file -> file.toString().endsWith(".ned"))
        .distinct()
        .toList();
  }

  /** The libraries that the command loads, and the XML and JSON files that the ini names. */
  static List<Path> loadedFiles(ModelSpec spec, OppIni ini) {
    Path folder = OmnetppConnector.ini(spec).resolveSibling("");
    Stream<Path> libraries =
        arguments(spec, "-l")
            .flatMap(name -> resolve(folder, name))
            .flatMap(
                path ->
                    Stream.of("%s", "lib%s.so", "lib%s.dylib", "lib%s.dll", "%s.dll")
                        .map(form -> path.resolveSibling(form.formatted(path.getFileName()))));
    Stream<Path> named =
        ini.entries(spec.settings().text(OmnetppConnector.CONFIG)).stream()
            .flatMap(
                entry ->
                    Pattern.compile("\\b(?:xmldoc|read[A-Z]\\w*)\\(\\s*\"([^\"]+)\"")
                        .matcher(entry.value())
                        .results()
                        .flatMap(name -> resolve(entry.file().resolveSibling(""), name.group(1))));
    return Stream.concat(libraries, named).filter(Files::isRegularFile).distinct().toList();
  }

  private static Stream<String> arguments(ModelSpec spec, String option) {
    List<String> command = spec.settings().list(OmnetppConnector.COMMAND);
    return IntStream.range(1, command.size())
        .filter(i -> command.get(i - 1).equals(option))
        .mapToObj(i -> command.get(i).replace("{study_dir}", spec.studyFolder().toString()));
  }

  private static List<Path> folders(Path base, String path) {
    return Stream.of(path.replace("\"", "").split(";|" + File.pathSeparator))
        .flatMap(name -> resolve(base, name.strip()))
        .toList();
  }

  private static Stream<Path> resolve(Path base, String name) {
    try {
      return Stream.of(base.resolve(name).normalize());
    } catch (InvalidPathException e) {
      return Stream.empty();
    }
  }

  private static Stream<Path> within(Path folder, int depth) {
    File[] entries =
        depth > 0
            ? folder.toFile().listFiles(file -> !file.getName().matches("\\..*|out|.*\\.out"))
            : null;
    return entries == null
        ? Stream.empty()
        : Stream.of(entries)
            .sorted()
            .map(File::toPath)
            .flatMap(
                entry ->
                    Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                        ? within(entry, depth - 1)
                        : Stream.of(entry));
  }

  /** A text file's lines that are not blank; none if it cannot be read. */
  static Stream<String> lines(Path file) {
    try {
      return TextFiles.read(file).lines().map(String::strip).filter(line -> !line.isEmpty());
    } catch (InputException e) {
      return Stream.empty();
    }
  }
}
