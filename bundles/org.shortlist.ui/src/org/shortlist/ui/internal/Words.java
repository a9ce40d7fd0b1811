package org.shortlist.ui.internal;

import java.nio.file.Path;
import org.eclipse.osgi.util.NLS;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.study.internal.read.StudyFile;
import org.shortlist.study.internal.text.Figures;

/** A screening's state in the words that the views, the menus and the console share. */
public final class Words {
  private Words() {}

  /** The study's name, with the output folder if that is not the usual one. */
  public static String name(Session session) {
    String study = session.study().name();
    Path folder = session.outputFolder();
    return folder.equals(StudyFile.usualOutputFolder(session.study()))
        ? study
        : NLS.bind(Messages.nameWithFolder, study, folder.getFileName());
  }

  /** Whether it is at work, what it has cost, and how many factors have each verdict. */
  public static String status(Session session) {
    Progress progress = session.progress();
    Snapshot snapshot = progress.snapshot();
    String state =
        switch (progress.status()) {
          case RUNNING -> Messages.statusRunning;
          case FINISHED -> Messages.statusFinished;
          case PAUSED -> snapshot.runs() == 0 ? Messages.statusNew : Messages.statusPaused;
          case FAILED -> Messages.statusFailed;
        };
    Object[] parts = {
      NLS.bind(state, Figures.count(snapshot.runs(), Messages.runNoun)),
      Figures.number(snapshot.count(Verdict.IMPORTANT)),
      Figures.number(snapshot.count(Verdict.UNIMPORTANT)),
      Figures.number(snapshot.count(Verdict.UNDECIDED))
    };
    return NLS.bind(Messages.statusLine, parts);
  }

  /** A verdict. */
  public static String verdict(Verdict verdict) {
    return switch (verdict) {
      case IMPORTANT -> Messages.important;
      case UNIMPORTANT -> Messages.unimportant;
      case UNDECIDED -> Messages.undecided;
    };
  }

  /** An effect with its interval, as far as they are known. */
  public static String effect(Effect effect) {
    String interval = Figures.interval(effect);
    if (!effect.isEstimated()) {
      return interval.isEmpty() ? Messages.notMeasured : interval;
    }
    return Figures.signed(effect.estimate()) + (interval.isEmpty() ? "" : " (" + interval + ")");
  }
}
