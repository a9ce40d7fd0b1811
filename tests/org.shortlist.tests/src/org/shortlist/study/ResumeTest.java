// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shortlist.engine.Finding;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;
import org.shortlist.study.Progress.Status;

/** Which runs the journal gives back after a study has been edited. */
class ResumeTest {
  private StudyFolder study;

  @BeforeEach
  void writeStudy(@TempDir Path folder) {
    study = StudyFolder.in(folder.resolve("first")).write("data.txt", "one");
    study.edit("a.study", "random = false", "random = false\ndata = \"data.txt\"");
  }

  @Test
  void openingWritesNothingAndAFinishedStudyOpensWithoutARun() throws InputException {
    assertEquals(Status.PAUSED, study.open(new SumConnector()).progress().status());
    assertFalse(Files.exists(study.journal().getParent()));
    int runs = study.newRuns();
    SumConnector model = new SumConnector();
    Session session = study.open(model);
    assertEquals(Status.FINISHED, session.progress().status());
    assertEquals(StudyFolder.SHORTLIST, StudyFolder.shortlist(session.progress()));
    assertEquals(runs, session.run().snapshot().runs());
    assertEquals(List.of(), model.requests);
  }

  @Test
  void maxRunsPausesAndRaisingItGoesOn() throws InputException {
    study.edit("a.study", "format = 1", "format = 1\nmax_runs = 11");
    Progress paused = study.open(new SumConnector(), SessionOptions.DEFAULT.withJobs(8)).run();
    assertEquals(Status.PAUSED, paused.status());
    assertEquals(10, paused.snapshot().runs());

    assertTrue(paused.message().contains("max_runs = 11"));
    study.edit("a.study", "max_runs = 11", "");
    int more = study.newRuns();
    assertEquals(
        10 + paused.runsAhead() + more,
        study.open(new SumConnector()).progress().snapshot().runs());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ignore_below = 2 | ignore_below = 10
      name = "sb"      | mirror = false
      random = false   | patience = 3
      random = false   | noise = 0
      name = "y"       | name = "z"
      """)
  void anEditThatLeavesTheModelAloneCostsNoRun(String from, String to) throws InputException {
    study.newRuns();
    study.edit("a.study", from, from.startsWith("random") ? from + "\n" + to : to);
    if (to.contains("z")) {
      study.edit("a.study", "ignore_below = 2", "ignore_below = 1");
    }
    assertEquals(0, study.newRuns());
    assertTrue(
        study.open(new SumConnector()).progress().warnings().stream()
            .noneMatch(warning -> warning.contains("journal")));
  }

  @Test
  void anotherMethodUsesTheRunsThatItSharesWithTheFirst() throws InputException {
    study.random("replicated-sb").newRuns();
    study.edit("a.study", "replicated-sb", "csb-x");
    int added = study.newRuns();
    Session session = study.open(new SumConnector());
    assertTrue(added < session.progress().snapshot().runs());
    assertEquals(
        session.runs().size(), session.runs().stream().map(RunRecord::run).distinct().count());
  }

  @Test
  void runsSurviveReorderedRowsAndAMovedFolder() throws Exception {
    study.newRuns();
    List<String> rows = new ArrayList<>(study.read("factors.csv").lines().toList());
    Collections.reverse(rows.subList(1, rows.size()));
    study.write("factors.csv", String.join("\n", rows));
    study = new StudyFolder(Files.move(study.folder(), study.folder().resolveSibling("second")));
    assertEquals(0, study.newRuns());
    assertEquals(
        StudyFolder.SHORTLIST, StudyFolder.shortlist(study.open(new SumConnector()).progress()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      factors.csv | x5,0,0.01  | x5,0,0.02                    | the levels of x5
      factors.csv | x5,        | y5,                          | the set of factors
      data.txt    | one        | two                          | the file data.txt
      a.study     | data =     | noise = 1e-9%ndata =         | the setting noise
      """)
  void aChangedModelIsRunAgainWithAWarningAndUndoingRestoresTheOldRuns(
      String file, String from, String to, String cause) throws InputException {
    int runs = study.newRuns();
    String before = study.read(file);
    study.edit(file, from, to.replace("%n", "\n"));
    assertTrue(study.open(new SumConnector()).progress().warnings().get(0).contains(cause));
    assertEquals(runs, study.newRuns());
    study.write(file, before);
    assertEquals(0, study.newRuns());
  }

  @Test
  void theUserCanVouchForChangesAndIsAskedOnlyOnceForEach() throws InputException {
    study.newRuns();
    for (String text : List.of("two", "three")) {
      study.write("data.txt", text);
      SumConnector model = new SumConnector();
      assertEquals(
          Status.FINISHED,
          study.open(model, SessionOptions.DEFAULT.withKeepRuns(true)).run().status());
      assertEquals(List.of(), model.requests);
      assertEquals(0, study.newRuns());
    }
  }

