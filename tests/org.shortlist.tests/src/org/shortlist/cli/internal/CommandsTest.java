// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.analysis.internal.Validator;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.Model;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;
import org.shortlist.study.Studies;
import org.shortlist.study.StudyFolder;
import org.shortlist.study.SumConnector;
import org.shortlist.testing.Console;

class CommandsTest {
  private final SumConnector model = new SumConnector();
  private StudyFolder study;

  @BeforeEach
  void writeStudy(@TempDir Path folder) {
    study = StudyFolder.in(folder);
  }

  @Test
  void jsonIsAloneOnStandardOutputAndKeepsTheContract() {
    study.edit("factors.csv", "x30,", "gr\u00f6\u00dfe,");
    Console console = Console.run(model, "run", study.file(), "--json");
    assertEquals(0, console.status());
    assertEquals(study.read("a.out/result.json"), console.out());
    assertTrue(console.out().chars().allMatch(c -> c < 128));
    JsonObject result = console.json();
    assertEquals(
        "1 \"finished\" \"sb\" "
            + model.requests.size()
            + " [\"gr\u00f6\u00dfe\",\"x17\",\"x3\"] []",
        String.join(
            " ",
            List.of("format", "status", "method", "runs", "important", "warnings").stream()
                .map(key -> result.get(key).toString())
                .toList()));
    JsonObject third = result.getAsJsonArray("factors").get(2).getAsJsonObject();
    assertEquals("important", third.get("verdict").getAsString());
    for (String key : List.of("estimate", "lower", "upper")) {
      assertEquals(
          7, third.getAsJsonObject("effects").getAsJsonObject("y").get(key).getAsDouble(), 1e-9);
    }
  }

  @Test
  void pipedOutputTellsHowManyWorkersAreUsed() {
    String told = Console.run(model, "run", study.file(), "--jobs", "3").err();
    assertTrue(told.lines().findFirst().orElseThrow().endsWith(" 3 workers."), told);
  }

  @Test
  void aPausedStudyTellsWhatItFoundAndTheLimitForTheRest() {
    study.edit("a.study", "format = 1", "format = 1\nmax_runs = 12");
    Console console = Console.run(model, "run", study.file());
    assertEquals(3, console.status());
    assertTrue(
        console
            .words()
            .matches(
                ".*x30 0 34 \\+34 .*undecided; the upper limit for any one effect is 21.0.*Cost: 12 runs.*"),
        console.out());
  }

  @Test
  void verboseShowsWhatTheModelPrintsAndAWarningDoesNotWaitForARunToFinish() {
    SumConnector talking =
        new SumConnector() {
          @Override
          public Model open(ModelSpec spec, ModelContext context) {
            context.warn("The queue is long.");
            context.log("Licence found.");
            return super.open(spec, context);
          }
        };
    assertEquals(
        List.of("warning: The queue is long.", "model: Licence found."),
        Console.run(talking, "run", study.file(), "--verbose")
            .err()
            .lines()
            .skip(1)
            .limit(2)
            .toList());
  }

  @Test
  void aFailedModelExitsWithOne() {
    Console console =
        Console.run(
            new SumConnector() {
              @Override
              protected void before(Request request) throws ModelException {
                throw new ModelException("No licence.");
              }
            },
            "run",
            study.file(),
            "--json");
    assertEquals(1, console.status());
    assertEquals("failed", console.json().get("status").getAsString());
    assertTrue(console.err().contains("error: Run 1 failed. No licence."), console.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "rum",
        "run",
        "run missing.study",
        "run STUDY --jobs 0",
        "run STUDY --seed x",
        "run STUDY --out STUDY",
        "validate STUDY",
        "plan STUDY --important -1",
        "init STUDY --connector sum"
      })
  void badInputExitsWithTwoBeforeAnyRun(String line) {
    Object[] args =
        List.of(line.split(" ")).stream()
            .filter(word -> !word.isEmpty())
            .map(word -> word.equals("STUDY") ? study.file() : word)
            .toArray();
    Console console = Console.run(model, args);
    assertEquals(2, console.status(), console.err());
    assertEquals("", console.out());
    assertFalse(console.err().isBlank() || console.err().contains("Exception"), console.err());
    assertEquals(List.of(), model.requests);
  }

