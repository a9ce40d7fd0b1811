package org.shortlist.ui.editor.internal.wizard;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.Proposer.Proposal;
import org.shortlist.study.internal.read.FactorImport;
import org.shortlist.study.internal.text.Figures;
import org.shortlist.ui.editor.internal.Messages;
import org.shortlist.ui.editor.internal.ModalWork;
import org.shortlist.ui.editor.internal.StudyFiles;
import org.shortlist.ui.editor.internal.field.Kit;
import org.shortlist.ui.editor.internal.field.Notice;
import org.shortlist.ui.editor.internal.grid.Grid;
import org.shortlist.ui.editor.internal.sheet.Change;
import org.shortlist.ui.editor.internal.sheet.CopyPaste;
import org.shortlist.ui.editor.internal.sheet.Import;
import org.shortlist.ui.editor.internal.sheet.Sheet;
import org.shortlist.ui.internal.Clipboards;
import org.shortlist.ui.internal.HelpContext;

/**
 * The factors: proposed by the connector, imported or pasted, and shown before anything is made.
 */
final class FactorsStep extends Step {
  private static final int LEAST_HEIGHT = 120;

  private final NewStudyWizard wizard;
  private Optional<Brought> own = Optional.empty();

  /** Factors that the user imported or pasted, and what is doubtful or wrong in their rows. */
  private record Brought(Change factors, List<Fault> faults) {
    /** Warnings come first, since only errors are sure to be noticed later: they stop the study. */
    static Brought checked(Change factors) {
      Sheet sheet = factors.sheet();
      List<Fault> faults =
          hasLevels(sheet) ? FactorImport.checkRows(sheet.asTable(Path.of(""))) : List.of();
      return new Brought(
          factors, faults.stream().sorted(Comparator.comparing(Fault::isError)).toList());
    }
  }

  FactorsStep(NewStudyWizard wizard) {
    super(
        HelpContext.NEW_STUDY_WIZARD,
        Messages.get("page.factors"),
        Messages.get("factorsStep.description"));
    this.wizard = wizard;
  }

  /** The factors that the user brought, which take the place of any proposed ones. */
  Optional<Sheet> own() {
    return own.map(brought -> brought.factors().sheet());
  }

  @Override
  Optional<String> complaint() {
    return Optional.empty();
  }

  @Override
  void build(Kit kit, Composite parent) {
    Change shown =
        own.map(Brought::factors)
            .or(() -> wizard.proposal().map(FactorsStep::preview))
            .orElse(new Change(Sheet.EMPTY, List.of()));
    Sheet sheet = shown.sheet();
    Composite buttons = kit.group(parent, 3);
    kit.button(buttons, Messages.get("factorsStep.import"), this::importFile);
    kit.button(buttons, Messages.get("factorsStep.paste"), this::paste);
    kit.button(buttons, Messages.get("factorsStep.clear"), () -> take(Optional.empty()))
        .setEnabled(own.isPresent());
    Table table = new Table(parent, SWT.VIRTUAL | SWT.BORDER | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).hint(LEAST_HEIGHT, LEAST_HEIGHT).applyTo(table);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    for (int column = 0; column < sheet.header().size(); column++) {
      Grid.fit(new TableColumn(table, SWT.LEFT), sheet, column);
    }
    table.addListener(
        SWT.SetData,
        event ->
            ((TableItem) event.item).setText(sheet.rows().get(event.index).toArray(String[]::new)));
    table.setItemCount(sheet.size());
    kit.paragraph(
        parent,
        sheet.size() == 0
            ? Messages.get("factorsStep.empty")
            : Messages.get("table.count", Figures.number(sheet.size())) + " " + note(shown));
    new Notice(kit, parent).show(own.map(Brought::faults).orElse(List.of()));
  }

  private static String note(Change factors) {
    return hasLevels(factors.sheet()) ? factors.note() : Messages.get("factorsStep.noLevels");
  }

  private static boolean hasLevels(Sheet sheet) {
    return Stream.of("low", "high")
        .map(sheet::column)
        .anyMatch(
            column -> sheet.allRows().stream().anyMatch(row -> !sheet.cell(row, column).isEmpty()));
  }

  private static Change preview(Proposal proposal) {
    List<String> header = List.of("name", "low", "high", "sign", "base", "cell");
    Sheet sheet = new Sheet(header, proposal.factors().stream().map(FactorsStep::cells).toList());
    return new Change(sheet, List.of(), String.join(" ", proposal.notes()));
  }

  private static List<String> cells(Factor factor) {
    return List.of(
        factor.name(),
        factor.low().text(),
        factor.high().text(),
        factor.sign().symbol(),
        factor.base().map(Level::text).orElse(""),
        factor.attribute("cell"));
  }

  private void importFile() {
    StudyFiles.choose(getShell(), wizard.folder(), Import.FILES)
        .flatMap(
            file ->
                ModalWork.read(
                    getContainer(),
                    Messages.get("edit.import"),
                    () -> Brought.checked(Import.read(file))))
        .ifPresent(read -> take(Optional.of(read)));
  }

  private void paste() {
    String text = Clipboards.read();
    if (text.isBlank()) {
      setMessage(Messages.get("factorsStep.noText"), WARNING);
      return;
    }
    ModalWork.read(
            getContainer(),
            Messages.get("edit.paste"),
            () -> Brought.checked(new Change(CopyPaste.factors(text), List.of())))
        .ifPresent(pasted -> take(Optional.of(pasted)));
  }

  private void take(Optional<Brought> factors) {
    own = factors;
    // The button that asked for this is about to be disposed.
    getShell()
        .getDisplay()
        .asyncExec(
            () -> {
              if (!getControl().isDisposed()) {
                rebuild();
              }
            });
  }
}
