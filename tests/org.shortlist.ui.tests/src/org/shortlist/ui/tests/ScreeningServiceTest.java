// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.BundleContext;
import org.shortlist.core.internal.SessionJob;
import org.shortlist.core.internal.WorkspaceFiles;
import org.shortlist.engine.InputException;
import org.shortlist.study.Progress;
import org.shortlist.study.ScreeningService;
import org.shortlist.study.Session;
import org.shortlist.study.SessionOptions;
import org.shortlist.ui.tests.support.CleanWorkbench;
import org.shortlist.ui.tests.support.Fixtures;
import org.shortlist.ui.tests.support.LinearConnector;
import org.shortlist.ui.tests.support.Ui;

/** The service as another plug-in uses it. */
@ExtendWith(CleanWorkbench.class)
class ScreeningServiceTest {
  private final BundleContext context = Platform.getBundle(Platform.PI_RUNTIME).getBundleContext();
  private final ScreeningService service =
      context.getService(context.getServiceReference(ScreeningService.class));
  private IFile file;
  private Session session;

  @BeforeEach
  void openStudy() throws Exception {
    file = Fixtures.study(Fixtures.project("p"), "line", 64);
    session = open();
  }

  @Test
  void runsAStudyAndTellsItsListeners() {
    Queue<String> lines = new ConcurrentLinkedQueue<>();
    Set<Progress.Status> seen = ConcurrentHashMap.newKeySet();
    Session.Listener listener =
        new Session.Listener() {
          @Override
          public void changed(Session source) {
            seen.add(source.progress().status());
          }

          @Override
          public void printed(Session source, String line) {
            lines.add(line);
          }
        };
    assertEquals(0, LinearConnector.runs());
    service.addListener(listener);
    Progress progress = await(service.start(session));
    service.removeListener(listener);

    assertEquals(Fixtures.IMPORTANT, Fixtures.important(progress));
    assertEquals(Set.of(Progress.Status.RUNNING, Progress.Status.FINISHED), seen);
    assertEquals(LinearConnector.runs(), lines.size());
    assertTrue(service.sessions().contains(session));
    assertSame(session, Ui.session(), "The views follow a screening that a plug-in starts");
    IFile result = file.getProject().getFile("line.out/result.json");
    Ui.waitFor("the output folder to be refreshed", result::exists);
  }

  @Test
  void aSessionAtWorkIsNeitherOpenedNorStartedTwice() throws Exception {
    CompletableFuture<Progress> first = startAndHold();
    assertSame(session, open());
    assertSame(first, service.start(session));
    LinearConnector.allowAll();
    await(first);
    assertNotSame(session, open());
    assertFalse(service.sessions().contains(session));
  }

  @Test
  void pausingKeepsTheRunUnderWayAndResumingRepeatsNone() {
    CompletableFuture<Progress> outcome = startAndHold();
    session.pause();
    LinearConnector.allowAll();
    assertEquals(Progress.Status.PAUSED, await(outcome).status());
    assertEquals(4, session.runs().size());

    Progress finished = await(service.start(session));
    assertEquals(Fixtures.IMPORTANT, Fixtures.important(finished));
    assertEquals(finished.snapshot().runs(), LinearConnector.runs());
  }

  @Test
  void cancellingTheJobEndsTheRunUnderWay() {
    CompletableFuture<Progress> outcome = startAndHold();
    Job.getJobManager().cancel(SessionJob.FAMILY);
    assertEquals(Progress.Status.PAUSED, await(outcome).status());
    assertEquals(3, session.runs().size());
  }

  @Test
  void cancellingTheFutureStopsTheScreening() {
    startAndHold().cancel(true);
    Ui.waitFor("the screening to stop", () -> !SessionJob.isAtWork(session));
    assertEquals(3, session.runs().size());
  }

  @Test
  void anOutputFolderThatCannotBeWrittenFailsTheFuture() throws Exception {
    Fixtures.write(file.getProject(), "line.out", "a file is in the way");
    CompletionException failure =
        assertThrows(CompletionException.class, () -> await(service.start(session)));
    assertInstanceOf(InputException.class, failure.getCause());
  }

  @Test
  void aListenerThatThrowsHarmsNobody() {
    Session.Listener faulty =
        source -> {
          throw new IllegalStateException("a faulty listener");
        };
    service.addListener(faulty);
    Progress progress = await(service.start(session));
    service.removeListener(faulty);
    assertEquals(Progress.Status.FINISHED, progress.status());
    assertEquals(
        "a faulty listener", CleanWorkbench.takeErrors().get(0).getException().getMessage());
  }

  private Session open() throws InputException {
    return service.open(WorkspaceFiles.path(file), SessionOptions.DEFAULT);
  }

  /** Three runs have finished, and the fourth is under way. */
  private CompletableFuture<Progress> startAndHold() {
    LinearConnector.allow(3);
    CompletableFuture<Progress> outcome = service.start(session);
    Ui.waitFor("the fourth run", () -> LinearConnector.waiting() == 1);
    return outcome;
  }

  private static Progress await(CompletableFuture<Progress> outcome) {
    Ui.waitFor("the screening to stop", outcome::isDone);
    return outcome.join();
  }
}
