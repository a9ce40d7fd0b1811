// SPDX-License-Identifier: EPL-2.0
package org.shortlist.core.internal;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;

/** Translates between the workspace and the file system, which is all that studies know. */
public final class WorkspaceFiles {
  private WorkspaceFiles() {}

  /** Whether a resource is a study file on a local disk. */
  public static boolean isStudy(@Nullable IResource resource) {
    return resource instanceof IFile
        && ShortlistCore.STUDY_EXTENSION.equals(resource.getFileExtension())
        && resource.getLocation() != null;
  }

  /** Where a local resource lies. */
  public static Path path(IResource resource) {
    return resource.getLocation().toFile().toPath();
  }

  /** The workspace's file at a path, if it has one. */
  public static Optional<IFile> find(Path file) {
    return Arrays.stream(root().findFilesForLocationURI(file.toAbsolutePath().normalize().toUri()))
        .filter(IFile::exists)
        .findFirst();
  }

  /** Every study in the open projects, apart from copies that a build has made. */
  public static List<IFile> studies() throws CoreException {
    List<IFile> studies = new ArrayList<>();
    root()
        .accept(
            proxy -> {
              if (proxy.isDerived()) {
                return false;
              }
              if (proxy.getName().endsWith(ShortlistCore.STUDY_EXTENSION)
                  && isStudy(proxy.requestResource())) {
                studies.add((IFile) proxy.requestResource());
              }
              return true;
            },
            IResource.NONE);
    return studies;
  }

  /** Makes the workspace notice, in the background, what was written to a folder. */
  public static void refresh(Path path) {
    if (Platform.getBundle(Constants.SYSTEM_BUNDLE_SYMBOLICNAME).getState() == Bundle.STOPPING) {
      // Eclipse is closing, and has saved the workspace already.
      return;
    }
    Job job =
        Job.createSystem(
            CoreMessages.get("workspaceFiles.jobRefresh", path),
            (ICoreRunnable) monitor -> refreshNow(path, IResource.DEPTH_INFINITE, monitor));
    job.schedule();
  }

  /** Makes it notice before this returns. */
  public static void refreshNow(Path path, int depth, @Nullable IProgressMonitor monitor)
      throws CoreException {
    URI location = path.toAbsolutePath().normalize().toUri();
    for (IResource resource : root().findContainersForLocationURI(location)) {
      resource.refreshLocal(depth, monitor);
    }
  }

  private static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }
}
