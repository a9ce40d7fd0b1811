package org.shortlist.ui.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.window.Window;
import org.eclipse.osgi.util.NLS;
import org.shortlist.analysis.internal.Planner;
import org.shortlist.analysis.internal.Trial;
import org.shortlist.analysis.internal.Validator;
import org.shortlist.core.internal.SessionJob;
import org.shortlist.core.internal.launch.StudyLaunch;
import org.shortlist.report.internal.Comparison;
import org.shortlist.report.internal.Reports;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.study.internal.text.Page;
import org.shortlist.study.internal.text.Summary;
import org.shortlist.ui.internal.CurrentScreening;
import org.shortlist.ui.internal.Editors;
import org.shortlist.ui.internal.Messages;
import org.shortlist.ui.internal.PageDialog;
import org.shortlist.ui.internal.ShortlistUi;

/** The steps around a screening. Each is a job that ends in a page. For the UI thread. */
public final class Analyses {
  private Analyses() {}

  /** Tries the model. */
  public static void check(StudyLaunch launch) {
    withSession(launch, session -> start(Messages.jobCheck, session, Trial::run, Analyses::show));
  }

  /** Asks for a guess, and tells what the screening will cost. */
  public static void plan(StudyLaunch launch) {
    withSession(
        launch,
        session -> {
          PlanDialog dialog = new PlanDialog(ShortlistUi.shell(), session.study());
          if (dialog.open() == Window.OK) {
            SessionJob.Work<Page> work = it -> Planner.plan(it, dialog.guess(), dialog.pilot());
            start(Messages.jobPlan, session, work, Analyses::show);
          }
        });
  }

  /** Asks how thoroughly, and tests the assumptions behind the shortlist. */
  public static void validate(StudyLaunch launch) {
    withSession(
        launch,
        session -> {
          ValidateDialog dialog = new ValidateDialog(ShortlistUi.shell(), session.study());
          if (dialog.open() == Window.OK) {
            CurrentScreening.get().show(session);
            SessionJob.Work<Page> work = it -> Validator.validate(it, dialog.depth()).page();
            start(Messages.jobValidate, session, work, Analyses::show);
          }
        });
  }

  /** Writes the report into the output folder, and offers to open it. */
  public static void report(StudyLaunch launch) {
    withSession(
        launch,
        session ->
            start(
                Messages.jobReport,
                session,
                it -> Reports.write(it, Reports.usualFolder(it)),
                files -> PageDialog.show(ShortlistUi.shell(), written(files), files.get(0))));
  }

  /** Shows a screening's result in words, with its warnings and its latest validation. */
  public static void summarize(Session session) {
    Screenings.showPage(() -> summary(session));
  }

  /** Shows the shortlists of several studies side by side, with no run. */
  static void compare(List<StudyLaunch> launches) {
    Screenings.showPage(
        () -> {
          List<Session> sessions = new ArrayList<>();
          for (StudyLaunch launch : launches) {
            sessions.add(launch.open());
          }
          return Comparison.of(sessions);
        });
  }

  private static Page summary(Session session) {
    Progress progress = session.progress();
    Page summary = Summary.of(session);
    Page.Builder warnings = new Page.Builder();
    warnings.paragraph(progress.message());
    if (!progress.warnings().isEmpty()) {
      warnings.heading(Messages.warnings);
      progress.warnings().forEach(warnings::paragraph);
      warnings.heading(Messages.result);
    }
    List<Page.Block> blocks = new ArrayList<>(warnings.build("").blocks());
    blocks.addAll(summary.blocks());
    Validator.stored(session)
        .ifPresent(
            validation -> {
              blocks.add(new Page.Heading(NLS.bind(Messages.lastValidation, validation.title())));
              blocks.addAll(validation.blocks());
            });
    return new Page(summary.title(), blocks);
  }

  private static Page written(List<Path> files) {
    Page.Builder page = new Page.Builder();
    page.paragraph(NLS.bind(Messages.reportFolder, files.get(0).getParent()));
    page.paragraph(
        files.stream()
            .map(file -> String.valueOf(file.getFileName()))
            .collect(Collectors.joining("\n")));
    return page.build(Messages.reportWritten);
  }

  private static void show(Page page) {
    PageDialog.show(ShortlistUi.shell(), page);
  }

  private static void withSession(StudyLaunch launch, Consumer<Session> then) {
    // Creating it starts the consoles, which must listen before the model prints.
    CurrentScreening.get();
    if (Editors.offerToSave(launch.study())) {
      Screenings.open(launch, then);
    }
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
