// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.wizard;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.shortlist.core.internal.ShortlistCore;
import org.shortlist.draft.internal.InputFile;
import org.shortlist.draft.internal.pest.PestProposer;
import org.shortlist.draft.internal.trial.ModelSetup;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.Proposer;
import org.shortlist.study.Connectors;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.StudyFiles;
import org.shortlist.ui.editor.internal.field.FormWidgets;
import org.shortlist.ui.internal.HelpContext;
import org.shortlist.ui.internal.widgets.Controls;

/** The first page: the study's name, where it goes, and the kind of model. */
final class PlaceStep extends WizardStep {
  private static final List<String> FIRST = List.of("spreadsheet", "command", "batch");

  private static final int ABOUT_INDENT = 6;
  private static final int MOST_KINDS_SHOWN = 9;

  private final List<Kind> kinds = new ArrayList<>();
  private final Runnable kindChanged;
  private String name = "model";
  private String project;
  private String folder = "";
  private int kind;

  /**
   * A connector, or the command connector with a study that is drafted from a model's own files.
   */
  private record Kind(
      String label,
      String description,
      Connector connector,
      Optional<Proposer> proposer,
      boolean fromInputFiles) {}

  PlaceStep(Runnable kindChanged) {
    super(
        HelpContext.NEW_STUDY_WIZARD,
        EditorMessages.get("place.title"),
        EditorMessages.get("place.description"));
    this.kindChanged = kindChanged;
    Connectors installed = ShortlistCore.service().connectors();
    List<Connector> connectors =
        installed.ids().stream()
            .sorted(
                Comparator.comparingInt(
                    id -> FIRST.contains(id) ? FIRST.indexOf(id) : FIRST.size()))
            .flatMap(id -> installed.find(id).stream())
            .toList();
    for (Connector one : connectors) {
      if (one.id().equals(ModelSetup.CONNECTOR)) {
        kinds.add(
            new Kind(
                EditorMessages.get("place.inputFile"),
                EditorMessages.get("place.inputFileHelp"),
                one,
                Optional.empty(),
                true));
        kinds.add(
            new Kind(
                EditorMessages.get("place.pest"),
                EditorMessages.get("place.pestHelp"),
                one,
                Optional.of(new PestProposer(Optional.empty(), Optional.empty())),
                false));
      }
      kinds.add(new Kind(one.label(), one.description(), one, one.proposer(), false));
    }
    String[] open = Projects.open();
    project = open.length > 0 ? open[0] : EditorMessages.get("place.firstProject");
  }

  /** Starts in the folder that the user had selected. */
  void suggest(IContainer selected) {
    project = selected.getProject().getName();
    folder = selected.getProjectRelativePath().toString();
  }

  /** Starts with a study of a model's file: of the kind that claims it, and named after it. */
  void suggest(Path model) {
    kind =
        IntStream.concat(
                IntStream.range(0, kinds.size())
                    .filter(
                        i -> kinds.get(i).proposer().filter(one -> one.claims(model)).isPresent()),
                IntStream.range(0, kinds.size()).filter(i -> kinds.get(i).fromInputFiles()))
            .findFirst()
            .orElse(0);
    name = InputFile.stem(model);
    for (int i = 2; Files.exists(file()); i++) {
      name = InputFile.stem(model) + "-" + i;
    }
  }

  Connector connector() {
    return kinds.get(kind).connector();
  }

  /** What drafts a study of the chosen kind, if anything does. */
  Optional<Proposer> proposer() {
    return kinds.get(kind).proposer();
  }

  boolean draftsFromInputFiles() {
    return !kinds.isEmpty() && kinds.get(kind).fromInputFiles();
  }

  String project() {
    return project;
  }

  /** The folder of the study file. */
  Path folder() {
    Path home = Projects.folder(project);
    return StudyFiles.resolve(home, folder).orElse(home);
  }

  /** The folder of the project: a new one is made where the user wants the study. */
  Path projectFolder() {
    Path home = Projects.folder(project);
    return Projects.named(project).exists() || folder().startsWith(home) ? home : folder();
  }

