// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.connector.testkit.RecordingContext;
import org.shortlist.connector.testkit.Requests;
import org.shortlist.connector.testkit.SpecBuilder;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.RunModel;
import org.shortlist.testing.Fmus;

/** Real native code in real worker processes. */
class FmuRunTest {
  /** Ten of Euler's steps at k = 1. */
  private static final double DECAYED = Math.pow(0.9, 10);

  private final FmiConnector connector = new FmiConnector();
  @TempDir Path folder;

  private SpecBuilder study(Fmus fmu) throws IOException {
    fmu.write(folder.resolve("decay.fmu"));
    return new SpecBuilder(connector, folder).set("fmu", "decay.fmu").response("y");
  }

  private Map<String, Double> runHigh(SpecBuilder study) throws Exception {
    ModelSpec spec = study.build();
    assertEquals(List.of(), connector.check(spec));
    try (RunModel model = connector.open(spec, new RecordingContext(folder))) {
      model.run(new Requests(spec, folder).low(1));
      return model.run(new Requests(spec, folder).high(1));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void setsEachKindOfValueAndReducesInEachWay(int version) throws Exception {
    SpecBuilder study =
        study(Fmus.decay(version).with("resources\\offset.txt", "100.5"))
            .set("stop_time", 0.25)
            .factor("x0", "1", "4")
            .factor("u", "0", "2")
            .factor("doubled", "false", "TRUE")
            .factor("shape", "1", "steep")
            .factor("label", "a", "é!");
    Stream.of("mean", "min", "max")
        .forEach(take -> study.response(take, Map.of("variable", "x", "take", take)));
    Map<String, Double> outputs = runHigh(study);
    // x is 4, 3.8, 3.62 and, after half a step, 3.539.
    assertEquals(3.539 * 2 * 3 + 100.5 + 3, outputs.get("y"), 1e-12);
    assertEquals((0.1 * 3.9 + 0.1 * 3.71 + 0.05 * 3.5795) / 0.25, outputs.get("mean"), 1e-12);
    assertEquals(3.539, outputs.get("min"), 1e-12);
    assertEquals(4, outputs.get("max"));
  }

  @Test
  void setsAndReadsElementsOfAnArray() throws Exception {
    Map<String, Double> outputs =
        runHigh(
            study(Fmus.decay(3))
                .factor("w[1,2]", "1", "6")
                .factor("w[2,2]", "1", "0.1")
                .response("w[1,2]"));
    assertEquals(DECAYED * (1 + 2 * 6 + 3 + 4 * 0.1) / 10, outputs.get("y"), 1e-8);
    assertEquals(6, outputs.get("w[1,2]"));
  }

  @ParameterizedTest
  @CsvSource({"2,-DDROPS_AT_SETUP", "2,-DDROPS_AT_INITIALIZATION", "3,-DDROPS_AT_INITIALIZATION"})
  void reachesAnFmuThatDropsEarlyValues(int version, String flag) throws Exception {
    assertEquals(
        3 * DECAYED,
        runHigh(study(Fmus.decay(version, flag)).factor("x0", "1", "3")).get("y"),
        1e-12);
  }

  @Test
  void warnsOfASolverThatDiverges() throws Exception {
    ModelSpec spec = study(Fmus.decay(2)).set("step", 11.0).set("stop_time", 1100.0).build();
    RecordingContext context = new RecordingContext(folder);
    try (RunModel model = connector.open(spec, context)) {
      assertEquals(1e100, model.run(new Requests(spec, folder).low(1)).get("y"), 1e90);
    }
    assertTrue(context.warnings().toString().contains("may have diverged"));
  }

  @Test
  void failsWhenAValueIsNeverKept() throws Exception {
    SpecBuilder study =
        study(Fmus.decay(2).describing("max=\"5\"", "")).factor("stubborn", "5", "6");
    assertMessage(
        "did not keep stubborn = 6: after initialisation it holds 5.0",
        assertThrows(ModelException.class, () -> runHigh(study)));
  }

  @Test
  void givesEachRunAProcessIfTheFmuAsksForIt() throws Exception {
    Fmus fmu = Fmus.decay(2, "-DONCE");
    assertMessage(
        "refused to start", assertThrows(ModelException.class, () -> runHigh(study(fmu))));
    fmu.describing("<CoSimulation", "<CoSimulation canBeInstantiatedOnlyOncePerProcess=\"true\"");
    assertEquals(DECAYED, runHigh(study(fmu)).get("y"), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void survivesEveryWayOfFailing(int version) throws Exception {
    ModelSpec spec = study(Fmus.decay(version)).factor("fault", "0", "5").build();
    Requests requests = new Requests(spec, folder);
    RecordingContext context = new RecordingContext(folder);
    List<ProcessHandle> before = ProcessHandle.current().descendants().toList();
    try (RunModel model = connector.open(spec, context)) {
      for (Map.Entry<String, String> fault :
          Map.of(
                  "1",
                  "The FMU crashed",
                  "3",
                  "It said: state 7 diverged at 0.5",
                  "4",
                  "ended its process",
                  "6",
                  "gave NaN for y")
              .entrySet()) {
        Request request = requests.with(1, Map.of("fault", fault.getKey()));
        assertMessage(
            fault.getValue(), assertThrows(ModelException.class, () -> model.run(request)));
        assertTrue(
            !fault.getKey().equals("3") || Files.readString(request.log()).contains("diverged"));
      }
      assertEquals(DECAYED, model.run(requests.low(1)).get("y"), 1e-12);
      assertEquals(List.of(), context.warnings());
      assertEquals(Math.pow(0.9, 5), model.run(requests.high(1)).get("y"), 1e-12);
      assertTrue(context.warnings().toString().contains("before stop_time"));
    }
    assertEquals(
        List.of(),
        ProcessHandle.current().descendants().filter(one -> !before.contains(one)).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"timeout", "step_timeout"})
  void endsAnFmuThatHangs(String limit) throws Exception {
    SpecBuilder study = study(Fmus.decay(2)).set(limit, 1.0).factor("fault", "2", "2");
    assertMessage("raise " + limit, assertThrows(ModelException.class, () -> runHigh(study)));
  }

  @Test
  void namesAMissingLibraryAndFindsOneThatIsIncluded() throws Exception {
    byte[] helper =
        Fmus.compile(Fmus.GCC, "int helper(void) { return 1; }", "-Wl,-soname,libhelper.so.3");
    Fmus fmu =
        Fmus.decay(
            2, "-DNEEDS_HELPER", Files.write(folder.resolve("helper.so"), helper).toString());
    ModelSpec spec = study(fmu).build();
    assertMessage(
        "needs the library libhelper.so.3",
        assertThrows(
            ModelException.class, () -> connector.open(spec, new RecordingContext(folder))));
    assertEquals(
        DECAYED,
        runHigh(study(fmu.with("binaries/linux64/libhelper.so.3", helper))).get("y"),
        1e-12);
  }

  private static void assertMessage(String part, Exception e) {
    assertTrue(e.getMessage().contains(part), e.getMessage());
  }
}
