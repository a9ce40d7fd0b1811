// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.window.Window;
import org.shortlist.analysis.internal.Planner;
import org.shortlist.analysis.internal.Trial;
import org.shortlist.analysis.internal.Validation;
import org.shortlist.analysis.internal.Validator;
import org.shortlist.core.internal.PastResults;
import org.shortlist.core.internal.SessionJob;
import org.shortlist.core.internal.ShortlistCore;
import org.shortlist.core.internal.launch.StudyLaunch;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.report.internal.Comparison;
import org.shortlist.report.internal.Reports;
import org.shortlist.report.internal.ValidatedResult;
import org.shortlist.study.Session;
import org.shortlist.study.internal.run.StudyDrift;
import org.shortlist.study.internal.run.StudySession;
import org.shortlist.text.internal.Page;
import org.shortlist.ui.internal.CurrentScreening;
import org.shortlist.ui.internal.Editors;
import org.shortlist.ui.internal.PageView;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.internal.UiMessages;
import org.shortlist.ui.internal.views.FailureText;

/** The steps around a screening. Each is a job that ends in a page. For the UI thread. */
public final class Analyses {
  private Analyses() {}

  /** Tries the model. */
  public static void check(StudyLaunch launch) {
    withSession(
        launch,
        session ->
            measure(
                PageView.Kind.TEST,
                "analyses.jobCheck",
                session,
                Trial::run,
                page -> show(PageView.Kind.TEST, page, session)));
  }

  /** Asks for a guess, and tells what the screening will cost. */
  public static void plan(StudyLaunch launch) {
    withSession(
        launch,
        session -> {
          PlanDialog dialog = new PlanDialog(ShortlistUi.shell(), session.study());
          if (dialog.open() == Window.OK) {
            SessionJob.Work<Page> work = it -> Planner.plan(it, dialog.guess(), dialog.pilot());
            measure(
                PageView.Kind.PLAN,
                "analyses.jobPlan",
                session,
                work,
                page -> show(PageView.Kind.PLAN, page, session));
          }
        });
  }

  /** Asks how thoroughly, and tests the assumptions behind the shortlist. */
  public static void validate(StudyLaunch launch) {
    withSession(
        launch,
        session ->
            Screenings.read(
                () -> ValidateDialog.costs(session),
                costs -> {
                  ValidateDialog dialog =
                      new ValidateDialog(ShortlistUi.shell(), session.study(), costs);
                  if (dialog.open() == Window.OK) {
                    CurrentScreening.get().show(session);
                    measure(
                        PageView.Kind.VALIDATION,
                        "analyses.jobValidate",
                        session,
                        it -> Validator.validate(it, dialog.depth()),
                        validation -> show(session, validation));
                  }
                }));
  }

  /** Shows the last validation of the screening on show. */
  public static void showValidation() {
    CurrentScreening.get()
        .state()
        .ifPresent(state -> state.validation().ifPresent(it -> show(state.session(), it)));
  }

  /** Finds the levels that make the model fail, whatever that costs. */
  public static void findCulprits(StudyLaunch launch) {
    withSession(
        launch,
        session -> {
          CurrentScreening.get().show(session);
          start(
              "analyses.jobCulprits",
              session,
              open -> ((StudySession) open).findCulprits(),
              progress -> {});
        });
  }

  /** Writes the report into the output folder, and offers to open it. */
  public static void report(StudyLaunch launch) {
    withResult(
        launch,
        session ->
            start(
                "analyses.jobReport",
                session,
                it -> Reports.write(it, Reports.usualFolder(it), it.study().title(), outOfDate(it)),
                files ->
                    showFiles(
                        session,
                        UiMessages.get("analyses.reportWritten"),
                        files,
                        UiMessages.get("analyses.linkReport"),
                        files.get(0))));
  }

  /** Writes the shortlist for the next step into the report's folder. */
  static void export(StudyLaunch launch) {
    withResult(
        launch,
        session ->
            start(
                "analyses.jobExport",
                session,
                it -> Reports.export(it, Reports.usualFolder(it)),
                files ->
                    showFiles(
                        session,
                        UiMessages.get("analyses.exportWritten"),
                        files,
                        UiMessages.get("analyses.linkFolder"),
                        Reports.usualFolder(session))));
  }