  @Test
  void checkShowsWhatWasReadAndItsRunsAreUsedAgain() {
    Console console = Console.run(model, "check", study.file());
    assertEquals(0, console.status());
    assertTrue(console.words().contains("y 0 62.29 +62.29 0"), console.out());
    assertEquals(
        Console.run(model, "run", study.file(), "--json").json().get("runs").getAsInt() + 1,
        model.requests.size());
  }

  @Test
  void checkNoticesAModelThatIsNotAsRandomAsDeclared() {
    study.edit("a.study", "random = false", "random = false\nnoise = 1");
    assertTrue(Console.run(model, "check", study.file()).err().contains("declared deterministic"));
    study.write("a.study", StudyFolder.STUDY).random("csb-x").edit("a.study", "noise = 2", "");
    assertTrue(
        Console.run(model, "check", study.file())
            .err()
            .contains("two seeds gave the same outputs"));
  }

  @Test
  void checkWarnsOfASearchThatNothingWouldCutShort() {
    study.edit("a.study", "ignore_below = 2", "");
    assertTrue(Console.run(model, "check", study.file()).err().contains("y has no ignore_below"));
    study.edit("a.study", "name = \"sb\"", "top = 3");
    assertFalse(Console.run(model, "check", study.file()).finished().err().contains("warning"));
  }

  @Test
  void planBracketsTheRunsThatTheSearchThenTakes() {
    JsonObject free =
        Console.run(model, "plan", study.file(), "--important", 3, "--no-pilot", "--json")
            .json()
            .getAsJsonObject("runs");
    assertEquals(List.of(), model.requests);
    int runs = Console.run(model, "run", study.file(), "--json").json().get("runs").getAsInt();
    assertTrue(
        free.get("best").getAsInt() <= runs && runs <= free.get("worst").getAsInt(),
        free + " " + runs);
    assertEquals(
        List.of(33, 330, 64),
        List.of("one_at_a_time", "morris", "fractional_factorial").stream()
            .map(key -> free.get(key).getAsInt())
            .toList());
  }

  @Test
  void planForARandomModelGrowsWithItsNoiseAndSuggestsThresholds() {
    study.random("csb-x");
    JsonObject quiet = Console.run(model, "plan", study.file(), "--important", 3, "--json").json();
    assertEquals(15, model.requests.size());
    assertEquals(
        0.02 * 62.29,
        quiet
            .getAsJsonObject("responses")
            .getAsJsonObject("y")
            .get("suggested_ignore_below")
            .getAsDouble(),
        0.15);
    study.edit("a.study", "noise = 2", "noise = 6");
    JsonObject noisy = Console.run(model, "plan", study.file(), "--important", 3, "--json").json();
    assertTrue(
        noisy.getAsJsonObject("runs").get("expected").getAsDouble()
            > 1.5 * quiet.getAsJsonObject("runs").get("expected").getAsDouble());
  }

  @Test
  void aValidationIsJournalledAndStoredForItsOwnResultOnly() throws InputException {
    Console.run(model, "run", study.file());
    assertEquals(
        "holds",
        Console.run(model, "validate", study.file(), "--depth", "full", "--json")
            .json()
            .get("verdict")
            .getAsString());
    int runs = model.requests.size();
    assertTrue(
        Console.run(model, "validate", study.file(), "--depth", "confirm")
            .out()
            .startsWith("a: the tested assumptions hold"));
    assertEquals(runs, model.requests.size());
    assertEquals(
        "a: the tested assumptions hold",
        Validator.stored(study.open(model)).orElseThrow().title());
    study.edit("a.study", "ignore_below = 2", "ignore_below = 10");
    assertTrue(Validator.stored(study.open(model)).isEmpty());
  }

  @Test
  void initWritesAValidStudyAndImportsSalibFiles() throws InputException {
    study.write("salib.txt", "# name lower upper group\nrate 0.5 1.5 flow\nsize 2 8 flow\n");
    Path folder = study.folder().resolve("new one");
    Console console =
        Console.installed(
            "init",
            folder,
            "--response",
            "wait time",
            "--factors",
            study.folder().resolve("salib.txt"));
    assertEquals(0, console.status(), console.err());
    assertTrue(console.err().contains("sign"), console.err());
    new StudyFolder(folder).write("model.py", "");
    assertEquals(
        List.of("rate flow", "size flow"),
        Studies.read(folder.resolve("model.study"), Studies.connectorsOnClassPath())
            .problem()
            .factors()
            .stream()
            .map(factor -> factor.name() + " " + factor.group())
            .toList());
  }
}
