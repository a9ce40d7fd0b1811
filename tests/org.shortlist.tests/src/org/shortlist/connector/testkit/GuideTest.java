// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.engine.connector.Connector;
import org.shortlist.testing.Checkout;
import org.shortlist.testing.Jvm;

/** Follows docs/writing-a-connector.md: saves its files, runs its commands, and uses the jar. */
@DisabledOnOs(OS.WINDOWS)
class GuideTest {
  private static final String JAR = "com.example.plan_1.0.0.jar";

  @TempDir static Path folder;

  @BeforeAll
  static void build() throws Exception {
    String page = Files.readString(Checkout.ROOT.resolve("docs/writing-a-connector.md"));
    Matcher file = Pattern.compile("(?sm)^`([^`\n]+)`\n\n```\\w+\n(.*?)^```").matcher(page);
    while (file.find()) {
      Files.createDirectories(folder.resolve(file.group(1)).getParent());
      Files.writeString(folder.resolve(file.group(1)), file.group(2));
    }
    Matcher commands = Pattern.compile("(?s)```sh\n(javac .*?)```").matcher(page);
    assertTrue(commands.find());
    ProcessBuilder shell = new ProcessBuilder("sh", "-ec", commands.group(1));
    URL engine = Connector.class.getProtectionDomain().getCodeSource().getLocation();
    shell.environment().put("ENGINE", Path.of(engine.toURI()).toString());
    shell.environment().merge("PATH", Jvm.BIN.toString(), (old, jdk) -> jdk + ":" + old);
    run(shell);
  }

  @Test
  void commandLineFindsTheCriticalTasks() throws Exception {
    String result =
        run(
            new ProcessBuilder(
                Jvm.BIN.resolve("java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                Jvm.CLASS_PATH + File.pathSeparator + JAR,
                Jvm.SHORTLIST,
                "run",
                "house.study",
                "--json"));
    assertEquals(
        "[\"permit\",\"walls\"]",
        JsonParser.parseString(result).getAsJsonObject().get("important").toString());
  }

  @Test
  void jarIsAlsoPlugin() throws Exception {
    try (JarFile jar = new JarFile(folder.resolve(JAR).toFile())) {
      assertTrue(jar.getManifest().getMainAttributes().getValue("Import-Package").endsWith("2)\""));
      byte[] plugin = jar.getInputStream(jar.getEntry("plugin.xml")).readAllBytes();
      assertTrue(
          new String(plugin, StandardCharsets.UTF_8).contains("com.example.plan.PlanConnector"));
    }
  }

  @Test
  void connectorKeepsTheContract(@TempDir Path temp) throws Throwable {
    Path classes = Files.createDirectories(folder.resolve("test-classes"));
    Path jar = folder.resolve(JAR);
    String source = folder.resolve("test/com/example/plan/PlanConnectorTest.java").toString();
    String[] arguments = {
      "-proc:none",
      "-cp",
      Jvm.CLASS_PATH + File.pathSeparator + jar,
      "-d",
      classes.toString(),
      source
    };
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
    URL[] urls = {classes.toUri().toURL(), jar.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(urls, getClass().getClassLoader())) {
      var constructor =
          loader.loadClass("com.example.plan.PlanConnectorTest").getDeclaredConstructor();
      constructor.setAccessible(true);
      ContractRuns.all((ConnectorContract) constructor.newInstance(), temp);
    }
  }

  private static String run(ProcessBuilder builder) throws Exception {
    Path errors = folder.resolve("errors.txt");
    Process process = builder.directory(folder.toFile()).redirectError(errors.toFile()).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), Files.readString(errors));
    return output;
  }
}
