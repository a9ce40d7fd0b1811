// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.omnetpp.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.table.TextFiles;

/** An ini file of OMNeT++, with those that it includes. */
final class OppIni {
  static final String GENERAL = "General";

  private static final Pattern SECTION = Pattern.compile("\\[\\s*(?:Config\\s+)?([^\\]\\s]+)\\s*]");
  private static final Pattern INCLUDE = Pattern.compile("include\\s+([^=]+)");
  private static final Pattern BEFORE_COMMENT =
      Pattern.compile("(?:\"(?:\\\\.|[^\"\\\\])*+\"|[^#])*+");

  private final Map<String, List<Entry>> sections = new LinkedHashMap<>();
  private final Set<Path> files = new LinkedHashSet<>();
  private String section = GENERAL;

  /** A key and its value, and where they stand. */
  record Entry(String key, String value, Path file, int line) {}

  OppIni(Path file) throws InputException {
    sections.put(GENERAL, new ArrayList<>());
    read(file.toAbsolutePath().normalize(), List.of());
  }

  private void read(Path file, List<Path> includers) throws InputException {
    if (includers.contains(file)) {
      throw new InputException(
          Fault.inFile(
              file,
              0,
              OmnetppMessages.get("oppIni.includesItself"),
              OmnetppMessages.get("oppIni.includesItself.remedy")));
    }
    files.add(file);
    List<String> lines = TextFiles.read(file).lines().toList();
    for (int i = 0; i < lines.size(); ) {
      int number = i + 1;
      String text = lines.get(i++);
      while (text.endsWith("\\") && i < lines.size()) {
        text = text.substring(0, text.length() - 1) + lines.get(i++);
      }
      String line = withoutComment(text);
      // An indented line goes on with the value above it.
      for (; line.contains("=") && i < lines.size() && lines.get(i).matches("[ \t]+\\S.*"); i++) {
        line += " " + withoutComment(lines.get(i)).replaceFirst("\\\\$", "");
      }
      Matcher heading = SECTION.matcher(line);
      Matcher include = INCLUDE.matcher(line);
      if (heading.matches()) {
        section = heading.group(1);
        sections.putIfAbsent(section, new ArrayList<>());
      } else if (include.matches()) {
        read(
            resolve(file, include.group(1).strip(), number),
            Stream.concat(includers.stream(), Stream.of(file)).toList());
      } else if (line.contains("=")) {
        String[] parts = line.split("=", 2);
        own(section).add(new Entry(parts[0].strip(), parts[1].strip(), file, number));
      }
    }
  }

  private static Path resolve(Path file, String name, int line) throws InputException {
    try {
      return file.resolveSibling(name).normalize();
    } catch (InvalidPathException e) {
      throw new InputException(
          Fault.inFile(
              file,
              line,
              OmnetppMessages.get("oppIni.badInclude", name),
              OmnetppMessages.get("oppIni.badInclude.remedy")));
    }
  }

  private static String withoutComment(String line) {
    return BEFORE_COMMENT.matcher(line).results().findFirst().orElseThrow().group().strip();
  }

  List<Path> files() {
    return List.copyOf(files);
  }

  /** In the file's order, General first. */
  List<String> configurations() {
    return List.copyOf(sections.keySet());
  }

  /** Whether a configuration names a network, and is not meant only to be extended. */
  boolean isRunnable(String configuration) {
    return option(configuration, "network").isPresent()
        && own(configuration).stream()
            .noneMatch(
                entry -> entry.key().matches("abstract(-config)?") && entry.value().equals("true"));
  }

  /**
   * A configuration's entries, with those that it inherits. Of two that match, the earlier wins.
   */
  List<Entry> entries(String configuration) {
    // A base comes after everything that extends it.
    Set<String> order = new LinkedHashSet<>();
    inherit(configuration, order, new HashSet<>());
    order.remove(GENERAL);
    order.add(GENERAL);
    return order.stream().flatMap(name -> own(name).stream()).toList();
  }

  private void inherit(String configuration, Set<String> order, Set<String> heirs) {
    if (heirs.add(configuration)) {
      order.remove(configuration);
      order.add(configuration);
      own(configuration).stream()
          .filter(entry -> entry.key().equals("extends"))
          .flatMap(entry -> Stream.of(entry.value().split("[,\\s]+")))
          .forEach(base -> inherit(base, order, heirs));
      heirs.remove(configuration);
    }
  }

  Optional<Entry> option(String configuration, String key) {
    return entries(configuration).stream().filter(entry -> entry.key().equals(key)).findFirst();
  }

  private List<Entry> own(String configuration) {
    return sections.getOrDefault(configuration, List.of());
  }
}
