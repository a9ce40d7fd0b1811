// SPDX-License-Identifier: EPL-2.0
package org.shortlist.core.internal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.shortlist.engine.InputException;
import org.shortlist.study.Connectors;
import org.shortlist.study.internal.read.StudyReader;
import org.shortlist.table.TextFiles;

/**
 * Checks a study again when it changes, or a file that it names: its table, a workbook, a template.
 * It is a workspace listener and not a builder, so that a study works in a project of any kind.
 */
public final class StudyWatcher implements IResourceChangeListener {
  private static final int CHANGES = IResourceDelta.CONTENT | IResourceDelta.REPLACED;
  private static final long DELAY_MILLIS = 200;
  private static final long START_DELAY_MILLIS = 5000;

  private final Queue<IResource> changed = new ConcurrentLinkedQueue<>();
  private final Job job = new CheckJob();

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    collect(event.getDelta());
    if (!changed.isEmpty()) {
      job.wakeUp(DELAY_MILLIS);
      job.schedule(DELAY_MILLIS);
    }
  }

  /**
   * Checks again, soon after Eclipse starts, the marked studies: a connector may have been
   * installed.
   */
  public void activate() {
    job.schedule(START_DELAY_MILLIS);
  }

  /** Stops checking. */
  public void deactivate() throws InterruptedException {
    job.cancel();
    job.join();
  }

  private void collect(IResourceDelta delta) {
    IResource resource = delta.getResource();
    if (resource.isDerived()) {
      return;
    }
    if (resource instanceof IFile
        && (delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & CHANGES) != 0)) {
      changed.add(resource);
    }
    for (IResourceDelta child : delta.getAffectedChildren()) {
      collect(child);
    }
  }

  private final class CheckJob extends Job {
    private Optional<List<IFile>> knownStudies = Optional.empty();

    CheckJob() {
      super(CoreMessages.get("studyWatcher.jobCheck"));
      setSystem(true);
      setPriority(BUILD);
    }

    @Override
    public boolean belongsTo(Object family) {
      return StudyMarkers.FAMILY.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      Set<IResource> files = new HashSet<>();
      while (!changed.isEmpty()) {
        files.add(changed.remove());
      }
      Set<String> names = files.stream().map(IResource::getName).collect(Collectors.toSet());
      try {
        if (knownStudies.isEmpty()) {
          files.addAll(StudyMarkers.marked());
        }
        for (IFile study : studies(names)) {
          if (monitor.isCanceled()) {
            return Status.CANCEL_STATUS;
          }
          check(study, text -> files.contains(study) || names.stream().anyMatch(text::contains));
        }
        return Status.OK_STATUS;
      } catch (CoreException e) {
        return e.getStatus();
      }
    }

    /** Searches the workspace only when a study may have come or gone. */
    private List<IFile> studies(Set<String> changedNames) throws CoreException {
      if (knownStudies.isEmpty()
          || changedNames.stream().anyMatch(name -> name.endsWith(ShortlistCore.STUDY_EXTENSION))) {
        knownStudies = Optional.of(WorkspaceFiles.studies());
      }
      return knownStudies.get();
    }

    private void check(IFile study, Predicate<String> affected) throws CoreException {
      if (!study.exists()) {
        return;
      }
      Path path = WorkspaceFiles.path(study);
      try {
        String text = TextFiles.read(path);
        if (affected.test(text)) {
          Connectors connectors = ShortlistCore.service().connectors();
          StudyMarkers.replace(study, StudyReader.check(path, text, null, connectors));
        }
      } catch (InputException e) {
        StudyMarkers.replace(study, e.faults());
      } catch (RuntimeException | LinkageError e) {
        ShortlistCore.log(CoreMessages.get("studyWatcher.failed", study.getFullPath()), e);
      }
    }
  }
}
