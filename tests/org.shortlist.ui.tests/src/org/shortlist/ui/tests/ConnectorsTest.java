// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;
import org.shortlist.core.internal.ExtensionConnectors;
import org.shortlist.study.Connectors;
import org.shortlist.ui.tests.support.CleanWorkbench;
import org.shortlist.ui.tests.support.GuestConnector;
import org.shortlist.ui.tests.support.LinearConnector;
import org.shortlist.ui.tests.support.Ui;

/** The extension point, with a real plug-in that is installed while Eclipse runs. */
@ExtendWith(CleanWorkbench.class)
class ConnectorsTest {
  private static final String MANIFEST =
      """
      Manifest-Version: 1.0
      Bundle-ManifestVersion: 2
      Bundle-SymbolicName: zeta.guest;singleton:=true
      Import-Package: org.shortlist.ui.tests.support
      """;
  private static final String PLUGIN =
      """
      <plugin>
        <extension point="org.shortlist.core.connectors">
          <connector id="guest" name="Guest" class="%1$s"/>
          <connector id="missing" name="Missing" class="zeta.Missing"/>
          <connector id="stranger" name="Stranger" class="java.lang.Object"/>
          <connector id="impostor" name="Impostor" class="%1$s"/>
          <connector id="linear" name="Twin" class="%1$s"/>
          <connector name="Nameless" class="%1$s"/>
        </extension>
      </plugin>
      """
          .formatted(GuestConnector.class.getName());

  private final List<String> reports = new ArrayList<>();
  private final Connectors connectors = new ExtensionConnectors(it -> reports.add(it.getMessage()));

  @Test
  void theBuiltInConnectorsComeThroughTheExtensionPoint() {
    List<String> ids = connectors.ids();
    assertTrue(
        ids.containsAll(List.of("batch", "command", "spreadsheet", "supply-chain")), ids::toString);
    ids.forEach(id -> assertEquals(id, connectors.find(id).orElseThrow().id()));
    assertEquals(List.of(), reports);
  }

  @Test
  void connectorsLoadLazilyAndBrokenOnesHarmNoOther() throws Exception {
    GuestConnector.CREATED.set(0);
    Bundle guest = install();
    try {
      Ui.waitFor("the new connector", () -> connectors.ids().contains("guest"));
      assertEquals(0, GuestConnector.CREATED.get());
      assertSame(connectors.find("guest").orElseThrow(), connectors.find("guest").orElseThrow());
      assertEquals(1, GuestConnector.CREATED.get());

      for (String broken : List.of("missing", "stranger", "impostor", "missing")) {
        assertEquals(Optional.empty(), connectors.find(broken));
      }
      assertEquals(LinearConnector.class, connectors.find("linear").orElseThrow().getClass());
      List<String> expected = List.of("same id", "no id", "Missing", "Stranger", "Impostor");
      assertEquals(expected.size(), reports.size(), reports::toString);
      for (int i = 0; i < expected.size(); i++) {
        String report = reports.get(i);
        assertTrue(report.contains(expected.get(i)) && report.contains("zeta.guest"), report);
      }
    } finally {
      guest.uninstall();
    }
    Ui.waitFor("the connector to go", () -> connectors.find("guest").isEmpty());
  }

  private static Bundle install() throws IOException, BundleException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Manifest manifest =
        new Manifest(new ByteArrayInputStream(MANIFEST.getBytes(StandardCharsets.UTF_8)));
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      jar.putNextEntry(new ZipEntry("plugin.xml"));
      jar.write(PLUGIN.getBytes(StandardCharsets.UTF_8));
    }
    BundleContext context = Platform.getBundle(Platform.PI_RUNTIME).getBundleContext();
    Bundle guest = context.installBundle("guest", new ByteArrayInputStream(bytes.toByteArray()));
    assertTrue(context.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(List.of(guest)));
    return guest;
  }
}
