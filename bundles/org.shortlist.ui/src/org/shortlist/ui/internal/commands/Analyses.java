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
import org.eclipse.osgi.util.NLS;
import org.shortlist.analysis.internal.Planner;
import org.shortlist.analysis.internal.Trial;
import org.shortlist.analysis.internal.Validation;
import org.shortlist.analysis.internal.Validator;
import org.shortlist.core.internal.PastResults;
import org.shortlist.core.internal.SessionJob;
import org.shortlist.core.internal.ShortlistCore;
import org.shortlist.core.internal.launch.StudyLaunch;
import org.shortlist.engine.Finding;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.report.internal.Comparison;
import org.shortlist.report.internal.FactorListing;
import org.shortlist.report.internal.Reports;
import org.shortlist.report.internal.ValidatedResult;
import org.shortlist.study.Session;
import org.shortlist.study.internal.run.StudyDrift;
import org.shortlist.study.internal.run.StudySession;
import org.shortlist.text.internal.Page;
import org.shortlist.text.internal.Summary;
import org.shortlist.ui.internal.CurrentScreening;
import org.shortlist.ui.internal.Editors;
import org.shortlist.ui.internal.Messages;
import org.shortlist.ui.internal.PageView;
import org.shortlist.ui.internal.ResultState;
import org.shortlist.ui.internal.ShortlistUi;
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
                Messages.jobCheck,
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
                Messages.jobPlan,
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
                        Messages.jobValidate,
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
              Messages.jobCulprits,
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
                Messages.jobReport,
                session,
                it -> Reports.write(it, Reports.usualFolder(it), it.study().title(), outOfDate(it)),
                files ->
                    showFiles(
                        session,
                        Messages.reportWritten,
                        files,
                        Messages.linkReport,
                        files.get(0))));
  }

  /** Writes the shortlist for the next step into the report's folder. */
  static void export(StudyLaunch launch) {
    withResult(
        launch,
        session ->
            start(
                Messages.jobExport,
                session,
                it -> Reports.export(it, Reports.usualFolder(it)),
                files ->
                    showFiles(
                        session,
                        Messages.exportWritten,
                        files,
                        Messages.linkFolder,
                        Reports.usualFolder(session))));
  }

  /** Shows the result on show in words, with all that qualifies it. */
  public static void summarize() {
    CurrentScreening.get()
        .state()
        .ifPresent(
            state ->
                Screenings.read(
                    () -> summary(state),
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

  private static Page summary(ResultState state) {
    Page.Builder doubts = new Page.Builder();
    if (!state.outOfDate().isEmpty()) {
      doubts.standing(Page.Tone.DOUBT, state.outOfDate());
    }
    state.verdict().ifPresent(verdict -> doubts.standing(verdict.tone(), verdict.text()));
    FactorListing listing = state.listing();
    for (Finding found : listing.found()) {
      doubts.paragraph(
          NLS.bind(Messages.summaryFound, found.factor().name(), listing.remark(found)));
    }
    doubts.paragraph(state.progress().message());
    List<String> warnings = state.progress().warnings();
    if (!warnings.isEmpty()) {
      doubts.standing(Page.Tone.DOUBT, String.join("\n\n", warnings));
    }
    if (listing.count(FactorListing.Fate.FOUND) > 0) {
      doubts.heading(Messages.summarySearch);
    }
    List<Page.Block> blocks = new ArrayList<>(doubts.build("").blocks());
    blocks.addAll(
        Summary.of(
                state.session().study().title(),
                state.session().progress().snapshot(),
                state.session().progress().runsAhead())
            .blocks());
    return new Page(
        NLS.bind(Messages.statusOf, state.session().study().title(), listing.headline()), blocks);
  }

  private static void showFiles(
      Session session, String verdict, List<Path> files, String link, Path target) {
    Page.Builder page = new Page.Builder();
    page.standing(Page.Tone.GOOD, verdict);
    page.paragraph(NLS.bind(Messages.reportFolder, files.get(0).getParent()));
    page.grid(
        List.of(Messages.file, Messages.fileHolds),
        files.stream()
            .map(file -> String.valueOf(file.getFileName()))
            .map(name -> List.of(name, holds(name)))
            .toList());
    PageView.show(
        PageView.Kind.REPORT,
        page.build(session.study().title()),
        List.of(session.study().file()),
        Map.of(link, () -> ShortlistUi.open(target)));
  }

  /** What a file of the report is for, told by the end of its name. */
  private static String holds(String name) {
    return switch (name.substring(name.lastIndexOf(Reports.STEM_END) + Reports.STEM_END.length())) {
      case ".html" -> Messages.holdsPage;
      case ".xlsx" -> Messages.holdsWorkbook;
      case Reports.SALIB_END -> Messages.holdsSalib;
      case Reports.NEXT_TABLE_END -> Messages.holdsNextTable;
      default -> Messages.holdsSheet;
    };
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
      String title,
      Session session,
      SessionJob.Work<T> work,
      Consumer<T> then) {
    start(
        title,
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
    Page.Builder page = new Page.Builder();
    page.standing(Page.Tone.BAD, message.lines().findFirst().orElse(""));
    message.lines().skip(1).forEach(page::paragraph);
    Map<String, Runnable> links =
        FailureText.named(message, session.runs())
            .map(FailureText::logOf)
            .filter(Files::exists)
            .map(log -> Map.<String, Runnable>of(Messages.linkLog, () -> Editors.openText(log)))
            .orElse(Map.of());
    PageView.show(
        kind, page.build(session.study().title()), List.of(session.study().file()), links);
  }

  private static <T> void start(
      String title, Session session, SessionJob.Work<T> work, Consumer<T> then) {
    String name = NLS.bind(title, session.study().name());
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
