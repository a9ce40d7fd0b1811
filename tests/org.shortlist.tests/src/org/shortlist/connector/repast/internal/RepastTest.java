// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.repast.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.connector.testkit.RecordingContext;
import org.shortlist.connector.testkit.Requests;
import org.shortlist.connector.testkit.SpecBuilder;
import org.shortlist.engine.Fault;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Proposer;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.RunModel;

class RepastTest {
  private final RepastConnector connector = new RepastConnector();
  @TempDir Path folder;

  @Test
  void makesManyRunsInOneProcessAndNoticesEveryFailure() throws Exception {
    ModelSpec spec =
        HerdProject.study(folder)
            .set("timeout", 3.0)
            .factor("herd", "1", "2")
            .response("Runs Here")
            .build();
    Requests requests = new Requests(spec, folder);
    try (RunModel model = connector.open(spec, new RecordingContext(folder))) {
      assertEquals(1, model.run(requests.low(1)).get("Runs Here"));
      assertEquals(2, model.run(requests.high(1)).get("Runs Here"));
      for (Map.Entry<String, String> fault :
          Map.of(
                  "-1",
                  "failure: java.lang.IllegalStateException: a herd cannot be negative at repast.",
                  "-2",
                  "timeout of 3",
                  "-3",
                  "ended its process",
                  "-4",
                  "It warned: java.lang.ClassNotFoundException: herd.Cow")
              .entrySet()) {
        Request request = requests.with(1, Map.of("herd", fault.getKey()));
        String message = assertThrows(ModelException.class, () -> model.run(request)).getMessage();
        assertTrue(message.contains(fault.getValue()), message);
        assertEquals(
            fault.getKey().equals("-1"),
            Files.readString(request.log()).contains("error when running the schedule"));
      }
      assertEquals(1, model.run(requests.low(1)).get("Runs Here"));
    }
    assertEquals("3", Files.readString(folder.resolve("Herd/data/strays.txt")));
  }

  @Test
  void passesOnAWarningInLoadingAndStopsAtAnError() throws Exception {
    ModelSpec spec = HerdProject.study(folder).build();
    RecordingContext context = new RecordingContext(folder);
    Files.createFile(folder.resolve("Herd/data/old"));
    connector.open(spec, context).close();
    assertTrue(context.warnings().toString().contains("It warned: Cannot construct type"));
    Files.createFile(folder.resolve("Herd/data/broken"));
    assertEquals(
        "Repast reports a failure: Unable to load an action",
        assertThrows(ModelException.class, () -> connector.open(spec, new RecordingContext(folder)))
            .getMessage());
  }

  @Test
  void restartsIfAskedTo() throws Exception {
    ModelSpec spec =
        HerdProject.study(folder)
            .set("restart", true)
            .set("memory", "64m")
            .response("Runs Here")
            .build();
    try (RunModel model = connector.open(spec, new RecordingContext(folder))) {
      model.run(new Requests(spec, folder).low(1));
      assertEquals(1, model.run(new Requests(spec, folder).low(2)).get("Runs Here"));
    }
  }

  @Test
  void refusesWhatRepastWouldMisread() throws Exception {
    assertFault("must be an integer", HerdProject.study(folder).factor("herd", "10", "1000.0"));
    assertFault("fits its type int", HerdProject.study(folder).factor("herd", "10", "2147483648"));
    assertFault("true or false", HerdProject.study(folder).factor("fenced", "0", "1"));
    assertFault("without commas", HerdProject.study(folder).factor("breed", "a", "a,b"));
    assertFault("no parameter named Herd", HerdProject.study(folder).factor("Herd", "1", "2"));
    assertFault("each run's seed", HerdProject.study(folder).factor("randomSeed", "1", "2"));
    assertFault("[Herd Size, Runs Here]", HerdProject.study(folder).response("size"));
    assertFault("Set agents", HerdProject.study(folder).response("Weight"));
    assertFault("A File Sink, A File Sink 2", HerdProject.study(folder).response("tick"));
    assertFault("megabytes", HerdProject.study(folder).set("memory", "4"));
    assertFault("was not found", HerdProject.study(folder).set("repast", "Herd"));
    SpecBuilder study = HerdProject.study(folder);
    Files.writeString(folder.resolve("Herd/bin/herd/Builder.class"), "");
    assertFault("may never end", study);
    Files.delete(folder.resolve("Herd/bin/herd/Builder.class"));
    assertFault("not compiled", study);
  }

  @Test
  void watchesTheCodeAndTheData() throws Exception {
    List<Path> files = connector.files(HerdProject.study(folder).build());
    assertTrue(
        files.containsAll(
            Stream.of("bin/herd/Builder.class", "data/strays.txt", "Herd.rs/parameters.xml")
                .map(folder.resolve("Herd")::resolve)
                .toList()));
  }

  @Test
  void draftsFromTheFolderOrItsFiles() throws Exception {
    HerdProject.study(folder);
    Path scenario = folder.resolve("Herd/Herd.rs");
    Proposer proposer = connector.proposer().orElseThrow();
    assertTrue(proposer.claims(scenario) && proposer.claims(scenario.resolve("parameters.xml")));
    assertFalse(
        proposer.claims(folder)
            || proposer.claims(
                Files.writeString(folder.resolve("parameters.xml"), "<parameters/>")));
    assertEquals(
        List.of("Herd Size", "Runs Here", "Weight", "mean(Herd Size)"),
        proposer.outputs(scenario).subList(0, 4));
    Proposer.Proposal draft =
        proposer.propose(scenario.resolve("scenario.xml"), folder, "max(Weight)");
    assertEquals(
        "[herd [38, 42], growth [1.9, 2.1], survival [0.9025, 0.9975]]",
        draft.factors().toString());
    assertEquals(
        "[endAt [2.85, 3.15], fenced [false, true], breed [Black Angus, Jersey]]",
        draft.leftOut().stream().map(Proposer.LeftOut::factor).toList().toString());
    assertEquals(Map.of("scenario", "Herd/Herd.rs"), draft.settings().values());
    assertEquals(
        Map.of("column", "Weight", "take", "max", "agents", "mean"),
        draft.responses().get("max_Weight").values());
  }

  private void assertFault(String part, SpecBuilder study) {
    List<Fault> faults = connector.check(study.build());
    assertTrue(faults.size() == 1 && faults.toString().contains(part), faults.toString());
  }
}