  /** Shows the result on show in words, with all that qualifies it. */
  public static void summarize() {
    CurrentScreening.get()
        .state()
        .ifPresent(
            state ->
                Screenings.read(
                    () -> ResultPages.summary(state),
                    page -> show(PageView.Kind.SUMMARY, page, state.session())));
  }

  /** Shows the shortlists of several studies side by side, with no run. */
  static void compare(List<StudyLaunch> launches) {
    Screenings.read(
        () -> {
          List<Session> sessions = new ArrayList<>();
          for (StudyLaunch launch : launches) {
            sessions.add(launch.open());
          }
          return Comparison.of(sessions);
        },
        page ->
            PageView.show(
                PageView.Kind.COMPARISON,
                page,
                launches.stream().map(StudyLaunch::study).toList(),
                Map.of()));
  }

  private static String outOfDate(Session session) {
    return new StudyDrift(session, ShortlistCore.service().connectors()).explanation();
  }

  private static void showFiles(
      Session session, String verdict, List<Path> files, String link, Path target) {
    PageView.show(
        PageView.Kind.REPORT,
        ResultPages.files(session.study().title(), verdict, files),
        List.of(session.study().file()),
        Map.of(link, () -> ShortlistUi.open(target)));
  }

  private static void show(Session session, Validation validation) {
    show(
        PageView.Kind.VALIDATION,
        ValidatedResult.page(session.study().title(), validation),
        session);
  }

  private static void show(PageView.Kind kind, Page page, Session session) {
    PageView.show(kind, page, List.of(session.study().file()), Map.of());
  }

  /** Opens the study's result, even if that is out of date. */
  private static void withResult(StudyLaunch launch, Consumer<Session> then) {
    if (Editors.offerToSave(launch.study())) {
      Screenings.read(() -> PastResults.open(launch), then);
    }
  }

  private static void withSession(StudyLaunch launch, Consumer<Session> then) {
    // Creating it starts the consoles, which must listen before the model prints.
    CurrentScreening.get();
    if (Editors.offerToSave(launch.study())) {
      Screenings.open(launch, then);
    }
  }

  /** Starts work that runs the model. If the model fails, the work's page says why. */
  private static <T> void measure(
      PageView.Kind kind,
      String titleKey,
      Session session,
      SessionJob.Work<T> work,
      Consumer<T> then) {
    start(
        titleKey,
        session,
        it -> {
          try {
            T value = work.on(it);
            return () -> then.accept(value);
          } catch (ModelException failure) {
            return () -> showFailure(kind, it, failure.getMessage());
          }
        },
        Runnable::run);
  }

  private static void showFailure(PageView.Kind kind, Session session, String message) {

    Map<String, Runnable> links =
        FailureText.named(message, session.runs())
            .map(FailureText::logOf)
            .filter(Files::exists)
            .map(
                log ->
                    Map.<String, Runnable>of(
                        UiMessages.get("shared.linkLog"), () -> Editors.openText(log)))
            .orElse(Map.of());
    PageView.show(
        kind,
        ResultPages.failure(session.study().title(), message),
        List.of(session.study().file()),
        links);
  }

  private static <T> void start(
      String titleKey, Session session, SessionJob.Work<T> work, Consumer<T> then) {
    String name = UiMessages.get(titleKey, session.study().name());
    SessionJob<T> job = new SessionJob<>(name, session, work);
    job.setUser(true);
    job.outcome()
        .whenComplete(
            (value, failure) -> {
              IStatus ending = job.getResult();
              if (ending == null || ending.matches(IStatus.CANCEL)) {
                return;
              }
              if (failure instanceof Exception e) {
                ShortlistUi.showError(name, e);
              } else if (failure == null) {
                ShortlistUi.later(() -> then.accept(value));
              }
            });
    job.schedule();
  }
}
