// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.connector.testkit.SpecBuilder;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.connector.DraftOptions;
import org.shortlist.engine.connector.Proposer;
import org.shortlist.testing.Fmus;

/** What is said of an FMU without running it. */
class FmuCheckTest {
  private final FmiConnector connector = new FmiConnector();
  @TempDir Path folder;

  private SpecBuilder study(Fmus fmu) throws IOException {
    fmu.write(folder.resolve("decay.fmu"));
    return new SpecBuilder(connector, folder).set("fmu", "decay.fmu");
  }

  private void assertFault(String part, SpecBuilder study) {
    List<Fault> faults = connector.check(study.build());
    assertEquals(1, faults.size(), faults.toString());
    assertTrue(faults.get(0).isError() && faults.toString().contains(part), faults.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"../out", "resources/../../out", "/tmp/out", "..\\out", "C:\\out", "a/.. /out"})
  void refusesAnEntryThatLeavesItsFolder(String entry) throws Exception {
    assertFault("unpacked outside its folder", study(Fmus.decay(2).with(entry, "")));
  }

  @Test
  void saysWhyAnFmuCannotRun() throws Exception {
    assertFault(
        "for model exchange only",
        study(Fmus.decay(2).describing("CoSimulation", "ModelExchange")));
    assertFault("FMI version \"1.0\"", study(Fmus.decay(2).describing("\"2.0\"", "\"1.0\"")));
    assertFault(
        "It has binaries for win32, win64.",
        study(
            Fmus.decay(Fmus.GCC, "binaries/win64/decay.dll", 2)
                .with("binaries/win32/decay.dll", "")));
    assertFault(
        "does not say when a run ends", study(Fmus.decay(3).describing("stopTime=\"1\"", "")));
    assertFault(
        "modelDescription.xml:2: This is not XML",
        study(
            Fmus.decay(2).describing("<fmiModelDescription", "<!DOCTYPE x><fmiModelDescription")));
    assertFault(
        "The variable x0 has",
        study(Fmus.decay(2).describing("Reference=\"2\"", "Reference=\"two\"")));
    assertFault(
        "has no modelDescription.xml", study(new Fmus().with("decay/modelDescription.xml", "")));
    SpecBuilder study = study(Fmus.decay(2));
    Files.writeString(folder.resolve("decay.fmu"), "version https://git-lfs");
    assertFault("not a zip archive", study);
  }

  @ParameterizedTest
  @CsvSource({
    "X0, 1, 2, such as x0", "y, 1, 2, y cannot be set", "columns, 1, 2, structural",
        "k, 0.5, 2, maximum is 1.05",
    "k, -1, 1, minimum is 0", "fault, 0, 256, maximum is 255", "fault, 0, 1.5, must be an integer",
        "x0, low, high, must be a number",
    "doubled, no, yes, true or false", "shape, flat, 2, 'one of flat, steep'"
  })
  void refusesAFactorThatTheFmuWouldNotTake(String name, String low, String high, String part)
      throws Exception {
    assertFault(part, study(Fmus.decay(3)).factor(name, low, high));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void refusesTwoNamesOfOneValueAndUnknownResponses(int version) throws Exception {
    assertFault(
        "rate and k set the same",
        study(Fmus.decay(version)).factor("k", "0", "1").factor("rate", "0", "1"));
    assertFault("such as y", study(Fmus.decay(version)).response("cost"));
    assertFault("label is a string", study(Fmus.decay(version)).response("label"));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void proposesParametersWithinTheirLimits(int version) throws Exception {
    Path fmu =
        Fmus.decay(version)
            .describing("\"draw\"", "\"noise.fixedSeed\"")
            .write(folder.resolve("decay.fmu"));
    Proposer proposer = connector.proposer().orElseThrow();
    assertEquals(List.of("y", "mean(y)", "min(y)", "max(y)", "x"), proposer.outputs(fmu));
    Proposer.Proposal draft = proposer.propose(fmu, folder.resolve("studies"), "max(y)");
    assertEquals("[k [0.95, 1.05], x0 [0.95, 1.05]]", draft.factors().subList(0, 2).toString());
    Proposer wide = proposer.with(new DraftOptions(0.8, 2, List.of())).orElseThrow();
    assertEquals(
        "[k [0.8, 1.05], x0 [0.8, 2.0]]",
        wide.propose(fmu, folder, "y").factors().subList(0, 2).toString());
    Proposer twofold = proposer.with(new DraftOptions(0.5, 2, List.of())).orElseThrow();
    assertEquals(
        List.of(true, false),
        List.of(
            twofold.propose(fmu, folder, "y").factors().get(1).isLogarithmic(),
            draft.factors().get(1).isLogarithmic()));
    assertEquals(version == 2 ? 2 : 6, draft.factors().size());
    assertEquals("1/s", draft.factors().get(0).attribute("unit"));
    assertEquals("Rate of decay", draft.factors().get(0).attribute("description"));
    assertEquals(
        List.of("stubborn", "fault", "doubled", "shape", "u"),
        draft.leftOut().stream().map(one -> one.factor().name()).toList());
    assertEquals(
        Map.of(
            "fmu",
            "../decay.fmu",
            "stop_time",
            1.0,
            "step",
            0.1,
            "seed_parameter",
            "noise.fixedSeed"),
        draft.settings().values());
    assertEquals(Map.of("variable", "y", "take", "max"), draft.responses().get("max_y").values());
    assertTrue(draft.random());
  }

  @Test
  void proposesInitialValuesIfTheOnlyParameterIsTheSolvers() throws Exception {
    Path fmu =
        Fmus.decay(3)
            .describing("causality=\"parameter\"", "initial=\"exact\"")
            .describing(
                "\"x0\" valueReference=\"2\"",
                "\"_tolerance\" valueReference=\"2\" causality=\"parameter\"")
            .write(folder.resolve("decay.fmu"));
    Proposer.Proposal draft = new FmuProposer().propose(fmu, folder, "x");
    assertEquals(
        List.of("k", "w[1,1]", "w[1,2]", "w[2,1]", "w[2,2]"),
        draft.factors().stream().map(Factor::name).toList());
    assertEquals("a setting of the solver", draft.leftOut().get(0).reason());
  }
}
