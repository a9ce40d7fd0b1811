// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Method;
import org.shortlist.engine.Sign;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.testing.Console;
import org.shortlist.text.internal.Summary;

/** What blank signs and thresholds mean in each format. */
class FormatTwoTest {
  private static final String CANCELLING = "name,low,high\na,0,5\nb,5,0\nc,0,0.1\nd,1,1\n";

  private final SumConnector model = new SumConnector();
  @TempDir private Path folder;
  private StudyFolder study;

  @BeforeEach
  void write() {
    study = StudyFolder.in(folder).edit("a.study", "format = 1", "format = 2");
  }

  @Test
  void robustTakesTheRoundsThatSuitTheConnector(@TempDir Path folder) throws InputException {
    SumConnector inRounds =
        new SumConnector() {
          @Override
          public OptionalInt batchSize(ModelSpec spec) {
            return OptionalInt.of(50);
          }
        };
    StudyFolder signed = StudyFolder.in(folder).random("auto");
    assertEquals(
        OptionalInt.empty(), signed.open(inRounds).study().problem().options().batchSize());
    signed.edit("a.study", "format = 1", "format = 2");
    assertEquals(OptionalInt.of(50), signed.open(inRounds).study().problem().options().batchSize());
    signed.edit("a.study", "[method]", "[method]\nbatch_size = 8");
    assertEquals(OptionalInt.of(8), signed.open(inRounds).study().problem().options().batchSize());
  }

  @Test
  void formatOneTakesABlankAsPlusAndWarnsInTheResult() throws InputException {
    study.edit("a.study", "format = 2", "format = 1").write("factors.csv", CANCELLING);
    Progress result = study.open(model).run();
    assertEquals(2, result.snapshot().runs());
    String stored = study.read("a.out/result.json");
    assertTrue(stored.contains("a.study:1: 3 factors have no sign"), stored);
    assertTrue(stored.contains("All factors together change y by less than"), stored);
  }

  @Test
  void signsThatAreWrittenDrawNoWarning() throws InputException {
    study.edit("a.study", "format = 2", "format = 1");
    study.write("factors.csv", "name,low,high,sign,sign:y\na,0,5,+,\nb,5,0,,-\nc,1,1,,\n");
    assertEquals(List.of(), study.open(model).run().warnings());
  }

  @Test
  void aMethodThatNeedsSignsTakesABlankAsUnknownAndSaysTheCost() throws InputException {
    Session session = study.write("factors.csv", CANCELLING).open(model);
    assertEquals(Sign.UNKNOWN, session.study().problem().factors().get(0).sign("y"));
    Progress result = session.run();
    assertEquals(List.of("a", "b"), StudyFolder.shortlist(result).stream().sorted().toList());
    assertEquals(1, result.warnings().size());
    assertTrue(result.warnings().get(0).contains("costs about " + model.requests.size() + " runs"));
  }

