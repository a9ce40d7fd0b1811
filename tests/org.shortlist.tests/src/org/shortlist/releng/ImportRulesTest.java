// SPDX-License-Identifier: EPL-2.0
package org.shortlist.releng;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shortlist.releng.Bundle.Clause;
import org.shortlist.testing.Checkout;

/** Holds the manifests to releng/rules/import-rules.txt. */
class ImportRulesTest {
  private static final Set<String> JDK_PACKAGES =
      ModuleLayer.boot().modules().stream()
          .flatMap(module -> module.getPackages().stream())
          .collect(Collectors.toSet());

  private final List<Bundle> bundles;
  private final Map<String, List<String>> rules = new HashMap<>();

  ImportRulesTest() throws IOException {
    bundles = Bundle.all();
    for (String line : Files.readAllLines(Checkout.ROOT.resolve("releng/rules/import-rules.txt"))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        List<String> words = List.of(line.split(":? +|:"));
        rules.put(words.get(0), words.subList(1, words.size()));
      }
    }
  }

  @Test
  void bundlesImportOnlyWhatTheRulesAllow() {
    assertEquals(
        rules.keySet(), bundles.stream().map(Bundle::shortName).collect(Collectors.toSet()));
    List<String> forbidden = new ArrayList<>();
    for (Bundle bundle : bundles) {
      for (String header : List.of("Import-Package", "Require-Bundle", "DynamicImport-Package")) {
        for (Clause clause : bundle.clauses(header)) {
          if (!allows(bundle.shortName(), clause.name())) {
            forbidden.add(bundle.shortName() + " -> " + clause.name());
          }
        }
      }
    }
    assertEquals(List.of(), forbidden, "not allowed by releng/rules/import-rules.txt");
  }

  @Test
  void theRulesKeepEclipseOutOfTheEngineAndInternalsOutOfConnectors() {
    assertFalse(allows("engine", "org.eclipse.core.runtime"));
    assertFalse(allows("engine", "org.shortlist.study"));
    assertTrue(allows("connector.command", "org.shortlist.engine.connector"));
    assertFalse(allows("connector.command", "org.shortlist.engine.internal"));
    assertTrue(allows("cli", "org.shortlist.text.internal"));
  }

  @Test
  void builtInConnectorsHaveNoPrivileges() {
    for (Bundle bundle : bundles) {
      if (Files.exists(bundle.folder().resolve("META-INF/services"))) {
        assertEquals(
            List.of(),
            rules.get(bundle.shortName()).stream().filter(rule -> rule.endsWith("+")).toList(),
            bundle.name());
      }
    }
  }

  @Test
  void onlyTheHeadlessApplicationNeedsTheCommandLine() throws IOException {
    Path core = Checkout.ROOT.resolve("bundles/org.shortlist.core");
    List<String> users = new ArrayList<>();
    try (Stream<Path> files = Files.walk(core.resolve("src"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (Files.readString(file).contains("org.shortlist.cli.")) {
          users.add(file.getFileName().toString());
        }
      }
    }
    assertEquals(List.of("CliApplication.java"), users);
    assertTrue(
        Files.readString(core.resolve("META-INF/MANIFEST.MF"))
            .contains("org.shortlist.cli.internal;resolution:=optional"));
  }

  @Test
  void theNullAnnotationsAreNotNeededAtRunTime() {
    for (Bundle bundle : bundles) {
      assertFalse(bundle.manifest().values().toString().contains("jdt.annotation"), bundle.name());
    }
  }

  @Test
  void internalPackagesAreNeverExportedAsApi() {
    for (Bundle bundle : bundles) {
      for (Clause export : bundle.clauses("Export-Package")) {
        assertFalse(export.name().contains(".internal") && export.isApi(), export.name());
      }
    }
  }

  @Test
  void wrappedLibrariesAreHiddenFromHostsButStillReachConnectorsOfTheFirstRelease() {
    Map<String, List<Clause>> exports = new HashMap<>();
    bundles.forEach(bundle -> exports.put(bundle.shortName(), bundle.clauses("Export-Package")));
    for (String library : List.of("lib.poi", "lib.batik")) {
      // p2 ignores a mandatory attribute, and would take a version for an offer.
      exports
          .get(library)
          .forEach(
              export ->
                  assertEquals(
                      export.name() + ";shortlist=only;mandatory:=shortlist",
                      export.text().strip()));
    }
    List<String> poi = exports.get("lib.poi").stream().map(Clause::name).toList();
    exports
        .get("lib.poi.shared")
        .forEach(export -> assertTrue(poi.contains(export.name()), export.name()));
  }

  private boolean allows(String importer, String imported) {
    List<String> allowed = rules.get(importer);
    if (!imported.startsWith("org.shortlist.")) {
      return JDK_PACKAGES.contains(imported)
          || allowed.stream().anyMatch(library -> isUnder(imported, library));
    }
    // The longest name wins: org.shortlist.ui.editor is not part of org.shortlist.ui.
    String owner =
        bundles.stream()
            .filter(bundle -> isUnder(imported, bundle.name()))
            .map(Bundle::shortName)
            .reduce("", (first, second) -> second.length() > first.length() ? second : first);
    return allowed.contains(owner + "+")
        || allowed.contains(owner) && !imported.contains(".internal");
  }

  private static boolean isUnder(String name, String prefix) {
    return (name + ".").startsWith(prefix + ".");
  }
}
