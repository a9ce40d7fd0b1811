// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.repast.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.apache.commons.io.FileUtils;
import org.shortlist.connector.testkit.SpecBuilder;

/**
 * A project and an installation of Repast, with {@code InstanceRunner.txt} standing in for both.
 */
final class HerdProject {
  private static byte[] runner = {};

  private HerdProject() {}

  /** Writes them into a folder, and starts a study of them there. */
  static SpecBuilder study(Path folder) throws IOException {
    Path plugins = folder.resolve("Repast/eclipse/plugins");
    String file = "/bin/repast/simphony/batch/InstanceRunner.class";
    FileUtils.writeByteArrayToFile(
        plugins.resolve("repast.simphony.distributed.batch_2.11.0" + file).toFile(), runner());
    write(plugins.resolve("repast.simphony.distributed.batch_2.9.1" + file), "an older release");
    write(folder.resolve("Herd/bin/herd/Builder.class"), "endAt");
    write(folder.resolve("Herd/data/strays.txt"), "3");
    Path scenario = folder.resolve("Herd/Herd.rs");
    write(
        scenario.resolve("user_path.xml"),
        "<model><classpath><agents path='../bin'/><entry path='../lib'/></classpath></model>");
    write(
        scenario.resolve("scenario.xml"),
        """
        <Scenario>
          <repast.simphony.action.data_set context="Herd" file="each.xml"/>
          <repast.simphony.action.file_sink context="Herd" file="animals.xml"/>
          <repast.simphony.action.file_sink context="Herd" file="counts.xml"/>
        </Scenario>""");
    write(scenario.resolve("each.xml"), "<set><name>Each</name><type>NON_AGGREGATE</type></set>");
    write(scenario.resolve("animals.xml"), sink("Each", "Weight"));
    write(scenario.resolve("counts.xml"), sink("All", "Herd Size</string><string>Runs Here"));
    write(
        scenario.resolve("parameters.xml"),
        """
        <parameters>
          <parameter name="randomSeed" type="int" defaultValue="__NULL__"/>
          <parameter name="herd" displayName="Animals at first" type="int" defaultValue="40"/>
          <parameter name="growth" type="java.lang.Double" defaultValue="2"/>
          <parameter name="survival" type="double" defaultValue="0.95"/>
          <parameter name="endAt" type="double" defaultValue="3.0"/>
          <parameter name="fenced" type="boolean" defaultValue="true"/>
          <parameter name="breed" type="java.lang.String" defaultValue="a, &quot;b&quot;" values="'Black Angus' Jersey"/>
        </parameters>""");
    return new SpecBuilder(new RepastConnector(), folder)
        .set("scenario", "Herd/Herd.rs")
        .set("repast", "Repast")
        .random(true);
  }

  private static String sink(String dataSet, String columns) {
    return """
        <sink><name>A File Sink</name><dataSet>%s</dataSet><delimiter>,</delimiter><format>LINE</format>
        <sourceIds><string>tick</string><string>%s</string></sourceIds>
        <fileName>output/out.txt</fileName><addTimeStamp>true</addTimeStamp></sink>"""
        .formatted(dataSet, columns);
  }

  private static void write(Path file, String text) throws IOException {
    FileUtils.writeStringToFile(file.toFile(), text, StandardCharsets.UTF_8);
  }

  private static synchronized byte[] runner() throws IOException {
    if (runner.length == 0) {
      Path folder = Files.createTempDirectory("runner");
      Path source = folder.resolve("InstanceRunner.java");
      try (InputStream in = HerdProject.class.getResourceAsStream("InstanceRunner.txt")) {
        Files.copy(in, source);
      }
      assertEquals(
          0,
          ToolProvider.findFirst("javac")
              .orElseThrow()
              .run(
                  System.out,
                  System.err,
                  "-proc:none",
                  "-cp",
                  folder.toString(),
                  source.toString()));
      runner = Files.readAllBytes(folder.resolve("InstanceRunner.class"));
      FileUtils.deleteDirectory(folder.toFile());
    }
    return runner;
  }
}
