// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.wizard;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.Proposer.LeftOut;
import org.shortlist.engine.connector.Proposer.Proposal;
import org.shortlist.study.internal.draft.Starter;
import org.shortlist.study.internal.read.FactorImport;
import org.shortlist.text.internal.Figures;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.ModalWork;
import org.shortlist.ui.editor.internal.StudyFiles;
import org.shortlist.ui.editor.internal.field.FormWidgets;
import org.shortlist.ui.editor.internal.field.Notice;
import org.shortlist.ui.editor.internal.grid.FactorGrid;
import org.shortlist.ui.editor.internal.sheet.CopyPaste;
import org.shortlist.ui.editor.internal.sheet.FactorSheet;
import org.shortlist.ui.editor.internal.sheet.SheetChange;
import org.shortlist.ui.editor.internal.sheet.SheetImport;
import org.shortlist.ui.internal.Clipboards;
import org.shortlist.ui.internal.HelpContext;
import org.shortlist.ui.internal.widgets.Controls;

/**
 * The factors: proposed by the connector, imported or pasted, and shown before anything is made.
 */
final class FactorsStep extends WizardStep {
  private static final int LEAST_HEIGHT = 120;

  private final NewStudyWizard wizard;
  private final BitSet changedTicks = new BitSet();
  private Optional<Brought> own = Optional.empty();

  /** Factors that the user imported or pasted, and what is doubtful or wrong in their rows. */
  private record Brought(SheetChange factors, List<Fault> faults) {
    /** Warnings come first, since only errors are sure to be noticed later: they stop the study. */
    static Brought checked(SheetChange factors) {
      FactorSheet sheet = factors.sheet();
      List<Fault> faults =
          hasLevels(sheet) ? FactorImport.checkRows(sheet.asTable(Path.of(""))) : List.of();
      return new Brought(
          factors, faults.stream().sorted(Comparator.comparing(Fault::isError)).toList());
    }
  }

  FactorsStep(NewStudyWizard wizard) {
    super(
        HelpContext.NEW_STUDY_WIZARD,
        EditorMessages.get("page.factors"),
        EditorMessages.get("factorsStep.description"));
    this.wizard = wizard;
  }

  /** The factors that the user brought, which take the place of any proposed ones. */
  Optional<FactorSheet> own() {
    return own.map(brought -> brought.factors().sheet());
  }

  /** The proposed factors that are still ticked, and those left out that the user has ticked. */
  List<Factor> ticked(Proposal proposal) {
    List<Factor> all = offered(proposal);
    return IntStream.range(0, all.size())
        .filter(row -> isTicked(proposal, row))
        .mapToObj(all::get)
        .toList();
  }

  /** Drops the user's ticks, which belong to an earlier proposal. */
  void forgetTicks() {
    changedTicks.clear();
  }

  private boolean isTicked(Proposal proposal, int row) {
    return row < proposal.factors().size() != changedTicks.get(row);
  }

  private static List<Factor> offered(Proposal proposal) {
    return Stream.concat(
            proposal.factors().stream(), proposal.leftOut().stream().map(LeftOut::factor))
        .toList();
  }

  @Override
  Optional<String> complaint() {
    return Optional.empty();
  }

