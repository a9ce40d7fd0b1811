// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.repast.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.table.XmlFiles;
import org.w3c.dom.Element;

/**
 * A model's scenario folder, {@code NAME.rs}, inside its project.
 *
 * @param classPath the folders and jars that {@code user_path.xml} names
 */
record RepastScenario(
    Path folder,
    Map<String, RepastParameter> parameters,
    List<FileSink> sinks,
    List<Path> classPath) {
  static final String SCENARIO = "scenario.xml";
  static final String PARAMETERS = "parameters.xml";
  static final String USER_PATH = "user_path.xml";

  /** Where a project keeps the files that its model reads. */
  private static final List<String> DATA_FOLDERS = List.of("data", "misc");

  static RepastScenario read(Path folder) throws InputException {
    if (!Files.isRegularFile(folder.resolve(SCENARIO))) {
      throw new InputException(
          Fault.inFile(
              folder,
              0,
              RepastMessages.get("repastScenario.notScenario", SCENARIO),
              RepastMessages.get("repastScenario.notScenario.remedy")));
    }
    Map<String, RepastParameter> parameters = new LinkedHashMap<>();
    if (Files.exists(folder.resolve(PARAMETERS))) {
      for (Element element :
          XmlFiles.children(XmlFiles.read(folder.resolve(PARAMETERS)), "parameter")) {
        parameters.put(element.getAttribute("name"), RepastParameter.of(element));
      }
    }
    return new RepastScenario(folder, parameters, readSinks(folder), readClassPath(folder));
  }

  private static List<FileSink> readSinks(Path folder) throws InputException {
    Element scenario = XmlFiles.read(folder.resolve(SCENARIO));
    Set<String> perAgent = new HashSet<>();
    for (Element action : XmlFiles.children(scenario, "repast.simphony.action.data_set")) {
      Element set = XmlFiles.read(folder.resolve(action.getAttribute("file")));
      if (text(set, "type").equals("NON_AGGREGATE")) {
        perAgent.add(action.getAttribute("context") + "/" + text(set, "name"));
      }
    }
    List<FileSink> sinks = new ArrayList<>();
    for (Element action : XmlFiles.children(scenario, "repast.simphony.action.file_sink")) {
      Element sink = XmlFiles.read(folder.resolve(action.getAttribute("file")));
      List<String> columns =
          XmlFiles.children(sink, "sourceIds").stream()
              .flatMap(ids -> XmlFiles.children(ids).stream())
              .map(Element::getTextContent)
              .toList();
      // Every new sink is called "A File Sink", so a name may need a number.
      String name = text(sink, "name");
      boolean taken = sinks.stream().anyMatch(other -> other.name().equals(name));
      sinks.add(
          new FileSink(
              taken ? name + " " + (sinks.size() + 1) : name,
              action.getAttribute("file"),
              columns,
              perAgent.contains(action.getAttribute("context") + "/" + text(sink, "dataSet"))));
    }
    return sinks;
  }

  private static List<Path> readClassPath(Path folder) throws InputException {
    Set<Path> paths = new LinkedHashSet<>();
    for (Element classPath :
        XmlFiles.children(XmlFiles.read(folder.resolve(USER_PATH)), "classpath")) {
      for (Element entry : XmlFiles.children(classPath)) {
        if (entry.hasAttribute("path")) {
          Stream.of(entry.getAttribute("path").split(","))
              .forEach(
                  path -> paths.add(folder.resolve(path.strip().replace('\\', '/')).normalize()));
        }
      }
    }
    return List.copyOf(paths);
  }

  private static String text(Element parent, String child) {
    return XmlFiles.children(parent, child).stream()
        .map(Element::getTextContent)
        .findFirst()
        .orElse("");
  }

  Path project() {
    return folder.resolveSibling("");
  }

  /** The model's compiled classes and its jars. */
  List<Path> code() {
    return classPath.stream()
        .flatMap(path -> filesIn(path).stream())
        .filter(file -> file.toString().matches("(?s).*\\.(class|jar)"))
        .toList();
  }

  /** What the outputs depend on. Displays and charts are no part of that. */
  List<Path> files() {
    List<Path> files = new ArrayList<>();
    filesIn(folder).stream()
        .filter(
            file ->
                folder.equals(file.getParent())
                    && String.valueOf(file.getFileName()).matches("(?!.*(display|chart)).*\\.xml"))
        .forEach(files::add);
    files.addAll(code());
    DATA_FOLDERS.forEach(name -> files.addAll(filesIn(project().resolve(name))));
    return files;
  }

  private static List<Path> filesIn(Path path) {
    try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }
}
