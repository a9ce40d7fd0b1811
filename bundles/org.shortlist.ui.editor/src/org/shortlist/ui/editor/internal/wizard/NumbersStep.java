// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.wizard;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.shortlist.draft.internal.Candidate;
import org.shortlist.draft.internal.Candidates;
import org.shortlist.draft.internal.InputFile;
import org.shortlist.draft.internal.LevelSpread;
import org.shortlist.draft.internal.format.Stretch;
import org.shortlist.text.internal.Figures;
import org.shortlist.text.internal.Noun;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.field.FormWidgets;
import org.shortlist.ui.internal.HelpContext;
import org.shortlist.ui.internal.widgets.Controls;

/** The input files with their numbers marked, beside a list of them. The user ticks the factors. */
final class NumbersStep extends WizardStep {
  private static final List<String> SPREADS = List.of("1%", "5%", "10%", "20%", "50%", "x2", "x10");
  private static final int[] SHARES = {50, 50};

  /** Such words of a reason as "a" and "the" are not searched for. */
  private static final int LONGEST_FILLER = 3;

  private static final int SASH = 8;
  private static final int SPREAD_CHARACTERS = 12;

  private Optional<Candidates> candidates = Optional.empty();
  private LevelSpread spread = LevelSpread.USUAL;

  NumbersStep() {
    super(
        HelpContext.NEW_STUDY_WIZARD,
        EditorMessages.get("numbersStep.title"),
        EditorMessages.get("numbersStep.description"));
  }

  /** Takes the numbers of other files. */
  void offer(Optional<Candidates> found) {
    candidates = found;
    spread = LevelSpread.USUAL;
  }

  Optional<Candidates> candidates() {
    return candidates;
  }

  @Override
  Optional<String> complaint() {
    boolean any =
        candidates.filter(found -> found.all().stream().anyMatch(Candidate::isTicked)).isPresent();
    return any ? Optional.empty() : Optional.of(EditorMessages.get("numbersStep.none"));
  }

  @Override
  void build(FormWidgets kit, Composite parent) {
    candidates.ifPresent(found -> new Chooser(kit, parent, found).start());
  }

  /** The page's widgets, which last until it is built again. */
  private final class Chooser {
    private final Candidates numbers;
    private final Combo files;
    private final NumberText text;
    private final Text filter;
    private final CandidateTable table;
    private final Combo spreads;
    private final Label summary;
    private final NavigableMap<Integer, Candidate> marked = new TreeMap<>();

    Chooser(FormWidgets kit, Composite parent, Candidates numbers) {
      this.numbers = numbers;
      SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
      halves.setSashWidth(SASH);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
      Composite left = kit.group(halves, 1);
      files = kit.combo(left);
      FormWidgets.wide().applyTo(files);
      Controls.setName(files, EditorMessages.get("inputStep.files"));
      text = new NumberText(left, EditorMessages.get("inputStep.files"), this::marks, this::pick);
      Composite right = kit.group(halves, 1);
      filter = kit.text(right);
      filter.setMessage(EditorMessages.get("numbersStep.filter"));
      Controls.setName(filter, EditorMessages.get("numbersStep.filter"));
      table = new CandidateTable(right, this::reveal, this::refresh);

      halves.setWeights(SHARES);

      Composite buttons = kit.group(parent, 6);
      kit.button(
          buttons, EditorMessages.get("numbersStep.tick"), () -> change(one -> one.tick(true)));
      kit.button(
          buttons, EditorMessages.get("numbersStep.untick"), () -> change(one -> one.tick(false)));
      kit.button(buttons, EditorMessages.get("numbersStep.column"), this::selectColumns);
      Label label = kit.toolkit().createLabel(buttons, EditorMessages.get("numbersStep.spread"));
      GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).grab(true, false).applyTo(label);
      spreads = new Combo(buttons, SWT.DROP_DOWN);
      GridDataFactory.swtDefaults()
          .hint(Controls.width(spreads, SPREAD_CHARACTERS), SWT.DEFAULT)
          .applyTo(spreads);
      kit.button(buttons, EditorMessages.get("numbersStep.apply"), this::applySpread);
      summary = kit.paragraph(parent, "");
    }

