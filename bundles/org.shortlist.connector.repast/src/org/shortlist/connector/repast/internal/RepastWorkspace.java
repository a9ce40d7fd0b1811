// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.repast.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.shortlist.engine.connector.ModelSpec;

/**
 * A worker's own view of a project. The model finds its data there as in Repast's window, while the
 * sinks and Repast's own files stay out of the user's folder.
 */
final class RepastWorkspace {
  /** What a project holds that no run reads, and what runs write. */
  private static final Pattern NOT_NEEDED =
      Pattern.compile(
          "\\..*|.*\\.(out|study|log)|src|src-gen|docs|installer|launchers|repast-licenses|batch|output|(FAILURE|WARN)_.*|MessageCenter.*");

  private static final String SINKS = "sinks";

  private static final String LOGGING =
      """
      log4j.rootLogger = warn, out
      log4j.appender.out = org.apache.log4j.ConsoleAppender
      log4j.appender.out.layout = org.apache.log4j.SimpleLayout
      """;

  /** The process's working folder. */
  final Path folder;

  private final Path root;
  private final RepastScenario scenario;

  /** Fills an empty folder. */
  RepastWorkspace(Path root, RepastScenario scenario, ModelSpec spec) throws IOException {
    this.root = root;
    this.scenario = scenario;
    folder = root.resolve("project");
    Files.createDirectories(folder.resolve("output"));
    // Repast reads this from the parent of its working folder.
    Files.writeString(root.resolve("MessageCenter.log4j.properties"), LOGGING);
    Path driver =
        root.resolve("driver").resolve(RepastDriver.class.getName().replace('.', '/') + ".class");
    try (InputStream in =
        RepastDriver.class.getResourceAsStream(String.valueOf(driver.getFileName()))) {
      FileUtils.copyToFile(in, driver.toFile());
    }
    Files.writeString(folder.resolve(RepastDriver.SWEEP), sweep(spec));
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(scenario.project())) {
      for (Path entry : entries) {
        if (!entry.equals(scenario.folder())
            && !NOT_NEEDED.matcher(String.valueOf(entry.getFileName())).matches()) {
          mirror(entry, folder.resolve(entry.getFileName()));
        }
      }
    }
    copyScenario();
  }

  /** Loose files are copied, since models write such files, and workers must not share them. */
  private static void mirror(Path entry, Path copy) throws IOException {
    if (Files.isRegularFile(entry) && !Files.exists(copy)) {
      Files.copy(entry, copy);
    } else if (Files.isDirectory(entry) && !linked(entry, copy)) {
      FileUtils.copyDirectory(entry.toFile(), copy.toFile());
    }
  }

  /** Windows lets few users make links. */
  private static boolean linked(Path folder, Path link) {
    try {
      return Files.exists(Files.createSymbolicLink(link, folder));
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  private void copyScenario() throws IOException {
    Path copy = scenarioCopy();
    FileUtils.copyDirectory(
        scenario.folder().toFile(),
        copy.toFile(),
        file -> !file.getName().matches(".*\\.(out|study)"),
        false);
    for (FileSink sink : scenario.sinks()) {
      Map<String, String> values =
          Map.of(
              "fileName",
              "../" + SINKS + "/" + output(sink).getFileName(),
              "addTimeStamp",
              "false",
              "format",
              "TABULAR",
              "delimiter",
              "&#9;");
      rewrite(
          copy.resolve(sink.descriptor()),
          "<(fileName|addTimeStamp|format|delimiter)(/>|>[^<]*</\\1>)",
          match ->
              "<"
                  + match.group(1)
                  + ">"
                  + values.get(match.group(1))
                  + "</"
                  + match.group(1)
                  + ">");
    }
    // A path may lead out of the project, to another one.
    String original = escaped(scenario.folder().toString().replace('\\', '/'));
    rewrite(
        copy.resolve(RepastScenario.USER_PATH),
        "(?<=[\"',] ?)\\.\\.[/\\\\]\\.\\.",
        match -> original + "/" + match.group());
  }

  /**
   * Edits markup byte for byte, whatever the file's encoding, and also if the original is
   * read-only.
   */
  private void rewrite(Path file, String regex, Function<MatchResult, String> replacement)
      throws IOException {
    if (!file.normalize().startsWith(folder)) {
      throw new IOException(
          RepastMessages.get("repastWorkspace.outsideScenario", file.getFileName()));
    }
    String text = Files.readString(file, StandardCharsets.ISO_8859_1);
    file.toFile().setWritable(true);
    Files.writeString(
        file,
        Pattern.compile(regex)
            .matcher(text)
            .replaceAll(match -> Matcher.quoteReplacement(replacement.apply(match))),
        StandardCharsets.ISO_8859_1);
  }

  /** Declares each parameter's type, and the value of those that no line sets. */
  private String sweep(ModelSpec spec) {
    Map<String, String> values = new LinkedHashMap<>();
    scenario
        .parameters()
        .forEach(
            (name, parameter) -> parameter.usual().ifPresent(value -> values.put(name, value)));
    spec.factors().forEach(factor -> values.put(factor.name(), factor.low().text()));
    values.remove(RepastParameter.SEED);
    StringBuilder xml =
        new StringBuilder("<sweep runs=\"1\">\n")
            .append(constant(RepastParameter.SEED, "int", "1", ""));
    scenario
        .parameters()
        .forEach(
            (name, parameter) -> {
              if (values.containsKey(name)) {
                xml.append(
                    constant(
                        name,
                        parameter.type(),
                        values.getOrDefault(name, ""),
                        parameter.converter()));
              }
            });
    return xml.append("</sweep>\n").toString();
  }

  private static String constant(String name, String type, String value, String converter) {
    return "<parameter name=\""
        + escaped(name)
        + "\" type=\"constant\" constant_type=\""
        + escaped(type)
        + "\" value=\""
        + escaped(value)
        + (converter.isEmpty() ? "" : "\" converter=\"" + escaped(converter))
        + "\"/>\n";
  }

  private static String escaped(String text) {
    return text.codePoints()
        .mapToObj(
            c ->
                c < ' ' || c > '~' || "<>&\"'".indexOf(c) >= 0
                    ? "&#" + c + ";"
                    : Character.toString(c))
        .collect(Collectors.joining());
  }

  Path scenarioCopy() {
    return folder.resolve(scenario.folder().getFileName());
  }

  Path output(FileSink sink) {
    return root.resolve(SINKS).resolve("sink" + (scenario.sinks().indexOf(sink) + 1) + ".tsv");
  }

  /** Deletes what the last run's sinks wrote, with the maps of parameters that would pile up. */
  void clearSinks() throws IOException {
    FileUtils.cleanDirectory(Files.createDirectories(root.resolve(SINKS)).toFile());
  }

  Path log() {
    return root.resolve("worker.log");
  }

  /** The driver, Repast and the model. */
  String classPath(List<String> repast) {
    List<String> entries = new ArrayList<>(List.of(root.resolve("driver").toString()));
    entries.addAll(repast);
    scenario.classPath().forEach(entry -> entries.add(entry.toString()));
    scenario.code().stream()
        .map(Path::toString)
        .filter(file -> file.endsWith(".jar"))
        .forEach(entries::add);
    return String.join(File.pathSeparator, entries);
  }
}
