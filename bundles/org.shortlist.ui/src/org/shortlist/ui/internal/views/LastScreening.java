// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import java.nio.file.Path;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IMemento;
import org.shortlist.core.internal.launch.StudyLaunch;
import org.shortlist.study.SessionOptions;
import org.shortlist.ui.internal.CurrentScreening;
import org.shortlist.ui.internal.commands.Screenings;

/** Remembers the screening on show from one start of Eclipse to the next. */
final class LastScreening {
  private static final String STUDY = "study";
  private static final String FOLDER = "outputFolder";
  private static final String SEED = "seed";
  private static final String JOBS = "jobs";

  private LastScreening() {}

  static void save(IMemento memento) {
    CurrentScreening.get()
        .launch()
        .ifPresent(
            launch -> {
              SessionOptions options = launch.options();
              memento.putString(STUDY, launch.study().toString());
              memento.putInteger(JOBS, options.jobs());
              options.outputFolder().ifPresent(it -> memento.putString(FOLDER, it.toString()));
              options.seed().ifPresent(it -> memento.putString(SEED, Long.toString(it)));
            });
  }

  static void restore(IMemento memento) {
    boolean underWay = Job.getJobManager().find(Screenings.FAMILY).length > 0;
    if (memento.getString(STUDY) == null
        || underWay
        || CurrentScreening.get().session().isPresent()) {
      return;
    }
    SessionOptions options = SessionOptions.DEFAULT.withJobs(memento.getInteger(JOBS));
    if (memento.getString(FOLDER) != null) {
      options = options.withOutputFolder(Path.of(memento.getString(FOLDER)));
    }
    if (memento.getString(SEED) != null) {
      options = options.withSeed(Long.parseLong(memento.getString(SEED)));
    }
    Screenings.restore(new StudyLaunch(Path.of(memento.getString(STUDY)), options));
  }
}
