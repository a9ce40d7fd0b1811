// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.engine.Factor;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Level;
import org.shortlist.engine.Run;
import org.shortlist.engine.Scenario;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;
import org.shortlist.text.internal.Summary;

/** Responses that are screened by their logarithm, and factors on a log scale. */
class LogarithmsTest {
  private static final String LOG = "ignore_below = 0.05\ntransform = \"log\"";

  private final SumConnector product =
      new SumConnector() {
        @Override
        protected Map<String, Double> outputs(Request request, double noise) {
          return Map.of(
              "y",
              request.levels().values().stream()
                  .mapToDouble(Level::number)
                  .reduce(1, (a, b) -> a * b));
        }
      };
  @TempDir private Path folder;
  private StudyFolder study;

  @BeforeEach
  void write() {
    study = StudyFolder.in(folder).edit("a.study", "format = 1", "format = 2");
    study.write(
        "factors.csv",
        "name,low,high,sign\na,1,30,+\nb,1,1.01,+\nc,2,1,-\nd,1,8,+\ne,1,5,+\nf,1,3,+\n");
  }

  @Test
  void effectsAreRatiosAndTheJournalKeepsTheOutputs() throws Exception {
    Session session = study.edit("a.study", "ignore_below = 2", LOG).open(product);
    Progress result = session.run();
    assertEquals(List.of("a", "d", "e", "f", "c"), StudyFolder.shortlist(result));
    assertEquals(
        Math.log(30), result.snapshot().findings().get(0).effects().get(0).estimate(), 1e-9);
    assertTrue(
        Summary.of(
                session.study().title(),
                session.progress().snapshot(),
                session.progress().runsAhead())
            .toString()
            .contains("[c, 2, 1, 0.50]"));
    assertTrue(study.read("a.out/result.json").contains("\"ratio\""));
    assertTrue(study.read("a.out/journal.jsonl").contains("\"y\":7272"));
    assertFalse(result.snapshot().notes().toString().contains("transform"));

    Run low = session.study().problem().run(Scenario.of(-1, -1, -1, -1, -1, -1), 0);
    assertEquals(Math.log(2), session.measure(List.of(low)).get(low)[0], 1e-12);
  }

  @Test
  void aProductGetsTheHintAndASumDoesNot() throws InputException {
    assertTrue(
        study.open(product).run().snapshot().notes().toString().contains("transform = \"log\""));
    Progress sum = StudyFolder.in(folder.resolve("sum")).open(new SumConnector()).run();
    assertFalse(sum.snapshot().notes().toString().contains("transform"));
  }

  @Test
  void anOutputWithoutALogarithmStopsTheStudyAndIsKept() throws InputException {
    study.edit("a.study", "ignore_below = 2", LOG).edit("factors.csv", "a,1,", "a,0,");
    Session session = study.open(product);
    Progress result = session.run();
    assertEquals(Progress.Status.FAILED, result.status());
    assertTrue(result.message().contains("gave 0 for y, which has no logarithm"), result.message());
    assertEquals(result.message(), study.open(product).run().message());
    List<Run> made = session.runs().stream().map(RunRecord::run).toList();
    assertThrows(ModelException.class, () -> session.measure(made));
    assertEquals(1, product.requests.size());

    study.edit("a.study", "\"log\"", "\"none\"");
    assertEquals(study.open(product).run().snapshot().runs(), product.requests.size());
  }

  @Test
  void aLogScaleSpacesLevelsByRatios() throws InputException {
    study.write(
        "factors.csv",
        "name,low,high,scale,base\na,1e-6,1e-2,log,\nb,1,100,Log,\nc,1,3,,\nd,1.0,1000,log,10\n");
    List<Factor> factors = study.open(product).study().problem().factors();
    assertEquals(
        List.of("0.0001", "10", "2", "10"),
        factors.stream().map(factor -> factor.levelAt(0).text()).toList());
    assertEquals(
        List.of("0.001", "32", "3", "100.0"),
        factors.stream().map(factor -> factor.levelAt(0.5).text()).toList());

    study.edit("factors.csv", "a,1e-6", "a,0");
    String error =
        assertThrows(InputException.class, () -> study.open(product)).faults().toString();
    assertTrue(error.contains("factors.csv:2: a is on a log scale"), error);
  }

  @Test
  void aChangeOfScaleOutdatesOnlyRunsBetweenTheLevels() throws Exception {
    study.write("factors.csv", "name,low,high,scale\na,1.0,100.0,linear\n");
    List<Run> runs = List.of(new Run(Scenario.of(1.0), 1), new Run(Scenario.of(0.0), 1));
    assertEquals(50.5, study.open(product).measure(runs).get(runs.get(1))[0]);
    study.edit("factors.csv", "linear", "log");
    assertEquals(10, study.open(product).measure(runs).get(runs.get(1))[0]);
    assertEquals(3, product.requests.size());

    study.edit("a.study", "format = 2", "format = 1");
    assertEquals(50.5, study.open(product).measure(runs).get(runs.get(1))[0]);
  }
}