    void start() {
      numbers
          .files()
          .forEach(
              file -> files.add(file.path().getFileName() + " (" + file.format().label() + ")"));
      files.addListener(SWT.Selection, event -> showFile(files.getSelectionIndex()));
      filter.addListener(SWT.Modify, event -> showRows());
      SPREADS.forEach(spreads::add);
      spreads.setText(spread.toString());
      showFile(0);
      showRows();
      numbers.ticked().stream().findFirst().ifPresent(this::scrollTo);
    }

    /** Most files start with comments and settings, so the page opens at the first factor. */
    private void scrollTo(Candidate one) {
      files
          .getDisplay()
          .asyncExec(
              () -> {
                if (!files.isDisposed()) {
                  reveal(one);
                  table.reveal(one);
                }
              });
    }

    private InputFile file() {
      return numbers.files().get(files.getSelectionIndex());
    }

    private void showFile(int index) {
      files.select(index);
      marked.clear();
      numbers.all().stream()
          .filter(one -> one.file() == file())
          .forEach(one -> marked.put(one.number().start(), one));
      text.show(file().text());
    }

    private void showRows() {
      String pattern = filter.getText().strip();
      boolean wild = pattern.contains("*") || pattern.contains("?");
      Set<Candidate> named = new HashSet<>(numbers.matching(wild ? pattern : "*" + pattern + "*"));
      table.show(
          numbers.all().stream()
              .filter(one -> named.contains(one) || hasReason(one, pattern))
              .toList());
      refresh();
    }

    /** Only whole words count, or a short name would list half the file. */
    private static boolean hasReason(Candidate one, String words) {
      return one.omission()
              .filter(
                  why -> (" " + why.reason().replace(",", "") + " ").contains(" " + words + " "))
              .isPresent()
          && words.length() > LONGEST_FILLER;
    }

    private List<NumberText.Mark> marks(Stretch line) {
      return marked.subMap(line.start(), line.end()).values().stream()
          .map(one -> new NumberText.Mark(one.number().start(), one.number().end(), one.isTicked()))
          .toList();
    }

    private void pick(int offset, boolean wholeColumn) {
      numbers
          .at(file(), offset)
          .ifPresent(
              one -> {
                if (marked.put(one.number().start(), one) == null) {
                  one.spread(spread);
                  showRows();
                }
                List<Candidate> picked = wholeColumn ? numbers.column(one) : List.of(one);
                boolean ticked = !one.isTicked();
                picked.forEach(each -> each.tick(ticked));
                table.reveal(one);
                refresh();
              });
    }

    private void reveal(Candidate one) {
      if (one.file() != file()) {
        showFile(numbers.files().indexOf(one.file()));
      }
      text.reveal(one.number().start());
      summarise();
    }

    private void selectColumns() {
      List<Candidate> columns = new ArrayList<>();
      for (Candidate one : table.selection()) {
        if (columns.stream()
            .noneMatch(known -> known.number().place().column() == one.number().place().column())) {
          columns.addAll(numbers.column(one));
        }
      }
      table.select(columns);
      summarise();
    }

    private void applySpread() {
      Optional<LevelSpread> typed = LevelSpread.parse(spreads.getText());
      if (typed.isEmpty()) {
        setMessage(EditorMessages.get("numbersStep.badSpread"), WARNING);
        return;
      }
      spread = typed.get();
      change(one -> one.spread(spread));
    }

    /** Changes the selected rows, or all that are shown if none is selected. */
    private void change(Consumer<Candidate> edit) {
      List<Candidate> selected = table.selection();
      (selected.isEmpty() ? table.shown() : selected).forEach(edit);
      refresh();
    }

    private void refresh() {
      table.refresh();
      text.refresh();
      summarise();
      changed();
    }

    private void summarise() {
      int selected = table.selection().size();
      String count =
          EditorMessages.get(
              "numbersStep.count",
              Figures.number(numbers.ticked().size()),
              Figures.number(numbers.all().size()));
      String scope =
          selected == 0
              ? EditorMessages.get("numbersStep.onAll")
              : EditorMessages.get("numbersStep.onSelected", Noun.SELECTED_ROW.count(selected));
      // The table may cut a long name or reason short.
      String whole =
          table.selection().stream()
              .filter(any -> selected == 1)
              .map(one -> "\n" + one.name() + ": " + CandidateTable.fate(one))
              .findFirst()
              .orElse("");
      Controls.setText(
          summary, (count + " " + scope + " " + String.join(" ", numbers.notes())).strip() + whole);
    }
  }
}
