// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.repast.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shortlist.engine.connector.ModelSpec;

/** Finds Repast's classes, among the plug-ins of its Eclipse or in a folder of jars. */
final class RepastRuntime {
  static final String VARIABLE = "REPAST_HOME";

  private static final String RUNNER_PLUGIN = "repast.simphony.distributed.batch";
  private static final List<String> PLUGIN_FOLDERS =
      List.of(
          "",
          "plugins",
          "eclipse/plugins",
          "Contents/Eclipse/plugins",
          "Eclipse.app/Contents/Eclipse/plugins");

  /** These serve the IDE or a server, and bring other versions of libraries that models use. */
  private static final Pattern NOT_FOR_MODELS =
      Pattern.compile(
          "repast\\.simphony\\.(eclipse|server|relogo\\.(ide|builder)|statecharts\\.(diagram|edit|generator|model))_.*");

  private RepastRuntime() {}

  /** The class path; empty if Repast is not found. */
  static List<String> classPath(ModelSpec spec) {
    List<String> places =
        spec.settings().has(RepastConnector.REPAST)
            ? List.of(spec.settings().text(RepastConnector.REPAST))
            // In Repast's own Eclipse, osgi.syspath is its folder of plug-ins.
            : Stream.of(
                    System.getenv(VARIABLE),
                    System.getProperty("osgi.syspath"),
                    System.getProperty("user.home") + "/.p2/pool")
                .filter(Objects::nonNull)
                .toList();
    for (String place : places) {
      try {
        List<String> found = classPath(spec.studyFolder().resolve(place));
        if (!found.isEmpty()) {
          return found;
        }
      } catch (InvalidPathException e) {
        continue;
      }
    }
    return List.of();
  }

  private static List<String> classPath(Path home) {
    for (String within : PLUGIN_FOLDERS) {
      Path plugins = home.resolve(within);
      Optional<String> runner =
          names(plugins)
              .filter(name -> name.startsWith(RUNNER_PLUGIN + "_"))
              .max(RepastRuntime::byVersion);
      if (runner.isPresent()) {
        return ofPlugins(plugins, runner.get().substring(RUNNER_PLUGIN.length()));
      }
    }
    return Stream.of(home, home.resolve("lib"))
        .filter(
            folder ->
                names(folder).anyMatch(name -> name.matches("repast\\.simphony.*batch.*\\.jar")))
        .map(RepastRuntime::jarsIn)
        .limit(1)
        .toList();
  }

  /** A pool of plug-ins may hold several releases, of which only one is taken. */
  private static List<String> ofPlugins(Path plugins, String version) {
    List<String> chosen = new ArrayList<>();
    names(plugins)
        .filter(
            name ->
                name.matches("(repast\\.simphony|libs|saf)\\..*")
                    && name.endsWith(version)
                    && !NOT_FOR_MODELS.matcher(name).matches())
        .sorted(
            Comparator.comparing(name -> !name.matches("repast\\.simphony\\.(runtime|core)_.*")))
        .forEach(chosen::add);
    names(plugins)
        .filter(name -> name.startsWith("org.codehaus.groovy_"))
        .max(RepastRuntime::byVersion)
        .ifPresent(chosen::add);
    List<String> entries = new ArrayList<>();
    for (String name : chosen) {
      Path plugin = plugins.resolve(name);
      if (Files.isDirectory(plugin.resolve("bin"))) {
        entries.add(plugin.resolve("bin").toString());
      }
      Stream.of(plugin, plugin.resolve("lib"))
          .filter(folder -> names(folder).anyMatch(file -> file.endsWith(".jar")))
          .map(RepastRuntime::jarsIn)
          .forEach(entries::add);
    }
    return entries;
  }

  /** Java's own wildcard, which keeps the command within what Windows allows. */
  static String jarsIn(Path folder) {
    return folder + File.separator + "*";
  }

  private static int byVersion(String first, String second) {
    return Arrays.compare(numbers(first), numbers(second));
  }

  private static double[] numbers(String name) {
    return Pattern.compile("\\d+")
        .matcher(name)
        .results()
        .mapToDouble(match -> Double.parseDouble(match.group()))
        .toArray();
  }

  private static Stream<String> names(Path folder) {
    String[] names = folder.toFile().list();
    return names == null ? Stream.empty() : Stream.of(names).sorted();
  }
}
