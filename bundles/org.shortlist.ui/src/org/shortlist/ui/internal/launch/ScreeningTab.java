// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.shortlist.core.internal.launch.StudyLaunch;
import org.shortlist.ui.internal.HelpContext;
import org.shortlist.ui.internal.Icons;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.internal.UiMessages;
import org.shortlist.ui.internal.commands.StudyChoice;
import org.shortlist.ui.internal.widgets.Workers;

/** Edits a {@link StudyLaunch}. */
final class ScreeningTab extends AbstractLaunchConfigurationTab {
  private Optional<Fields> fields = Optional.empty();

  private record Fields(Text study, Text folder, Spinner workers, Text seed) {}

  @Override
  public String getName() {
    return UiMessages.get("screeningTab.name");
  }

  @Override
  public Image getImage() {
    return Icons.STUDY.image();
  }

  @Override
  public void createControl(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).applyTo(area);
    Text study = text(area, UiMessages.get("screeningTab.study"), "");
    createPushButton(area, UiMessages.get("screeningTab.browseStudy"), null)
        .addListener(
            SWT.Selection,
            event ->
                StudyChoice.ask(
                        getShell(),
                        UiMessages.get("shared.chooseTitle"),
                        UiMessages.get("shared.chooseOne"),
                        1)
                    .forEach(file -> study.setText(StudyLaunch.spell(file))));
    Text folder =
        text(
            area, UiMessages.get("screeningTab.folder"), UiMessages.get("screeningTab.folderHint"));
    createPushButton(area, UiMessages.get("screeningTab.browseFolder"), null)
        .addListener(
            SWT.Selection,
            event -> {
              DirectoryDialog dialog = new DirectoryDialog(getShell());
              dialog.setText(UiMessages.get("shared.openResultsTitle"));
              String chosen = dialog.open();
              if (chosen != null) {
                folder.setText(chosen);
              }
            });
    Text seed =
        text(area, UiMessages.get("screeningTab.tabSeed"), UiMessages.get("screeningTab.seedHint"));
    new Label(area, SWT.NONE);
    Spinner workers = Workers.spinner(area);
    workers.addModifyListener(event -> updateLaunchConfigurationDialog());
    Label help = new Label(area, SWT.WRAP);
    help.setText(UiMessages.get("screeningTab.help"));
    GridDataFactory.fillDefaults().span(3, 1).indent(0, 10).hint(300, SWT.DEFAULT).applyTo(help);
    fields = Optional.of(new Fields(study, folder, workers, seed));
    Dialog.applyDialogFont(area);
    setControl(area);
    setHelpContextId(HelpContext.LAUNCH_TAB.id());
    HelpContext.LAUNCH_TAB.setInDialog(area);
  }

  private Text text(Composite area, String label, String hint) {
    new Label(area, SWT.NONE).setText(label);
    Text text = new Text(area, SWT.BORDER);
    text.setMessage(hint);
    text.addModifyListener(event -> updateLaunchConfigurationDialog());
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(text);
    return text;
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    StudyChoice.inFocus(ShortlistUi.page())
        .ifPresent(
            launch -> {
              launch.writeTo(configuration);
              configuration.rename(
                  getLaunchManager().generateLaunchConfigurationName(launch.name()));
            });
  }

  @Override
  public void initializeFrom(ILaunchConfiguration configuration) {
    Fields form = fields.orElseThrow();
    try {
      form.study.setText(configuration.getAttribute(StudyLaunch.STUDY, ""));
      form.folder.setText(configuration.getAttribute(StudyLaunch.OUTPUT_FOLDER, ""));
      form.workers.setSelection(configuration.getAttribute(StudyLaunch.JOBS, 1));
      form.seed.setText(configuration.getAttribute(StudyLaunch.SEED, ""));
    } catch (CoreException e) {
      setErrorMessage(e.getMessage());
    }
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy configuration) {
    Fields form = fields.orElseThrow();
    configuration.setAttribute(StudyLaunch.STUDY, form.study.getText());
    configuration.setAttribute(StudyLaunch.OUTPUT_FOLDER, form.folder.getText());
    configuration.setAttribute(StudyLaunch.JOBS, form.workers.getSelection());
    configuration.setAttribute(StudyLaunch.SEED, form.seed.getText());
    StudyLaunch.readIfSound(configuration).ifPresent(launch -> launch.mapTo(configuration));
  }

  @Override
  public boolean isValid(ILaunchConfiguration configuration) {
    try {
      Path study = StudyLaunch.read(configuration).study();
      setErrorMessage(
          Files.isRegularFile(study) ? null : UiMessages.get("screeningTab.noFile", study));
    } catch (CoreException e) {
      setErrorMessage(e.getStatus().getMessage());
    }
    return getErrorMessage() == null;
  }
}
