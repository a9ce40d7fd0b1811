// SPDX-License-Identifier: EPL-2.0
package org.shortlist.releng;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shortlist.testing.Checkout;

/** The command line and the plug-ins ship the same libraries, and each one's licence is listed. */
class LibrariesTest {
  private static final Pattern JAR = Pattern.compile("(.+?)-(\\d[\\d.]*)\\.jar");
  private static final Pattern IN_TARGET =
      Pattern.compile("<artifactId>([^<]+)</artifactId><version>([^<]+)</version>");

  @Test
  void bothHalvesOfTheBuildUseTheSameVersions() throws IOException {
    Map<String, String> target = versionsInTarget();
    Map<String, String> commandLine = versionsOfCommandLine();
    commandLine.keySet().retainAll(target.keySet());
    target.keySet().retainAll(commandLine.keySet());
    assertTrue(commandLine.containsKey("commons-math3"));
    assertEquals(commandLine, target, "pom.xml and releng/tycho/libraries.target");
  }

  @Test
  void everyLibraryHasItsLicenceListed() throws IOException {
    String listed = Files.readString(Checkout.ROOT.resolve("THIRD-PARTY.md"));
    List<String> missing =
        Stream.concat(
                versionsOfCommandLine().keySet().stream(), versionsInTarget().keySet().stream())
            .filter(name -> !name.startsWith("org.eclipse.") && !listed.contains("`" + name + "`"))
            .toList();
    assertEquals(List.of(), missing, "not in THIRD-PARTY.md");
  }

  private static Map<String, String> versionsInTarget() throws IOException {
    Map<String, String> versions = new TreeMap<>();
    for (String target : List.of("shortlist.target", "libraries.target")) {
      IN_TARGET
          .matcher(Files.readString(Checkout.ROOT.resolve("releng/tycho").resolve(target)))
          .results()
          .forEach(match -> versions.put(match.group(1), match.group(2)));
    }
    return versions;
  }

  private static Map<String, String> versionsOfCommandLine() throws IOException {
    Map<String, String> versions = new TreeMap<>();
    try (Stream<Path> jars = Files.list(Checkout.ROOT.resolve("releng/plain/cli/target/lib"))) {
      for (Path jar : jars.toList()) {
        Matcher name = JAR.matcher(jar.getFileName().toString());
        assertTrue(name.matches(), jar.toString());
        versions.put(name.group(1), name.group(2));
      }
    }
    versions.remove("shortlist-engine");
    return versions;
  }
}
