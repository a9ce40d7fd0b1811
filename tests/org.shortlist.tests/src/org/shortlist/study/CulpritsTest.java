// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;
import org.shortlist.study.Progress.Status;
import org.shortlist.testing.Console;

/** The search for the levels that make a model of 128 factors fail. */
class CulpritsTest {
  private static final int HALVINGS = 7;

  private StudyFolder study;

  @BeforeEach
  void writeStudy(@TempDir Path folder) {
    study = StudyFolder.in(folder);
    study.write(
        "factors.csv",
        "name,low,high,sign\n"
            + IntStream.range(0, 128)
                .mapToObj(
                    row ->
                        switch (row) {
                          case 20 -> "dul,0.20,0.40,+\n";
                          case 50 -> "solver,direct,iterative,+\n";
                          case 90 -> "ll,0.10,0.25,-\n";
                          default -> "x" + row + ",0.0," + (row % 30 == 7 ? 9 : 0.01) + ",+\n";
                        })
                .collect(Collectors.joining()));
  }

  private static SumConnector failing(Predicate<Request> fails) {
    return new SumConnector() {
      @Override
      protected void before(Request request) throws ModelException {
        if (fails.test(request)) {
          throw new ModelException("It broke.");
        }
      }
    };
  }

  private static double level(Request request, String name) {
    return request.levels().get(name).number();
  }

  private static SumConnector soil() {
    return failing(request -> level(request, "dul") <= level(request, "ll"));
  }

  private static List<String> culprits(Progress progress) {
    return progress.culprits().stream().map(one -> one.factor().name()).toList();
  }

  private static void assertSays(String words, Progress progress) {
    assertEquals(Status.FAILED, progress.status());
    assertTrue(progress.message().contains(words), progress.message());
  }

  /** With sb, the very first run fails. */
  @ParameterizedTest
  @ValueSource(strings = {"sb", "robust"})
  void twoLevelsThatFailTogetherAreNamedWithTheirLimit(String method) throws InputException {
    study.edit("a.study", "\"sb\"", '"' + method + '"');
    SumConnector model = soil();
    Session session = study.open(model);
    Progress failed = session.run();
    assertSays("\nThe model fails when dul is low (0.20) and ll is high (0.25).", failed);
    assertSays("a limit of ll <= dul", failed);
    double narrower = failed.culprits().get(0).narrower().orElseThrow().number();
    assertTrue(narrower > 0.25 && narrower < 0.3, "" + narrower);
    long after = session.runs().stream().dropWhile(run -> run.failure().isEmpty()).count() - 1;
    assertTrue(after <= 2 + 2 * (HALVINGS + 4), after + " runs");
    assertTrue(
        session.runs().stream().allMatch(r -> r.failure().isEmpty() != r.outputs().isEmpty()));
    assertEquals(
        "[\"dul\",\"ll\"]",
        JsonParser.parseString(study.read("a.out/result.json"))
            .getAsJsonObject()
            .get("culprits")
            .toString());

    model.requests.clear();
    assertEquals(failed.message(), study.open(model).progress().message());
    assertEquals(List.of("dul", "ll"), culprits(study.open(model).run()));
    assertEquals(1, model.requests.size(), "Only the failed run is tried again");

    study.edit("factors.csv", "dul,0.20", "dul," + narrower);
    assertEquals(Status.FINISHED, study.open(model).run().status());
  }

  @Test
  void aWordIsNamedWithNoNarrowerLevel() throws InputException {
    Progress failed =
        study.open(failing(run -> run.levels().get("solver").text().equals("iterative"))).run();
    assertSays("fails when solver is high (iterative). Choose another level", failed);
    assertEquals(Optional.empty(), failed.culprits().get(0).narrower());
  }

  @ParameterizedTest
  @ValueSource(strings = {"x0", "x127"})
  void aCulpritAtEitherEndOfTheTableIsNamed(String name) throws InputException {
    assertEquals(
        List.of(name), culprits(study.open(failing(run -> level(run, name) > 0.009)).run()));
  }

  @Test
  void aFailureByChanceBlamesNoLevel() throws InputException {
    SumConnector model = failing(request -> request.number() == 5);
    Progress failed = study.open(model).run();
    assertSays("may have come by chance", failed);
    assertEquals(List.of(), failed.culprits());
    assertTrue(model.requests.size() <= 5 + HALVINGS + 3, model.requests.size() + " runs");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aModelThatHasStoppedWorkingBlamesNoLevel(int from) throws InputException {
    Progress failed = study.open(failing(request -> request.number() >= from)).run();
    assertEquals(Status.FAILED, failed.status());
    assertEquals(List.of(), failed.culprits());
  }

  @Test
  void aFailureThatManyFactorsAddUpToIsSaidToBeSo() throws InputException {
    Progress failed =
        study
            .open(
                failing(
                    run ->
                        run.levels().values().stream().filter(l -> l.number() > 0).count() > 100))
            .run();
    assertSays("many factors seem to add up", failed);
    assertEquals(List.of(), failed.culprits());
  }

  @Test
  void noRunOfTheSearchForCulpritsBreaksALimit() throws InputException {
    study.write("a.study", StudyFolder.STUDY + "[[constraint]]\nlimit = \"x7 <= x127 + 8.995\"\n");
    SumConnector model = failing(request -> level(request, "x100") > 0);
    assertSays("would break one of the study's limits", study.open(model).run());
    assertTrue(model.requests.stream().allMatch(r -> level(r, "x7") <= level(r, "x127") + 8.995));
  }

  @Test
  void aSearchThatIsNotCheapIsOfferedAndMadeOnRequest() {
    study.edit("a.study", "format = 1", "format = 1\nmax_runs = 10");
    SumConnector model = soil();
    Console offered = Console.run(model, "run", study.file(), "--json");
    assertEquals(1, model.requests.size());
    assertTrue(offered.err().contains("--find-culprits"), offered.err());
    assertEquals("[]", offered.json().get("culprits").toString());

    Console found = Console.run(model, "run", study.file(), "--find-culprits", "--json");
    assertEquals(1, found.status());
    assertEquals("[\"dul\",\"ll\"]", found.json().get("culprits").toString());
    assertEquals(
        model.requests.size(), model.requests.stream().map(Request::levels).distinct().count());
  }
}