  @Override
  void build(FormWidgets kit, Composite parent) {
    SheetChange shown =
        own.map(Brought::factors)
            .or(() -> wizard.proposal().map(FactorsStep::preview))
            .orElse(new SheetChange(FactorSheet.EMPTY, List.of()));
    FactorSheet sheet = shown.sheet();
    Composite buttons = kit.group(parent, 3);
    kit.button(buttons, EditorMessages.get("factorsStep.import"), this::importFile);
    kit.button(buttons, EditorMessages.get("factorsStep.paste"), this::paste);
    kit.button(buttons, EditorMessages.get("factorsStep.clear"), () -> take(Optional.empty()))
        .setEnabled(own.isPresent());
    Optional<Proposal> proposed = wizard.proposal().filter(any -> own.isEmpty());
    int ticks = proposed.isPresent() ? SWT.CHECK : SWT.NONE;
    Table table = new Table(parent, SWT.VIRTUAL | SWT.BORDER | SWT.FULL_SELECTION | ticks);
    GridDataFactory.fillDefaults().grab(true, true).hint(LEAST_HEIGHT, LEAST_HEIGHT).applyTo(table);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    for (int column = 0; column < sheet.header().size(); column++) {
      FactorGrid.fit(new TableColumn(table, SWT.LEFT), sheet, column);
    }
    IntFunction<Stream<String>> cells = sheet.linedUp();
    table.addListener(
        SWT.SetData,
        event -> {
          TableItem item = (TableItem) event.item;
          item.setText(cells.apply(event.index).toArray(String[]::new));
          proposed.ifPresent(proposal -> item.setChecked(isTicked(proposal, event.index)));
        });
    table.setItemCount(sheet.size());
    Label summary = kit.paragraph(parent, summary(shown, proposed));
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK) {
            changedTicks.flip(table.indexOf((TableItem) event.item));
            Controls.setText(summary, summary(shown, proposed));
          }
        });
    new Notice(kit, parent).show(own.map(Brought::faults).orElse(List.of()));
  }

  private String summary(SheetChange shown, Optional<Proposal> proposed) {
    int count = proposed.map(proposal -> ticked(proposal).size()).orElse(shown.sheet().size());
    return shown.sheet().size() == 0
        ? EditorMessages.get("factorsStep.empty")
        : EditorMessages.get("table.count", Figures.number(count)) + " " + note(shown);
  }

  private static String note(SheetChange factors) {
    return hasLevels(factors.sheet()) ? factors.note() : EditorMessages.get("factorsStep.noLevels");
  }

  private static boolean hasLevels(FactorSheet sheet) {
    return Stream.of("low", "high")
        .map(sheet::column)
        .anyMatch(
            column -> sheet.allRows().stream().anyMatch(row -> !sheet.cell(row, column).isEmpty()));
  }

  /** The proposed factors, then those left out, without the columns that are empty. */
  private static SheetChange preview(Proposal proposal) {
    Map<String, String> reasons = new HashMap<>();
    proposal.leftOut().forEach(input -> reasons.put(input.factor().name(), input.reason()));
    Map<String, Function<Factor, String>> columns = new LinkedHashMap<>();
    columns.put("name", Factor::name);
    columns.put("low", factor -> factor.low().text());
    columns.put("high", factor -> factor.high().text());
    columns.put("sign", Starter::signCell);
    columns.put("base", factor -> factor.base().map(Level::text).orElse(""));
    columns.put("unit", factor -> factor.attribute("unit"));
    columns.put("cell", factor -> factor.attribute("cell"));
    columns.put(
        EditorMessages.get("factorsStep.reason"),
        factor -> reasons.getOrDefault(factor.name(), ""));
    List<Factor> all = offered(proposal);
    columns.values().removeIf(cell -> all.stream().map(cell).allMatch(String::isEmpty));
    List<List<String>> rows =
        all.stream()
            .map(factor -> columns.values().stream().map(cell -> cell.apply(factor)).toList())
            .toList();
    return new SheetChange(
        new FactorSheet(List.copyOf(columns.keySet()), rows),
        List.of(),
        String.join(" ", proposal.notes()));
  }

  private void importFile() {
    StudyFiles.choose(getShell(), wizard.folder(), SheetImport.FILES)
        .flatMap(
            file ->
                ModalWork.read(
                    getContainer(),
                    EditorMessages.get("edit.import"),
                    () -> Brought.checked(SheetImport.read(file))))
        .ifPresent(read -> take(Optional.of(read)));
  }

  private void paste() {
    String text = Clipboards.read();
    if (text.isBlank()) {
      setMessage(EditorMessages.get("factorsStep.noText"), WARNING);
      return;
    }
    ModalWork.read(
            getContainer(),
            EditorMessages.get("edit.paste"),
            () -> Brought.checked(new SheetChange(CopyPaste.factors(text), List.of())))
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
