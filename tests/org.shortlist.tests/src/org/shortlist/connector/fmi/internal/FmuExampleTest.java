// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import no.ntnu.ihb.fmi4j.importer.fmi2.CoSimulationSlave;
import no.ntnu.ihb.fmi4j.importer.fmi2.Fmu;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.connector.testkit.RecordingContext;
import org.shortlist.connector.testkit.Requests;
import org.shortlist.connector.testkit.SpecBuilder;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.DraftOptions;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.RunModel;
import org.shortlist.testing.Checkout;
import org.shortlist.testing.Console;
import org.shortlist.testing.Fmus;

/** The example's FMU, against an importer that is not ours. */
class FmuExampleTest {
  private static final Path EXAMPLE = Checkout.ROOT.resolve("examples/fmu");
  private static final int FUEL = 24;
  private static final int STEP = 600;
  private static final int STOP = 172_800;

  @TempDir Path folder;

  @Test
  void agreesWithFmiImportOnTheModelCompiledAfresh() throws Exception {
    Path fresh =
        new Fmus()
            .with(
                "modelDescription.xml",
                Files.readString(EXAMPLE.resolve("source/modelDescription.xml")))
            .with(
                "binaries/linux64/house.so",
                Fmus.compile(Fmus.GCC, Files.readString(EXAMPLE.resolve("source/house.c"))))
            .write(folder.resolve("fresh.fmu"));
    FmiConnector connector = new FmiConnector();
    SpecBuilder study =
        new SpecBuilder(connector, EXAMPLE).set("fmu", "house.fmu").response("fuel");
    List<Factor> factors =
        new FmuProposer()
            .with(new DraftOptions(0.9, 1.1, List.of()))
            .orElseThrow()
            .propose(EXAMPLE.resolve("house.fmu"), folder, "fuel")
            .factors();
    factors.forEach(study::factor);
    ModelSpec spec = study.build();
    Map<String, Double> effects = new HashMap<>();
    try (Fmu theirs = Fmu.from(fresh.toFile());
        RunModel ours = connector.open(spec, new RecordingContext(folder))) {
      for (Factor changed : factors) {
        for (Level level : List.of(changed.low(), changed.high())) {
          Map<String, String> levels = new HashMap<>();
          factors.forEach(factor -> levels.put(factor.name(), factor.base().orElseThrow().text()));
          levels.put(changed.name(), level.text());
          double fuel = fuel(theirs, factors.indexOf(changed), level.number());
          assertEquals(
              fuel,
              ours.run(new Requests(spec, folder).with(1, levels)).get("fuel"),
              1e-12 * fuel,
              changed.name());
          effects.merge(changed.name(), fuel, (low, high) -> Math.abs(high - low));
        }
      }
    }
    List<String> important =
        Console.installed(
                "run", EXAMPLE.resolve("house.study"), "--out", folder.resolve("out"), "--json")
            .important();
    assertEquals(24, effects.size());
    assertTrue(
        important.containsAll(List.of("thermostat.setPoint", "heater.efficiency")),
        important.toString());
    effects.forEach(
        (name, effect) ->
            assertTrue(important.contains(name) ? effect > 10 : effect < 20, name + " " + effect));
  }

  private static double fuel(Fmu fmu, int reference, double value) {
    CoSimulationSlave slave = fmu.asCoSimulationFmu().newInstance();
    slave.setupExperiment(0, STOP, 0);
    slave.writeReal(new long[] {reference}, new double[] {value});
    slave.enterInitializationMode();
    slave.exitInitializationMode();
    for (int time = 0; time < STOP; time += STEP) {
      assertTrue(slave.doStep(time, STEP));
    }
    double[] fuel = {0};
    slave.readReal(new long[] {FUEL}, fuel);
    slave.terminate();
    return fuel[0];
  }
}
