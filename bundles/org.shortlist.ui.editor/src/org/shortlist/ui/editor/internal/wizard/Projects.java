// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.wizard;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.shortlist.ui.editor.internal.draft.Topic;
import org.shortlist.ui.editor.internal.page.StudyEditor;
import org.shortlist.ui.internal.ShortlistUi;

/** The projects that the wizards put studies into. */
final class Projects {
  private Projects() {}

  static IProject named(String name) {
    return workspace().getRoot().getProject(name);
  }

  static String[] open() {
    return Arrays.stream(workspace().getRoot().getProjects())
        .filter(project -> project.isOpen() && project.getLocation() != null)
        .map(IProject::getName)
        .toArray(String[]::new);
  }

  /** Where a project lies, or would by default. */
  static Path folder(String name) {
    IProject project = named(name);
    return project.exists() && project.getLocation() != null
        ? project.getLocation().toFile().toPath()
        : workspace().getRoot().getLocation().toFile().toPath().resolve(name);
  }

  /** Whether neither a project nor a forgotten folder has this name. */
  static boolean isFree(String name) {
    return !named(name).exists() && !Files.exists(folder(name));
  }

  /** Why a project or a file cannot have a name. */
  static Optional<String> objection(String name, int type) {
    return objection(workspace().validateName(name, type));
  }

  /** Why a new project cannot lie in a folder. */
  static Optional<String> objection(String name, Path folder) {
    return folder.equals(folder(name))
        ? Optional.empty()
        : objection(workspace().validateProjectLocationURI(named(name), folder.toUri()));
  }

  /** Makes a project if there is none, and opens it. */
  static IProject ensure(String name, Path folder) throws CoreException {
    IProject project = named(name);
    if (!project.exists()) {
      IProjectDescription description = workspace().newProjectDescription(name);
      description.setLocationURI(folder.equals(folder(name)) ? null : folder.toUri());
      if (Files.exists(folder.resolve(IProjectDescription.DESCRIPTION_FILE_NAME))) {
        // The folder has been a project before, and keeps its natures and builders.
        IProjectDescription old =
            workspace()
                .loadProjectDescription(
                    org.eclipse.core.runtime.Path.fromOSString(
                        folder.resolve(IProjectDescription.DESCRIPTION_FILE_NAME).toString()));
        old.setName(name);
        description = old;
      }
      project.create(description, null);
      project.open(null);
      if (project.getDefaultCharset(false) == null) {
        // Without one, the platform greets the new project with a warning.
        project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
      }
    }
    project.open(null);
    return project;
  }

  /** Opens a new study at a page, with the views that its results will need. */
  static void show(IFile study, Topic topic) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    try {
      IWorkbenchPage page =
          PlatformUI.getWorkbench().showPerspective(ShortlistUi.PERSPECTIVE, window);
      BasicNewResourceWizard.selectAndReveal(study, page.getWorkbenchWindow());
      if (IDE.openEditor(page, study, StudyEditor.ID) instanceof FormEditor editor) {
        editor.setActivePage(topic.name());
      }
    } catch (WorkbenchException failed) {
      ShortlistUi.showError(study.getName(), failed);
    }
  }

  private static Optional<String> objection(IStatus status) {
    return status.isOK() ? Optional.empty() : Optional.of(status.getMessage());
  }

  private static IWorkspace workspace() {
    return ResourcesPlugin.getWorkspace();
  }
}
