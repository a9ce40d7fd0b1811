// SPDX-License-Identifier: EPL-2.0
package org.shortlist.releng;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shortlist.releng.Bundle.Clause;
import org.shortlist.testing.Checkout;

/** Bundles and scripts name their licence. The formatter sees to the Java files. */
class LicenceNoticesTest {
  @Test
  void eachBundleShipsAnAboutPageThatNamesWhatItWraps() throws IOException {
    for (Bundle bundle : Bundle.all()) {
      Properties build = new Properties();
      try (Reader in = Files.newBufferedReader(bundle.folder().resolve("build.properties"))) {
        build.load(in);
      }
      assertTrue(
          List.of(build.getProperty("bin.includes").split(",")).contains("about.html"),
          bundle.name());
      String about = Files.readString(bundle.folder().resolve("about.html"));
      assertTrue(about.contains("Eclipse Public License 2.0"), bundle.name());
      for (Clause entry : bundle.clauses("Bundle-ClassPath")) {
        assertTrue(
            entry.name().equals(".") || about.contains(">" + Path.of(entry.name()).getFileName()),
            entry.name());
      }
    }
  }

  @Test
  void eachCommandNamesItsLicence() throws IOException {
    List<Path> unmarked = new ArrayList<>();
    for (String folder : List.of("", "releng", "releng/tycho/workbench")) {
      List<Path> scripts;
      try (Stream<Path> files = Files.list(Checkout.ROOT.resolve(folder))) {
        scripts = files.filter(LicenceNoticesTest::isScript).toList();
      }
      assertFalse(scripts.isEmpty(), folder);
      for (Path script : scripts) {
        if (!Files.readAllLines(script).get(1).endsWith("SPDX-License-Identifier: EPL-2.0")) {
          unmarked.add(script);
        }
      }
    }
    assertEquals(List.of(), unmarked);
  }

  private static boolean isScript(Path file) {
    return Files.isRegularFile(file) && file.getFileName().toString().matches("[a-z-]+(\\.cmd)?");
  }
}