  Path file() {
    return StudyFiles.study(folder(), name);
  }

  @Override
  void build(FormWidgets kit, Composite parent) {
    Composite rows = kit.rows(parent);
    Text nameText = kit.text(kit.row(rows, EditorMessages.get("place.name")));
    nameText.setText(name);
    nameText.selectAll();
    nameText.addListener(SWT.Modify, event -> entered(() -> name = nameText.getText().strip()));

    Composite projectCell = kit.row(rows, EditorMessages.get("place.project"));
    Combo projects = new Combo(projectCell, SWT.DROP_DOWN);
    FormWidgets.wide().applyTo(projects);
    projects.setItems(Projects.open());
    projects.setText(project);
    projects.addListener(SWT.Modify, event -> entered(() -> project = projects.getText().strip()));
    kit.help(projectCell, EditorMessages.get("place.projectHelp"));

    Composite folderCell = kit.row(rows, EditorMessages.get("place.folder"));
    Composite line = kit.group(folderCell, 2);
    Text folderText = kit.text(line);
    folderText.setText(folder);
    folderText.addListener(SWT.Modify, event -> entered(() -> folder = folderText.getText()));
    kit.button(line, EditorMessages.get("field.browse"), () -> browse(folderText));
    kit.help(folderCell, EditorMessages.get("place.folderHelp"));

    // The description stands beside the list, since a small screen has no room under it.
    Composite kindCell = kit.group(kit.row(rows, EditorMessages.get("place.kind")), 2);
    org.eclipse.swt.widgets.List list =
        new org.eclipse.swt.widgets.List(kindCell, SWT.BORDER | SWT.SINGLE | SWT.V_SCROLL);
    kinds.forEach(one -> list.add(one.label()));
    FormWidgets.wide()
        .hint(100, list.getItemHeight() * Math.min(MOST_KINDS_SHOWN, Math.max(3, kinds.size())))
        .applyTo(list);
    list.select(kind);
    Label about = kit.paragraph(kindCell, kinds.isEmpty() ? "" : kinds.get(kind).description());
    FormWidgets.wide().indent(ABOUT_INDENT, 0).applyTo(about);
    list.addListener(
        SWT.Selection,
        event -> {
          if (list.getSelectionIndex() >= 0 && list.getSelectionIndex() != kind) {
            kind = list.getSelectionIndex();
            Controls.setText(about, kinds.get(kind).description());
            reflow();
            entered(kindChanged);
          }
        });
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      changed();
    }
  }

  @Override
  Optional<String> complaint() {
    if (kinds.isEmpty()) {
      return Optional.of(EditorMessages.get("place.noConnector"));
    }
    if (name.isEmpty() || project.isEmpty()) {
      return Optional.of(EditorMessages.get("place.unnamed"));
    }
    return Projects.objection(name, IResource.FILE)
        .or(() -> Projects.objection(project, IResource.PROJECT))
        .or(this::folderComplaint);
  }

  private Optional<String> folderComplaint() {
    if (!folder.isBlank() && StudyFiles.resolve(Projects.folder(project), folder).isEmpty()) {
      return Optional.of(EditorMessages.get("place.badFolder"));
    }
    if (Files.exists(file())) {
      return Optional.of(EditorMessages.get("place.taken", file().getFileName()));
    }
    if (!Projects.named(project).exists()) {
      return Projects.objection(project, projectFolder());
    }
    return folder().startsWith(projectFolder())
        ? Optional.empty()
        : Optional.of(EditorMessages.get("place.outside", project));
  }

  private void entered(Runnable store) {
    store.run();
    changed();
  }

  private void browse(Text target) {
    DirectoryDialog dialog = new DirectoryDialog(getShell());
    dialog.setText(EditorMessages.get("place.chooseFolder"));
    String chosen = dialog.open();
    if (chosen != null) {
      target.setText(chosen);
    }
  }
}
