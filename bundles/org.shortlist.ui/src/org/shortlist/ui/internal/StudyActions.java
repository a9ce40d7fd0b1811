// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal;

import java.nio.file.Path;
import org.shortlist.core.internal.launch.StudyLaunch;
import org.shortlist.ui.internal.commands.Analyses;
import org.shortlist.ui.internal.commands.Screenings;

/**
 * What a button can do with a study file. Each uses the study's launch configuration if it has one,
 * works in the background, and tells the user of any failure. For the UI thread.
 */
public final class StudyActions {
  private StudyActions() {}

  /** Starts or resumes the screening, and shows it. */
  public static void run(Path study) {
    Screenings.run(StudyLaunch.of(study));
  }

  /** Shows what the journal holds, with no run. */
  public static void showResults(Path study) {
    Screenings.show(StudyLaunch.of(study));
  }

  /** Tries the model. */
  public static void check(Path study) {
    Analyses.check(StudyLaunch.of(study));
  }

  /** Asks for a guess, and tells what the screening will cost. */
  public static void plan(Path study) {
    Analyses.plan(StudyLaunch.of(study));
  }

  /** Asks how thoroughly, and tests the assumptions behind the shortlist. */
  public static void validate(Path study) {
    Analyses.validate(StudyLaunch.of(study));
  }

  /** Writes the report. */
  public static void report(Path study) {
    Analyses.report(StudyLaunch.of(study));
  }
}
