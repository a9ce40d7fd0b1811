// SPDX-License-Identifier: EPL-2.0
package org.shortlist.releng;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.shortlist.testing.Checkout;

/** No build reads Eclipse's project files, so a new bundle could otherwise go without them. */
class EclipseProjectsTest {
  @Test
  void eachBundleIsAProjectAndThePlainOnesAreOnTheLaboratorysClassPath() throws IOException {
    String laboratory =
        Files.readString(Checkout.ROOT.resolve("tests/org.shortlist.lab/.classpath"));
    for (Bundle bundle : Bundle.all()) {
      String project = Files.readString(bundle.folder().resolve(".project"));
      assertTrue(project.contains("<name>" + bundle.name() + "</name>"), bundle.name());
      if (Files.isDirectory(bundle.folder().resolve("src"))) {
        assertTrue(Files.exists(bundle.folder().resolve(".classpath")), bundle.name());
        boolean plain = !bundle.manifest().values().toString().contains("org.eclipse.");
        assertEquals(plain, laboratory.contains("\"/" + bundle.name() + "\""), bundle.name());
      }
    }
  }
}