  @Test
  void withoutThresholdsSbStillCountsEveryEffect() throws InputException {
    study.edit("a.study", "ignore_below = 2", "").write("factors.csv", CANCELLING);
    Session session = study.open(model);
    assertFalse(session.study().problem().responses().get(0).relative());
    assertTrue(session.study().warnings().toString().contains("so every effect counts"));
    assertEquals(3, StudyFolder.shortlist(session.run()).size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ignore_below = "10%"                      | sb cannot take a threshold as a share
          ignore_below = "0%"                       | no share above 0%
          ignore_below = "100%"                     | no share above 0%
          ignore_below = "2,5%"                     | no share above 0%
          ignore_below = "10%"; must_find = 4       | only one is a share
          ignore_below = 1; must_find = "20%"       | only one is a share
          ignore_below = "10%"; must_find = "10 %"  | no share above ignore_below
          ignore_below = 10%                        | in quotes, such as "10%"
          """)
  void aBadShareIsExplained(String keys, String words) {
    study.edit("a.study", "ignore_below = 2", keys.replace("; ", "\n"));
    List<Fault> errors = errors();
    assertEquals(1, errors.size(), errors.toString());
    assertTrue(errors.get(0).toString().contains(words), errors.toString());
  }

  @Test
  void namesAndRangesAreEnough() throws InputException {
    study.edit("a.study", "name = \"sb\"", "").edit("a.study", "ignore_below = 2", "");
    study.write("factors.csv", "name,low,high\na,0,50\nb,50,0\nc,0,0.1\nd,1,1\ne,0,0.2\n");
    Session session = study.open(model);
    assertFalse(session.progress().snapshot().responses().get(0).hasThresholds());
    Progress result = session.run();
    assertEquals(Method.ROBUST, result.snapshot().method());
    assertEquals(List.of("a", "b"), StudyFolder.shortlist(result).stream().sorted().toList());
    assertEquals(List.of(), result.warnings());
    JsonObject came = stored().getAsJsonObject("thresholds").getAsJsonObject("y");
    assertEquals(5, came.get("ignore_below").getAsDouble(), 1);
    assertEquals(0.1, came.get("share").getAsDouble());
    assertTrue(
        Summary.of(
                session.study().title(),
                session.progress().snapshot(),
                session.progress().runsAhead())
            .toString()
            .contains("10% and 20% of the largest effect"));
  }

  @Test
  void factorsWithoutAVerdictAreNotSaidNotToMatter() throws InputException {
    study.edit("a.study", "name = \"sb\"", "").edit("a.study", "ignore_below = 2", "");
    Progress result = study.write("factors.csv", "name,low,high\na,u,v\nb,u,v\n").open(model).run();
    assertEquals(
        "none of 2 factors found to matter, and 2 are undecided",
        Summary.headline(result.snapshot()));
    assertTrue(result.warnings().toString().contains("y is the same in all"));
  }

  @Test
  void aZeroThresholdIsNotTakenForNone() {
    study.edit("a.study", "name = \"sb\"", "").edit("a.study", "below = 2", "below = 0");
    assertTrue(errors().get(0).message().startsWith("ignore_below is 0"));
  }

  @Test
  void borderlineFactorsFinishAndCanBeSettled() throws InputException {
    study.random("auto").edit("a.study", "noise = 2", "noise = 3");
    study.edit("factors.csv", "x5,0,0.01", "x5,0,3").edit("factors.csv", "x9,0,0.01", "x9,0,3");
    Console run = Console.run(model, "run", study.file());
    assertEquals(0, run.status());
    assertTrue(
        run.out().contains("Borderline, neither") && run.out().contains("settle = true"),
        run.out());
    assertFalse(stored().getAsJsonArray("borderline").isEmpty());
    assertTrue(stored().get("runs_to_settle").getAsInt() > 0);

    study.edit("a.study", "[method]", "[method]\nsettle = true").open(model).run();
    assertTrue(stored().getAsJsonArray("borderline").isEmpty());
    assertTrue(stored().get("runs_to_settle").isJsonNull());
  }

  @Test
  void aBudgetLeavesARankingThatIsNotYetProven() {
    study.random("auto").edit("a.study", "format = 2", "format = 2\nmax_runs = 16");
    Console run = Console.run(model, "run", study.file());
    assertEquals(3, run.status());
    assertTrue(run.out().contains("Not yet proven"), run.out());
    assertEquals(32, stored().getAsJsonArray("ranking").size());
    assertTrue(stored().getAsJsonArray("borderline").isEmpty());
  }

  @Test
  void planSetsTheMethodsSideBySide() {
    study.edit("a.study", "name = \"sb\"", "");
    JsonObject plan = Console.run(model, "plan", study.file(), "--important", 3, "--json").json();
    assertEquals(Set.of("robust", "sb", "certified"), plan.getAsJsonObject("methods").keySet());
    double forecast = plan.getAsJsonObject("runs").get("best").getAsDouble();
    int runs = Console.run(model, "run", study.file(), "--json").json().get("runs").getAsInt();
    assertTrue(forecast > runs / 2.0 && forecast < 2 * runs, forecast + " for " + runs);
  }

  @Test
  void aSalibFileStartsAStudyWithNoSigns() throws InputException {
    study.write("params.txt", "rate 1e-6 1e-2 NA logunif\nsize 0 1\n");
    Path file = folder.resolve("new/model.study");
    assertEquals(
        0,
        Console.run(
                model,
                "init",
                file,
                "--connector",
                "sum",
                "--factors",
                folder.resolve("params.txt"))
            .status());
    Study read = Studies.open(file, Connectors.of(List.of(model)), SessionOptions.DEFAULT).study();
    assertEquals("0.0001", read.problem().factors().get(0).levelAt(0).text());
    assertEquals(Sign.UNKNOWN, read.problem().factors().get(1).sign());
    assertTrue(read.problem().responses().get(0).relative());
    assertEquals(List.of(), read.warnings());
  }

  private JsonObject stored() {
    return JsonParser.parseString(study.read("a.out/result.json")).getAsJsonObject();
  }

  @Test
  void aKeyOfEndlessPartsIsRefused() {
    study.write("a.study", study.read("a.study") + "data" + ".a".repeat(100_000) + " = 1\n");
    assertEquals(1, errors().size());
  }

  @Test
  void theTitleIsTheFilesNameUnlessGiven() throws InputException {
    assertEquals("a", study.open(model).study().title());
    study.edit("a.study", "format = 2", "format = 2\ntitle = \"Plant 3\"");
    assertEquals("Plant 3", study.open(model).study().title());
  }

  private List<Fault> errors() {
    return assertThrows(InputException.class, () -> study.open(model)).faults().stream()
        .filter(Fault::isError)
        .toList();
  }
}
