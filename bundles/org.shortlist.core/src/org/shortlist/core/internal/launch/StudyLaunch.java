// SPDX-License-Identifier: EPL-2.0
package org.shortlist.core.internal.launch;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.variables.VariablesPlugin;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.shortlist.core.internal.CoreMessages;
import org.shortlist.core.internal.ShortlistCore;
import org.shortlist.core.internal.WorkspaceFiles;
import org.shortlist.engine.InputException;
import org.shortlist.study.Session;
import org.shortlist.study.SessionOptions;

/**
 * A study and how to run it: what a launch configuration holds. Paths in the workspace are stored
 * as variables, so that a configuration can be shared.
 *
 * @param study the study file, absolute
 * @param options the output folder, the workers and the seed
 */
public record StudyLaunch(Path study, SessionOptions options) {
  /** The launch configuration type. */
  public static final String TYPE = ShortlistCore.ID + ".screening";

  /** The attribute for the study file; text that may hold variables. */
  public static final String STUDY = ShortlistCore.ID + ".study";

  /** The attribute for the output folder, relative to the study's; empty for the usual one. */
  public static final String OUTPUT_FOLDER = ShortlistCore.ID + ".outputFolder";

  /** The attribute for the number of workers; an integer. */
  public static final String JOBS = ShortlistCore.ID + ".jobs";

  /** The attribute for the seed, as text; empty for the study's own. */
  public static final String SEED = ShortlistCore.ID + ".seed";

  /** Makes the path absolute. */
  public StudyLaunch {
    study = study.toAbsolutePath().normalize();
  }

  /** What a session was opened with. Keeping earlier runs is never repeated unasked. */
  public static StudyLaunch of(Session session) {
    return new StudyLaunch(session.study().file(), session.options().withKeepRuns(false));
  }

  /** A study as its first launch configuration has it, or else with the usual options. */
  public static StudyLaunch of(Path study) {
    StudyLaunch usual = new StudyLaunch(study, SessionOptions.DEFAULT);
    return stored().values().stream()
        .filter(launch -> launch.study.equals(usual.study))
        .min(Comparator.comparing(launch -> !launch.isSameScreening(usual)))
        .orElse(usual);
  }

  /** Reads a configuration; the exception tells the user what is wrong with it. */
  public static StudyLaunch read(ILaunchConfiguration configuration) throws CoreException {
    String file = configuration.getAttribute(STUDY, "").strip();
    if (file.isEmpty()) {
      throw new CoreException(Status.error(CoreMessages.get("studyLaunch.noStudy")));
    }
    Path study = resolve(file).toAbsolutePath();
    SessionOptions options =
        SessionOptions.DEFAULT.withJobs(Math.max(1, configuration.getAttribute(JOBS, 1)));
    String folder = configuration.getAttribute(OUTPUT_FOLDER, "").strip();
    if (!folder.isEmpty()) {
      options = options.withOutputFolder(study.resolveSibling(resolve(folder)).normalize());
    }
    String seed = configuration.getAttribute(SEED, "").strip();
    try {
      return new StudyLaunch(
          study, seed.isEmpty() ? options : options.withSeed(Long.parseLong(seed)));
    } catch (NumberFormatException e) {
      throw new CoreException(Status.error(CoreMessages.get("studyLaunch.badSeed", seed), e));
    }
  }

  /** A file as a configuration names it. */
  public static String spell(Path file) {
    return WorkspaceFiles.find(file)
        .map(found -> "${workspace_loc:" + found.getFullPath() + "}")
        .orElse(file.toString());
  }

  /** The file's name without its ending. */
  public String name() {
    return String.valueOf(study.getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  /** The same with another number of workers. */
  public StudyLaunch withJobs(int jobs) {
    return new StudyLaunch(study, options.withJobs(jobs));
  }

  /** Opens the session, and makes no run. */
  public Session open() throws InputException {
    return ShortlistCore.service().open(study, options);
  }

  /** The configuration of this screening, created or given these workers as needed. */
  public ILaunchConfiguration save() throws CoreException {
    for (Map.Entry<ILaunchConfiguration, StudyLaunch> entry : stored().entrySet()) {
      if (entry.getValue().isSameScreening(this)) {
        if (entry.getValue().options.jobs() == options.jobs()) {
          return entry.getKey();
        }
        ILaunchConfigurationWorkingCopy copy = entry.getKey().getWorkingCopy();
        copy.setAttribute(JOBS, options.jobs());
        return copy.doSave();
      }
    }
    ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
    ILaunchConfigurationWorkingCopy created =
        manager
            .getLaunchConfigurationType(TYPE)
            .newInstance(null, manager.generateLaunchConfigurationName(name()));
    writeTo(created);
    return created.doSave();
  }

  /** Sets all the attributes of a configuration. */
  public void writeTo(ILaunchConfigurationWorkingCopy configuration) {
    configuration.setAttribute(STUDY, spell(study));
    configuration.setAttribute(
        OUTPUT_FOLDER, options.outputFolder().map(Path::toString).orElse(""));
    configuration.setAttribute(JOBS, options.jobs());
    OptionalLong seed = options.seed();
    configuration.setAttribute(SEED, seed.isPresent() ? Long.toString(seed.getAsLong()) : "");
    mapTo(configuration);
  }

  /** Ties a configuration to the study's file, so that it goes when the project goes. */
  public void mapTo(ILaunchConfigurationWorkingCopy configuration) {
    Optional<IFile> file = WorkspaceFiles.find(study);
    configuration.setMappedResources(file.isPresent() ? new IResource[] {file.get()} : null);
  }

  private boolean isSameScreening(StudyLaunch other) {
    return study.equals(other.study)
        && options.outputFolder().equals(other.options.outputFolder())
        && options.seed().equals(other.options.seed());
  }

  private static Map<ILaunchConfiguration, StudyLaunch> stored() {
    ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
    Map<ILaunchConfiguration, StudyLaunch> stored = new LinkedHashMap<>();
    try {
      for (ILaunchConfiguration configuration :
          manager.getLaunchConfigurations(manager.getLaunchConfigurationType(TYPE))) {
        readIfSound(configuration).ifPresent(launch -> stored.put(configuration, launch));
      }
    } catch (CoreException e) {
      ShortlistCore.log(e.getMessage(), e);
    }
    return stored;
  }

  /** A configuration, unless it is unfinished or its project has gone. */
  public static Optional<StudyLaunch> readIfSound(ILaunchConfiguration configuration) {
    try {
      return Optional.of(read(configuration));
    } catch (CoreException e) {
      return Optional.empty();
    }
  }

  private static Path resolve(String text) throws CoreException {
    try {
      return Path.of(
          VariablesPlugin.getDefault().getStringVariableManager().performStringSubstitution(text));
    } catch (InvalidPathException e) {
      throw new CoreException(Status.error(CoreMessages.get("studyLaunch.badPath", text), e));
    }
  }
}
