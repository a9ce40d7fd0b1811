// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.omnetpp.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shortlist.connector.testkit.RecordingContext;
import org.shortlist.connector.testkit.Requests;
import org.shortlist.connector.testkit.SpecBuilder;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.DraftOptions;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Proposer;
import org.shortlist.engine.connector.RunModel;

class OmnetppTest {
  private final OmnetppConnector connector = new OmnetppConnector();
  @TempDir Path folder;

  private List<String> run(SpecBuilder study) throws Exception {
    ModelSpec spec = study.build();
    assertEquals(List.of(), connector.check(spec));
    RecordingContext context = new RecordingContext(folder);
    try (RunModel model = connector.open(spec, context)) {
      model.run(new Requests(spec, folder).low(1));
      model.run(new Requests(spec, folder).high(1));
    }
    return List.copyOf(context.warnings());
  }

  private void assertFails(String part, SpecBuilder study) {
    String message = assertThrows(ModelException.class, () -> run(study)).getMessage();
    assertTrue(message.contains(part), message);
  }

  private void assertFault(String part, SpecBuilder study) {
    List<Fault> faults = connector.check(study.build());
    assertTrue(faults.size() == 1 && faults.toString().contains(part), faults.toString());
  }

  private Path ini() {
    return folder.resolve("net/simulations/omnetpp.ini");
  }

  @Test
  void failsARunThatAFactorDidNotReach() throws Exception {
    assertEquals(
        List.of(),
        run(
            QueueProject.study(folder)
                .factor(Factor.of("**.wait", 1234.5678, 2000).withAttribute("unit", "ms"))));
    assertFails(
        "*.capacity matches no parameter",
        QueueProject.study(folder).factor("*.capacity", "1", "2"));
    assertFails(
        "Net.sink.capacity matches no parameter",
        QueueProject.study(folder)
            .factor("**.capacity", "1", "2")
            .factor("Net.sink.capacity", "1", "2"));
    assertFails(
        "**.delay = 3s did not reach the model, which has 2s",
        QueueProject.study(folder).factor(QueueProject.factor("**.delay", "2", "3", "{}s")));
    assertTrue(
        run(QueueProject.study(folder)
                .factor(QueueProject.factor("**.delay", "2", "3", "uniform(0s, {}s)")))
            .toString()
            .contains("same value in the model"));
  }

  @Test
  void failsARunThatWasCutShortOrLacksItsResponse() throws Exception {
    assertFails("no finite number", QueueProject.study(folder).response("jobs lost"));
    assertFails("narrow module or set take", QueueProject.study(folder).response("busy:mean"));
    assertFails("busy:mean of Net.queue[0]", QueueProject.study(folder).response("busy"));
    SpecBuilder study = QueueProject.study(folder);
    Files.writeString(ini(), QueueProject.INI + "cpu-time-limit = 5s\n");
    assertFails("cut short (CPU time limit reached", study);
    assertEquals(List.of(), run(study.set("time_limit", "2h")));
  }

  @Test
  void checksTheStudy() throws Exception {
    assertFault("no key of a parameter", QueueProject.study(folder).factor("capacity", "1", "2"));
    assertFault(
        "must have {} once",
        QueueProject.study(folder).factor(QueueProject.factor("**.wait", "1", "2", "2s")));
    assertFault(
        "same unit",
        QueueProject.study(folder)
            .factor(QueueProject.factor("**.wait", "1", "2", "{}s").withAttribute("unit", "ms")));
    assertFault(
        "sets **.wait too",
        QueueProject.study(folder)
            .factor("**.wait", "1", "2")
            .factor(Factor.of("again", 1, 2).withAttribute("parameter", "**.wait")));
    assertFault("General, Busy", QueueProject.study(folder).set("config", "busy"));
    assertFault("with its unit", QueueProject.study(folder).set("time_limit", "100"));
    assertFault("not found", QueueProject.study(folder).set("command", List.of("./missing")));
    SpecBuilder study = QueueProject.study(folder).factor("**.serviceTime", "1", "2");
    assertTrue(
        connector
            .files(study.build())
            .containsAll(List.of(folder.resolve("net/net"), folder.resolve("net/Net.ned"))));
    Files.writeString(ini(), QueueProject.INI.replace("500ms", "${1,2}s"));
    assertFault("omnetpp.ini:3: This line has an iteration variable", study);
    Files.writeString(ini(), QueueProject.INI + "seed-0-mt = 5\n");
    assertFault("same numbers in every replication", study);
  }

  @Test
  void readsIncludesContinuationsAndInheritance() throws Exception {
    Files.writeString(
        folder.resolve("base.ini"),
        "[Base]\r\n**.a = \"x # y\" # z\r\n[Config Left]\r\nextends = Base\r\n**.b = 1 + \\\r\n2\r\n");
    OppIni ini =
        new OppIni(
            Files.writeString(
                folder.resolve("top.ini"),
                "\uFEFF**.g = 0\ninclude base.ini\n[Right]\nextends = Base\n**.c = [1,\n  2]\n[Both]\nextends = Left, Right\n"));
    assertEquals(
        List.of("**.b=1 + 2", "**.c=[1, 2]", "**.a=\"x # y\"", "**.g=0"),
        ini.entries("Both").stream()
            .filter(entry -> KeyPattern.isParameter(entry.key()))
            .map(entry -> entry.key() + "=" + entry.value())
            .toList());
    Path loop = Files.writeString(folder.resolve("loop.ini"), "include loop.ini\n");
    assertThrows(InputException.class, () -> new OppIni(loop));
  }

