// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.wizard;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.shortlist.core.internal.ShortlistCore;

/**
 * A folder with studies in a plug-in, announced at the extension point {@value #POINT}.
 *
 * @param bundle the plug-in
 * @param folder the folder's entry, which ends in a slash
 * @param title the heading of its README, or else its name
 * @param description the README's first paragraph
 * @param study the study to open first: the first that the README names
 */
record Example(Bundle bundle, String folder, String title, String description, String study) {
  static final String POINT = "org.shortlist.ui.editor.examples";

  /** The examples that are installed. Those that need nothing else installed come first. */
  static List<Example> installed() {
    List<Example> examples = new ArrayList<>();
    for (IConfigurationElement element :
        Platform.getExtensionRegistry().getConfigurationElementsFor(POINT)) {
      Bundle bundle = Platform.getBundle(element.getContributor().getName());
      String root = element.getAttribute("folder");
      if (bundle != null && root != null) {
        entries(bundle, root).stream()
            .filter(entry -> entry.endsWith("/"))
            .forEach(folder -> read(bundle, folder).ifPresent(examples::add));
      }
    }
    List<String> first = List.of("supply-chain", "wafer-fab", "workbook");
    examples.sort(
        Comparator.<Example>comparingInt(
                one -> first.contains(one.name()) ? first.indexOf(one.name()) : first.size())
            .thenComparing(Example::title));
    return examples;
  }

  String name() {
    return lastName(folder);
  }

  /** Copies every file, and overwrites none. */
  void copyTo(Path target) throws IOException {
    copy(folder, target);
  }

  private void copy(String from, Path target) throws IOException {
    Files.createDirectories(target);
    for (String entry : entries(bundle, from)) {
      Path copy = target.resolve(lastName(entry));
      if (entry.endsWith("/")) {
        copy(entry, copy);
      } else {
        try (InputStream in = bundle.getEntry(entry).openStream()) {
          Files.copy(in, copy);
        }
      }
    }
  }

  private static Optional<Example> read(Bundle bundle, String folder) {
    String readme = text(bundle, folder + "README.md");
    String title =
        readme
            .lines()
            .filter(line -> line.startsWith("# "))
            .findFirst()
            .map(line -> line.substring(2))
            .orElse(lastName(folder));
    String description =
        readme
            .lines()
            .dropWhile(line -> line.isBlank() || line.startsWith("#"))
            .takeWhile(line -> !line.isBlank())
            .collect(Collectors.joining(" "))
            .replace("`", "");
    return entries(bundle, folder).stream()
        .map(Example::lastName)
        .filter(name -> name.endsWith("." + ShortlistCore.STUDY_EXTENSION))
        .min(
            Comparator.comparingInt(
                name -> readme.contains(name) ? readme.indexOf(name) : readme.length()))
        .map(study -> new Example(bundle, folder, title, description, study));
  }

  private static String text(Bundle bundle, String entry) {
    if (bundle.getEntry(entry) == null) {
      return "";
    }
    try (InputStream in = bundle.getEntry(entry).openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      ShortlistCore.log(entry, unreadable);
      return "";
    }
  }

  private static List<String> entries(Bundle bundle, String folder) {
    Enumeration<String> entries = bundle.getEntryPaths(folder);
    return entries == null ? List.of() : Collections.list(entries).stream().sorted().toList();
  }

  private static String lastName(String entry) {
    return entry.replaceFirst("/$", "").replaceFirst(".*/", "");
  }
}
