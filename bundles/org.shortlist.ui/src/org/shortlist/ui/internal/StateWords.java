// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal;

import java.nio.file.Path;
import org.shortlist.engine.Effect;
import org.shortlist.report.internal.FactorListing;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.study.internal.read.StudyFile;
import org.shortlist.text.internal.EffectFigures;
import org.shortlist.text.internal.Noun;

/** A screening's state in the words that the views, the menus and the console share. */
public final class StateWords {
  private StateWords() {}

  /** The study's title, with the output folder if that is not the usual one. */
  public static String name(Session session) {
    String study = session.study().title();
    Path folder = session.outputFolder();
    return folder.equals(StudyFile.usualOutputFolder(session.study()))
        ? study
        : UiMessages.get("stateWords.nameWithFolder", study, folder.getFileName());
  }

  /** Whether it is at work, what it has cost, and how many factors have each verdict. */
  public static String status(Session session) {
    Progress progress = session.progress();
    return UiMessages.get(
        "stateWords.statusLine",
        stage(progress, true),
        FactorListing.of(progress.snapshot()).tally());
  }

  /** The same for the screening on show, with the time that it has left. */
  public static String status(ResultState state) {
    Progress progress = state.progress();
    if (state.otherWork().isPresent()) {
      return state.otherWork().get() + "...";
    }
    String stage = stage(progress, state.hasResult());
    if (!state.outOfDate().isEmpty()) {
      stage = UiMessages.get("stateWords.statusOutOfDate");
    } else if (!state.timeLeft().isEmpty()) {
      stage += ", " + state.timeLeft();
    }
    return state.hasResult()
        ? UiMessages.get("stateWords.statusLine", stage, state.listing().tally())
        : stage + ".";
  }

  private static String stage(Progress progress, boolean hasResult) {
    int runs = progress.snapshot().runs();
    String key =
        switch (progress.status()) {
          case RUNNING -> "stateWords.statusRunning";
          case FINISHED -> "stateWords.statusFinished";
          case PAUSED ->
              runs == 0
                  ? "stateWords.statusNew"
                  : hasResult ? "stateWords.statusPaused" : "stateWords.statusReady";
          case FAILED -> "stateWords.statusFailed";
        };
    return UiMessages.get(key, Noun.RUN.count(runs));
  }

  /** An effect with its interval, as far as they are known. */
  public static String effect(Effect effect, EffectFigures figures) {
    String interval = figures.interval(effect);
    if (!effect.isEstimated()) {
      return interval.isEmpty() ? UiMessages.get("stateWords.notMeasured") : interval;
    }
    return figures.signed(effect.estimate()) + (interval.isEmpty() ? "" : " (" + interval + ")");
  }
}