  /** Screens a second model, whose outputs are not those of the first, into the same journal. */
  private Progress screenAnotherModel() throws InputException {
    study.write("data.txt", "another model");
    return study
        .open(
            new SumConnector() {
              @Override
              protected Map<String, Double> outputs(Request request, double noise) {
                return Map.of("y", 3 * super.outputs(request, noise).get("y"));
              }
            })
        .run();
  }

  private Session vouchFor(String text) throws InputException {
    study.write("data.txt", text);
    return study.open(new SumConnector(), SessionOptions.DEFAULT.withKeepRuns(true));
  }

  @Test
  void vouchingAgainNeverReachesBackToAnEarlierModel() throws InputException {
    study.newRuns();
    List<Finding> second = screenAnotherModel().snapshot().findings();
    Session session = vouchFor("another model, with a comment");
    assertEquals(second, session.run().snapshot().findings());
    assertEquals(second, session.run().snapshot().findings());
    assertFalse(session.progress().warnings().toString().contains("--keep-runs"));
  }

  @Test
  void vouchingCoversTheModelThatAnUndoWentBackTo() throws InputException {
    List<Finding> first = study.open(new SumConnector()).run().snapshot().findings();
    screenAnotherModel();
    study.write("data.txt", "one");
    assertEquals(0, study.newRuns());
    assertEquals(first, vouchFor("one, with a comment").run().snapshot().findings());
  }

  @Test
  void vouchingPassesOverAnEditThatNeverRan() throws InputException {
    study.newRuns();
    study.write("data.txt", "a slip");
    study
        .open(
            new SumConnector() {
              @Override
              protected void before(Request request) throws ModelException {
                throw new ModelException("Syntax error.");
              }
            })
        .run();
    assertEquals(Status.FINISHED, vouchFor("mended").progress().status());
  }

  @Test
  void vouchingCoversRunsFromBeforeTheRowsWereReordered() throws InputException {
    study.newRuns();

    study.edit("factors.csv", "x4,0,0.01,+\n", "").edit("factors.csv", "x32,", "x4,0,0.01,+\nx32,");
    assertTrue(study.newRuns() > 0);
    vouchFor("two").run();
    assertEquals(List.of(), study.open(new SumConnector()).progress().warnings());
  }

  @Test
  void vouchingDoesNotCoverALaterChangeInTheSameSession() throws InputException {
    int runs = study.newRuns();
    Session session = vouchFor("two");
    session.run();
    study.write("data.txt", "three");
    session.run();
    assertEquals(2 * runs, session.runs().get(runs - 1).number());
  }

  @Test
  void vouchingCannotCoverChangedLevels() throws InputException {
    int runs = study.newRuns();
    study.edit("factors.csv", "x5,0,0.01", "x5,0,0.02");
    SumConnector model = new SumConnector();
    study.open(model, SessionOptions.DEFAULT.withKeepRuns(true)).run();
    assertEquals(runs, model.requests.size());
  }

  @Test
  void aListedFolderCountsWithItsContentsOrIsWarnedOf() throws Exception {
    Files.createDirectories(study.folder().resolve("lib"));
    study.write("lib/part.py", "one").edit("a.study", "data = \"data.txt\"", "files = [\"lib\"]");
    int runs = study.newRuns();
    assertEquals(List.of(), study.open(new SumConnector()).progress().warnings());
    assertEquals(runs, study.write("lib/part.py", "two").newRuns());

    Session beside =
        study.open(new SumConnector(), SessionOptions.DEFAULT.withOutputFolder(study.folder()));
    assertTrue(beside.progress().warnings().toString().contains("lib lies in an output folder"));
  }

  @Test
  void aConnectorsOwnColumnReachesItAndIsPartOfTheModel() throws InputException {
    SumConnector model =
        new SumConnector() {
          @Override
          public List<String> columns() {
            return List.of("port");
          }
        };
    study.write("factors.csv", "name,low,high,Port,note,sign\na,0,5,north,new,+\nb,0,1,,,+\n");
    Session session = study.open(model);
    assertEquals("north", session.study().model().factors().get(0).attribute("port"));
    session.run();
    study.edit("factors.csv", "new", "old");
    assertEquals(Status.FINISHED, study.open(model).progress().status());
    study.edit("factors.csv", "north", "south");
    assertTrue(study.open(model).progress().warnings().get(0).contains("column port"));
  }

  @Test
  void aModelFileEditedMidStudyStopsIt() throws InputException {
    SumConnector model =
        new SumConnector() {
          @Override
          protected void before(Request request) {
            if (request.number() == 5) {
              study.write("data.txt", "edited");
            }
          }
        };
    assertTrue(
        assertThrows(InputException.class, study.open(model)::run)
            .getMessage()
            .contains("changed while the study ran"));
    assertEquals(5, model.requests.size());
  }
}
