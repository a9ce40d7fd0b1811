// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;
import org.shortlist.study.Progress.Status;

@Timeout(120)
class WorkersTest {
  private StudyFolder study;

  @BeforeEach
  void writeStudy(@TempDir Path folder) {
    study = StudyFolder.in(folder);
  }

  private static FutureTask<Progress> start(Session session) {
    FutureTask<Progress> task = new FutureTask<>(session::run);
    new Thread(task).start();
    return task;
  }

  @ParameterizedTest
  @ValueSource(strings = {"sb", "replicated-sb", "cheng", "csb", "csb-x", "msb", "certified"})
  void findingsAreTheSameForAnyNumberOfWorkersAndEveryRunIsCounted(String method)
      throws InputException {
    if (!method.equals("sb")) {
      study.random(method);
    }
    Progress alone = study.open(new SumConnector()).run();
    SumConnector model = new SumConnector();
    Session session =
        study.open(
            model,
            SessionOptions.DEFAULT.withJobs(7).withOutputFolder(study.folder().resolve("seven")));
    Progress together = session.run();
    assertEquals(Status.FINISHED, together.status());
    assertEquals(alone.snapshot().findings(), together.snapshot().findings());
    assertEquals(alone.snapshot().runs(), together.snapshot().runs());
    assertEquals(0, alone.runsAhead());
    assertEquals(session.runs().size(), together.snapshot().runs() + together.runsAhead());
    assertEquals(
        session.runs().size(), session.runs().stream().map(RunRecord::run).distinct().count());
  }

  @Test
  void workersRunTogetherUpToTheConnectorsLimit() throws InputException {
    AtomicInteger busy = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    CountDownLatch three = new CountDownLatch(3);
    study
        .random("csb-x")
        .open(
            new SumConnector() {
              @Override
              public int maxWorkers(ModelSpec spec) {
                return 3;
              }

              @Override
              protected void before(Request request) throws InterruptedException {
                most.accumulateAndGet(busy.incrementAndGet(), Math::max);
                three.countDown();
                three.await();
                busy.decrementAndGet();
              }
            },
            SessionOptions.DEFAULT.withJobs(8))
        .run();
    assertEquals(3, most.get());
  }

  @Test
  void aFailureStopsTheStudyKeepsItsFolderAndIsRetriedWithTheSameSeed() throws Exception {
    study.random("csb-x").edit("a.study", "noise = 2", "noise = 2\nretries = 2");
    SumConnector model =
        new SumConnector() {
          @Override
          protected void before(Request request) throws ModelException {
            if (request.number() >= 4) {
              throw new ModelException("The licence has expired.");
            }
          }
        };
    Progress failed = study.open(model).run();
    assertEquals(Status.FAILED, failed.status());
    assertEquals(6, model.requests.size());
    Request last = model.requests.get(5);
    assertEquals(model.requests.get(3).seed(), last.seed());
    assertEquals(model.requests.get(3).levels(), last.levels());
    assertTrue(
        failed.message().contains("The licence has expired.")
            && failed.message().contains("seed = " + last.seed()),
        failed.message());
    assertTrue(Files.readString(last.folder().resolve("shortlist-inputs.txt")).contains("x32 = "));
    assertEquals(Status.FAILED, study.open(model).progress().status());

    SumConnector mended = new SumConnector();
    Progress finished = study.open(mended).run();
    assertEquals(last.seed(), mended.requests.get(0).seed());
    assertEquals(finished.snapshot().runs() - 3, mended.requests.size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"NaN", "Infinity", "no value", "IllegalStateException", "StackOverflowError"})
  void anUnusableAnswerIsAFailureAndNeverAValue(String kind) throws InputException {
    Progress progress =
        study
            .open(
                new SumConnector() {
                  @Override
                  protected Map<String, Double> outputs(Request request, double noise) {
                    return switch (kind) {
                      case "no value" -> Map.of("Y", 1.0);
                      case "IllegalStateException" -> throw new IllegalStateException("broken");
                      case "StackOverflowError" -> throw new StackOverflowError();
                      default -> Map.of("y", Double.valueOf(kind));
                    };
                  }
                })
            .run();
    assertEquals(Status.FAILED, progress.status());
    assertEquals(0, progress.snapshot().runs());
    assertTrue(progress.message().contains(kind), progress.message());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pausingKeepsTheRunUnderWayAndCancellingEndsIt(boolean cancel) throws Exception {
    CountDownLatch reached = new CountDownLatch(1);
    CountDownLatch release = new CountDownLatch(1);
    Session session =
        study.open(
            new SumConnector() {
              @Override
              protected void before(Request request) throws InterruptedException {
                if (request.number() == 5) {
                  reached.countDown();
                  release.await();
                }
              }
            });
    FutureTask<Progress> running = start(session);
    reached.await();
    assertTrue(
        assertThrows(InputException.class, study.open(new SumConnector())::run)
            .getMessage()
            .contains("Another screening"));
    if (cancel) {
      session.cancel();
    } else {
      session.pause();
      release.countDown();
    }
    assertEquals(Status.PAUSED, running.get().status());
    assertEquals(cancel ? 4 : 5, session.runs().size());
    release.countDown();
    assertEquals(StudyFolder.SHORTLIST, StudyFolder.shortlist(session.run()));
  }

  @Test
  void aRunThatWouldBreakALimitIsNeverMade() throws InputException {
    study.write("a.study", StudyFolder.STUDY + "[[constraint]]\nlimit = \"x17 <= x3 + 14\"\n");
    SumConnector model = new SumConnector();
    Session session = study.open(model, SessionOptions.DEFAULT.withJobs(4));
    assertTrue(
        assertThrows(InputException.class, session::run)
            .getMessage()
            .contains("would break the limit"));
    assertFalse(model.requests.isEmpty());
    assertTrue(
        model.requests.stream()
            .allMatch(
                request -> request.level("x17").number() <= request.level("x3").number() + 14));
    assertEquals(model.requests.size(), session.runs().size());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void clearingAwayARunsFolderFollowsNoLink() throws Exception {
    Path data = Files.createDirectories(study.folder().resolve("data"));
    Path kept = Files.writeString(data.resolve("large.dat"), "precious");
    Session session =
        study.open(
            new SumConnector() {
              @Override
              protected void before(Request request) throws ModelException {
                try {
                  Path own = Files.createDirectories(request.folder().resolve("inner"));
                  Files.createSymbolicLink(own.resolve("folder"), data);
                  Files.createSymbolicLink(own.resolve("file"), kept);
                  Files.createSymbolicLink(own.resolve("broken"), data.resolve("gone"));
                } catch (IOException e) {
                  throw new ModelException("No link.", e);
                }
              }
            });
    assertEquals(Status.FINISHED, session.run().status());
    assertEquals("precious", Files.readString(kept));
    assertTrue(session.runs().stream().noneMatch(run -> Files.exists(run.folder())));
  }

  @Test
  void aListenerSeesTheStartAndTheEnd() throws InputException {
    Session session = study.open(new SumConnector());
    List<Status> seen = new ArrayList<>();
    session.addListener(changed -> seen.add(changed.progress().status()));
    session.run();
    assertEquals(List.of(Status.RUNNING, Status.FINISHED), seen.stream().distinct().toList());
  }
}