  @ParameterizedTest
  @CsvSource({
    "**.x, a.b[1].x, true",
    "*.x, a.b.x, false",
    "a.b[*].x, a.b[12].x, true",
    "a.b[2..10].x, a.b[9].x, true",
    "a.b[2..10].x, a.b[11].x, false",
    "a.n{3..}.x, a.n25.x, true",
    "a.{a-c}?.x, a.bz.x, true",
    "a.{^a-c}.x, a.b.x, false"
  })
  void matchesKeysAsOmnetppDoes(String key, String path, boolean matches) {
    assertEquals(matches, new KeyPattern(key).matches(path));
  }

  @ParameterizedTest
  @CsvSource({
    "9.6kbps, 9600bps, true",
    "2KiB, 16384b, true",
    "1.5min, 90000ms, true",
    "3m, 3.1m, false",
    "-5dBm, -5dBm, true",
    "1mW, 0dBm,",
    "2s, exponential(2s), false",
    "'normal(5s, 100ms)', 'normal(5s,0.1s)', true",
    "exponential(2s), exponential(3s), false",
    "exponential(2s), 0.7s,",
    "true, false, false",
    "1.0E-7, 1e-07, true"
  })
  void comparesValuesAcrossUnits(String given, String recorded, Boolean same) {
    assertEquals(Optional.ofNullable(same), NedExpression.parse(given).isRecordedAs(recorded));
  }

  @Test
  void draftsWhatATrialShowsToReachTheModel() throws Exception {
    QueueProject.study(folder);
    Proposer proposer = connector.proposer().orElseThrow();
    assertTrue(proposer.claims(Files.copy(ini(), folder.resolve("other.ini"))));
    assertFalse(
        proposer.claims(Files.writeString(folder.resolve("plant.ini"), "[General]\nrate = 2\n")));
    assertEquals(
        List.of(
            "General/Net.queue[*].busy:mean",
            "General/Net.sink.life.time:stats:max",
            "General/Net.sink.jobs lost",
            "Busy/Net.queue[*].busy:mean"),
        proposer.outputs(ini()).subList(0, 4));
    Proposer.Proposal draft = proposer.propose(ini(), folder, "Busy/Net.sink.life.time:stats:max");
    assertEquals(
        "[**.wait#1 [1.9, 2.1], **.wait#2 [3.8, 4.2], **.queue[0].serviceTime [475.0, 525.0], **.serviceTime [1.9, 2.1], Net.sink.capacity [48, 52]]",
        draft.factors().toString());
    assertEquals("**.unused", draft.leftOut().get(0).factor().name());
    assertEquals(List.of("{study_dir}/net/net", "-n", ".;.."), draft.settings().list("command"));
    assertEquals("1000s", draft.settings().text("time_limit"));
    assertEquals(
        Map.of("module", "Net.sink", "scalar", "life.time:stats:max"),
        draft.responses().get("life_time_stats_max").values());
    SpecBuilder study = new SpecBuilder(connector, folder).random(true);
    draft.settings().values().forEach(study::set);
    draft.factors().forEach(study::factor);
    assertEquals(List.of(), run(study));
  }

  @Test
  void theTrialRunsTheUsersCommand() throws Exception {
    QueueProject.study(folder);
    Path elsewhere = Files.createDirectories(folder.resolve("built/for/release")).resolve("sim");
    Files.move(folder.resolve("net/net"), elsewhere);
    Files.move(folder.resolve("net/cmdenv.py"), elsewhere.resolveSibling("cmdenv.py"));
    List<String> command = List.of(elsewhere.toString(), "-n", ".;..");
    Proposer proposer =
        connector.proposer().orElseThrow().with(new DraftOptions(0.5, 2, command)).orElseThrow();
    Proposer.Proposal draft = proposer.propose(ini(), folder, proposer.outputs(ini()).get(0));
    assertEquals(command, draft.settings().list("command"));
    assertFalse(draft.notes().toString().contains("no trial run"));
  }

  @Test
  void draftsFromTheIniAloneIfNothingIsBuilt() throws Exception {
    QueueProject.study(folder);
    Files.delete(folder.resolve("net/net"));
    Proposer proposer = connector.proposer().orElseThrow();
    assertThrows(InputException.class, () -> proposer.outputs(ini()));
    Proposer.Proposal draft = proposer.propose(ini(), folder, "General/Net.sink.delay:mean");
    assertEquals(3, draft.factors().size());
    assertTrue(draft.notes().toString().contains("no trial run"));
  }
}
