package org.shortlist.ui.internal.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Level;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Verdict;
import org.shortlist.study.internal.text.Figures;
import org.shortlist.ui.internal.Editors;
import org.shortlist.ui.internal.Icons;
import org.shortlist.ui.internal.Messages;
import org.shortlist.ui.internal.Words;
import org.shortlist.ui.internal.widgets.Actions;
import org.shortlist.ui.internal.widgets.Column;
import org.shortlist.ui.internal.widgets.Controls;
import org.shortlist.ui.internal.widgets.RowTable;

/** Every factor with its verdict, effect and interval; the important first, the largest on top. */
final class FindingsTable {
  private static final List<Verdict> RANK =
      List.of(Verdict.IMPORTANT, Verdict.UNDECIDED, Verdict.UNIMPORTANT);

  private final RowTable<Row> table;
  private final Text filter;
  private final Link narrowing;
  private Optional<Shown> shown = Optional.empty();
  private Set<String> group = Set.of();

  /** A finding, seen for one response. */
  record Row(Finding finding, int response) {
    Factor factor() {
      return finding.factor();
    }

    Verdict verdict() {
      return finding.verdicts().get(response);
    }

    Effect effect() {
      return finding.effects().get(response);
    }

    /** The size of the effect; below that of any estimate if there is none. */
    double size() {
      return effect().isEstimated() && !factor().isDummy() ? Math.abs(effect().estimate()) : -1;
    }

    String verdictText() {
      if (factor().isDummy()) {
        return Messages.fixed;
      }
      String own = Words.verdict(verdict());
      boolean elsewhere = finding.verdict() == Verdict.IMPORTANT && verdict() != Verdict.IMPORTANT;
      return elsewhere ? NLS.bind(Messages.importantElsewhere, own) : own;
    }

    Icons icon() {
      return switch (verdict()) {
        case IMPORTANT -> Icons.IMPORTANT;
        case UNIMPORTANT -> Icons.UNIMPORTANT;
        case UNDECIDED -> Icons.UNDECIDED;
      };
    }
  }

  FindingsTable(Composite parent, Composite controls, Consumer<List<String>> selected) {
    filter = new Text(controls, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage(Messages.filter);
    filter.setToolTipText(Messages.filterHelp);
    RowDataFactory.swtDefaults().hint(Controls.width(filter, 20), SWT.DEFAULT).applyTo(filter);
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(area);
    narrowing = new Link(area, SWT.NONE);
    GridDataFactory.fillDefaults().indent(6, 2).exclude(true).applyTo(narrowing);
    table = new RowTable<>(area, SWT.MULTI, Messages.factors, row -> row.factor().name());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(table.control());
    table.setIcon(Row::icon);
    table.onSelection(
        rows -> selected.accept(rows.stream().map(row -> row.factor().name()).toList()));
    table.control().addListener(SWT.DefaultSelection, event -> openInEditor());
    table.menu().add(new Separator());
    table.menu().add(Actions.of(Messages.openInEditor, this::openInEditor));
    filter.addModifyListener(event -> update());
    narrowing.addListener(SWT.Selection, event -> narrow(Set.of()));
  }

  RowTable<Row> rows() {
    return table;
  }

  void show(Shown state, boolean fresh) {
    shown = Optional.of(state);
    if (fresh) {
      table.setColumns(columns(state.snapshot().problem()));
      narrow(Set.of());
    }
    update();
  }

  /** One factor is selected. A group's factors lie all over the table, so only they are shown. */
  void select(List<String> factors) {
    narrow(factors.size() > 1 ? Set.copyOf(factors) : Set.of());
    table.select(factors.size() == 1 ? factors : List.of());
  }

  private void narrow(Set<String> factors) {
    if (!factors.equals(group)) {
      group = factors;
      narrowing.setText(NLS.bind(Messages.narrowed, Figures.number(factors.size())));
      Controls.setShown(narrowing, !factors.isEmpty());
      narrowing.requestLayout();
      update();
    }
  }

  private void update() {
    String words = filter.getText().strip().toLowerCase(Locale.ROOT);
    Set<String> only = group;
    shown.ifPresent(
        state ->
            table.setRows(
                () ->
                    state.snapshot().findings().stream()
                        .filter(it -> only.isEmpty() || only.contains(it.factor().name()))
                        .filter(it -> words.isEmpty() || matches(it.factor(), words))
                        .map(finding -> new Row(finding, state.response()))
                        .sorted(byVerdict().thenComparingDouble(row -> -row.size()))
                        .toList()));
  }

  private static boolean matches(Factor factor, String words) {
    return Stream.of(factor.name(), factor.group(), factor.attribute("description"))
        .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains(words));
  }

  private static Comparator<Row> byVerdict() {
    return Comparator.comparingInt(
        row -> row.factor().isDummy() ? RANK.size() : RANK.indexOf(row.verdict()));
  }

  /** Columns that would be empty throughout are left out. */
  private static List<Column<Row>> columns(Problem problem) {
    List<Column<Row>> columns = new ArrayList<>();
    int names = longest(problem, Factor::name);
    columns.add(Column.words(Messages.factor, names + 2, row -> row.factor().name()));
    columns.add(
        new Column<>(
            Messages.verdict,
            problem.responses().size() > 1 ? 16 : 10,
            SWT.LEFT,
            Row::verdictText,
            Optional.of(byVerdict())));
    columns.add(
        Column.figures(
            Messages.effect, 8, row -> Figures.signed(row.effect().estimate()), Row::size));
    columns.add(
        Column.figures(
            Messages.interval,
            15,
            row -> Figures.interval(row.effect()),
            row -> row.effect().upper() - row.effect().lower()));
    columns.add(level(problem, Messages.low, Factor::low));
    columns.add(level(problem, Messages.high, Factor::high));
    text(problem, Messages.unit, factor -> factor.attribute("unit")).ifPresent(columns::add);
    text(problem, Messages.group, Factor::group).ifPresent(columns::add);
    text(problem, Messages.description, it -> it.attribute("description")).ifPresent(columns::add);
    return columns;
  }

  private static Column<Row> level(Problem problem, String title, Function<Factor, Level> level) {
    return Column.figures(
        title,
        Math.min(12, longest(problem, factor -> level.apply(factor).text())),
        row -> level.apply(row.factor()).text(),
        row -> level.apply(row.factor()).number());
  }

  private static Optional<Column<Row>> text(
      Problem problem, String title, Function<Factor, String> text) {
    int characters = longest(problem, text);
    return characters == 0
        ? Optional.empty()
        : Optional.of(Column.words(title, characters, row -> text.apply(row.factor())));
  }

  /** The width that a column of factors needs, within reason. */
  static int longest(Problem problem, Function<Factor, String> text) {
    return Math.min(
        26, problem.factors().stream().map(text).mapToInt(String::length).max().orElse(0));
  }

  private void openInEditor() {
    List<Row> rows = table.selection();
    if (shown.isPresent() && !rows.isEmpty()) {
      Editors.openFactor(shown.get().session().study().file(), rows.get(0).factor().name());
    }
  }
}
