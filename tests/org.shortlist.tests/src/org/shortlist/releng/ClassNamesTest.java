// SPDX-License-Identifier: EPL-2.0
package org.shortlist.releng;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shortlist.testing.Checkout;

/** A reader who opens a type by its name finds one. */
class ClassNamesTest {
  @Test
  void noTwoSourceFilesShareAName() throws IOException {
    List<String> names = new ArrayList<>();
    for (String top : List.of("bundles", "tests")) {
      try (Stream<Path> projects = Files.list(Checkout.ROOT.resolve(top))) {
        for (Path source : projects.map(one -> one.resolve("src")).filter(Files::exists).toList()) {
          try (Stream<Path> files = Files.walk(source)) {
            files.map(file -> file.getFileName().toString()).forEach(names::add);
          }
        }
      }
    }
    names.removeIf(name -> !name.matches("[A-Z]\\w*\\.java"));
    assertTrue(names.contains("Screening.java"));
    Set<String> seen = new HashSet<>();
    assertEquals(List.of(), names.stream().filter(name -> !seen.add(name)).toList());
  }
}
