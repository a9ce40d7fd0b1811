// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Run;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;
import org.shortlist.study.Progress.Status;

/** A search by robust goes on without the rare run that fails, and stops if failures are common. */
class LeftOutRunsTest {
  private StudyFolder study;
  private Session sound;

  @BeforeEach
  void screenTheSoundModel(@TempDir Path folder) throws InputException {
    sound = noisy(folder.resolve("sound")).open(new SumConnector());
    sound.run();
    assertTrue(sound.runs().size() > 45, sound.runs().size() + " runs");
    study = noisy(folder.resolve("failing"));
  }

  private static StudyFolder noisy(Path folder) {
    return StudyFolder.in(folder).random("robust").edit("a.study", "noise = 2", "noise = 3");
  }

  private static SumConnector failing(Predicate<Request> fails) {
    return new SumConnector() {
      @Override
      protected void before(Request request) throws ModelException {
        if (fails.test(request)) {
          throw new ModelException("It did not converge.");
        }
      }
    };
  }

  /** Fails at just the levels and the seed of one of the sound search's runs. */
  private SumConnector failingAt(int number) {
    Run run = sound.runs().get(number - 1).run();
    return failing(request -> request.seed() == run.seed() && hasLevels(request, run));
  }

  private static boolean hasLevels(Request request, Run run) {
    int row = 0;
    for (var level : request.levels().values()) {
      if (level.number() > 0 != run.scenario().coded(row++) > 0) {
        return false;
      }
    }
    return true;
  }

  @Test
  void aRareFailureIsLeftOutAndSaidSo() throws InputException {
    SumConnector model = failingAt(30);
    Session session = study.open(model);
    Progress done = session.run();
    assertEquals(Status.FINISHED, done.status());
    assertEquals(StudyFolder.SHORTLIST, StudyFolder.shortlist(done));
    assertTrue(
        done.warnings().toString().contains("Run 30 failed and was left out. It did not converge."),
        done.warnings().toString());
    assertTrue(done.snapshot().guarantee().contains("no part in the failures"));
    assertFalse(sound.progress().snapshot().guarantee().contains("failures"));
    assertEquals(1, session.runs().stream().filter(run -> run.failure().isPresent()).count());

    model.requests.clear();
    assertEquals(done.warnings(), study.open(model).progress().warnings());
    assertEquals(done.snapshot().findings(), study.open(model).run().snapshot().findings());
    assertEquals(List.of(), model.requests);
  }

  @Test
  void theResultDoesNotDependOnTheWorkers(@TempDir Path other) throws InputException {
    Progress one = study.open(failingAt(30)).run();
    Progress four = noisy(other).open(failingAt(30), SessionOptions.DEFAULT.withJobs(4)).run();
    assertEquals(one.snapshot().findings(), four.snapshot().findings());
    assertEquals(one.snapshot().runs(), four.snapshot().runs());
  }

  @Test
  void anEarlyFailureStopsTheStudyUnlessItSaysOtherwise() throws InputException {
    Progress stopped = study.open(failingAt(3)).run();
    assertEquals(Status.FAILED, stopped.status());
    assertTrue(stopped.message().contains("set max_failures = 10."), stopped.message());

    study.edit("a.study", "format = 1", "format = 1\nmax_failures = 10");
    assertEquals(StudyFolder.SHORTLIST, StudyFolder.shortlist(study.open(failingAt(3)).run()));
  }

  @Test
  void noFailureIsLeftOutIfTheStudyAllowsNone() throws InputException {
    study.edit("a.study", "format = 1", "format = 1\nmax_failures = 0");
    assertEquals(Status.FAILED, study.open(failingAt(30)).run().status());
  }

  @Test
  void aModelThatBrokeAndWasMendedLosesNothing() throws InputException {
    assertEquals(Status.FAILED, study.open(failing(run -> run.number() >= 30)).run().status());
    Progress mended = study.open(new SumConnector()).run();
    assertEquals(sound.progress().snapshot().findings(), mended.snapshot().findings());
    assertFalse(mended.warnings().toString().contains("left out"));
  }

  @Test
  void theLevelsThatFailAreNamedBesideTheShortlist() throws InputException {
    study.edit("a.study", "format = 1", "format = 1\nmax_failures = 1000");
    List<String> names = List.of("x5", "x6", "x20");
    Progress done =
        study
            .open(
                failing(run -> names.stream().allMatch(x -> run.levels().get(x).number() > 0.009)))
            .run();
    assertEquals(Status.FINISHED, done.status());
    assertEquals(StudyFolder.SHORTLIST, StudyFolder.shortlist(done));
    assertEquals(names, done.culprits().stream().map(one -> one.factor().name()).toList());
    assertTrue(done.warnings().toString().contains("fails when x5 is high"));
  }
}
