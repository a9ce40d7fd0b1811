// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Level;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Response;
import org.shortlist.engine.Verdict;
import org.shortlist.report.internal.FactorListing;
import org.shortlist.text.internal.DecimalPoints;
import org.shortlist.text.internal.EffectFigures;
import org.shortlist.text.internal.Figures;
import org.shortlist.ui.internal.Editors;
import org.shortlist.ui.internal.Icons;
import org.shortlist.ui.internal.UiMessages;
import org.shortlist.ui.internal.widgets.Actions;
import org.shortlist.ui.internal.widgets.Background;
import org.shortlist.ui.internal.widgets.Column;
import org.shortlist.ui.internal.widgets.Controls;
import org.shortlist.ui.internal.widgets.RowTable;

/** Every factor with its verdict, effect and interval; the important first, the largest on top. */
final class FindingsTable {
  /** The least width of a column of figures, in characters. It grows with what it must show. */
  private static final int FIGURE = 3;

  private static final int LONGEST_TEXT = 30;
  private static final int FILTER_CHARACTERS = 20;

  private final Composite area;
  private final RowTable<Row> table;
  private final Text filter;
  private final Link narrowing;
  private final Background measurer;
  private Optional<ShownResult> shown = Optional.empty();
  private Set<String> group = Set.of();
  private boolean hasRemarks;
  private boolean awaitsColumns;

  /** A finding, with what it takes to show it. */
  record Row(Finding finding, FactorListing listing, List<EffectGauge> gauges) {
    Factor factor() {
      return finding.factor();
    }

    Effect effect(int response) {
      return listing.effect(finding, response);
    }

    /** The size of an effect; below that of any estimate if there is none. */
    double size(int response) {
      return effect(response).isEstimated() ? Math.abs(effect(response).estimate()) : -1;
    }

    Icons icon() {
      return switch (listing.fate(finding)) {
        case IMPORTANT -> Icons.IMPORTANT;
        case FOUND -> Icons.FOUND;
        case BORDERLINE, UNDECIDED -> Icons.UNDECIDED;
        case UNIMPORTANT, FIXED -> Icons.UNIMPORTANT;
      };
    }
  }

  FindingsTable(Composite parent, Composite controls, Consumer<List<String>> selected) {
    filter = new Text(controls, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage(UiMessages.get("findingsTable.filter"));
    filter.setToolTipText(UiMessages.get("findingsTable.filterHelp"));
    RowDataFactory.swtDefaults()
        .hint(Controls.width(filter, FILTER_CHARACTERS), SWT.DEFAULT)
        .applyTo(filter);
    area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(area);
    narrowing = new Link(area, SWT.NONE);
    GridDataFactory.fillDefaults().indent(6, 2).exclude(true).applyTo(narrowing);
    table =
        new RowTable<>(
            area, SWT.MULTI, UiMessages.get("findingsTable.factors"), row -> row.factor().name());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(table.control());
    measurer = Background.of(area);
    table.setIcon(Row::icon);
    table.onSelection(
        rows -> selected.accept(rows.stream().map(row -> row.factor().name()).toList()));
    table.control().addListener(SWT.DefaultSelection, event -> openInEditor());
    table.menu().add(new Separator());
    table.menu().add(Actions.of(UiMessages.get("findingsTable.openInEditor"), this::openInEditor));
    filter.addModifyListener(
        event -> {
          table.control().setTopIndex(0);
          update();
        });
    narrowing.addListener(SWT.Selection, event -> narrow(Set.of()));
  }

  Control control() {
    return area;
  }

  RowTable<Row> rows() {
    return table;
  }

  void show(ShownResult state, boolean fresh) {
    if (fresh
        || shown
            .filter(before -> before.result().isSearching() && !state.result().isSearching())
            .isPresent()) {
      table.tighten();
    }
    boolean otherResponse = shown.filter(before -> before.response() == state.response()).isEmpty();
    shown = Optional.of(state);
    boolean remarks =
        state.listing().count(FactorListing.Fate.FOUND) > 0
            || !state.snapshot().interacting().isEmpty();
    if (fresh || otherResponse || remarks != hasRemarks) {
      hasRemarks = remarks;
      awaitsColumns = true;
      measurer.replace(
          0,
          () -> columns(state.snapshot().problem(), state.response(), remarks),
          columns -> {
            awaitsColumns = false;
            table.setColumns(columns);
            update();
          });
    }
    if (fresh) {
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
      narrowing.setText(UiMessages.get("findingsTable.narrowed", Figures.number(factors.size())));
      Controls.setShown(narrowing, !factors.isEmpty());
      narrowing.requestLayout();
      update();
    }
  }

  private void update() {
    String words = filter.getText().strip().toLowerCase(Locale.ROOT);
    Set<String> only = group;
    shown
        .filter(state -> !awaitsColumns)
        .ifPresent(
            state ->
                table.setRows(
                    () -> {
                      List<EffectGauge> gauges =
                          IntStream.range(0, state.responses().size())
                              .mapToObj(r -> new EffectGauge(state.listing(), r))
                              .toList();
                      return state.listing().ranked(state.response()).stream()
                          .filter(it -> only.isEmpty() || only.contains(it.factor().name()))
                          .filter(it -> words.isEmpty() || matches(it.factor(), words))
                          .map(finding -> new Row(finding, state.listing(), gauges))
                          .toList();
                    }));
  }

  private static boolean matches(Factor factor, String words) {
    return Stream.of(factor.name(), factor.group(), factor.attribute("description"))
        .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains(words));
  }

  /** Columns that would be empty throughout are left out. It looks at every factor. */
  private static List<Column<Row>> columns(Problem problem, int chosen, boolean remarks) {
    List<Column<Row>> columns = new ArrayList<>();
    int names = longest(problem, Factor::name);
    columns.add(
        Column.words(UiMessages.get("shared.factor"), names + 1, row -> row.factor().name()));
    List<Response> responses = problem.responses();
    for (int r = 0; r < responses.size(); r++) {
      addEffect(columns, r, responses.size() == 1 ? "" : responses.get(r).name());
      columns.add(gauge(r).leading(r == chosen));
    }
    columns.add(
        Column.<Row>words(
                UiMessages.get("findingsTable.verdict"),
                FIGURE,
                row -> row.listing.verdict(row.finding))
            .sortedBy(Comparator.comparing(row -> row.listing.fate(row.finding)))
            .growing());
    if (remarks) {
      columns.add(
          Column.<Row>words(
                  UiMessages.get("findingsTable.remark"),
                  FIGURE,
                  row -> row.listing.remark(row.finding))
              .growing());
    }
    columns.add(level(problem, UiMessages.get("findingsTable.low"), Factor::low));
    columns.add(level(problem, UiMessages.get("findingsTable.high"), Factor::high).paired());
    text(problem, UiMessages.get("findingsTable.unit"), factor -> factor.attribute("unit"))
        .ifPresent(columns::add);
    text(problem, UiMessages.get("findingsTable.group"), Factor::group).ifPresent(columns::add);
    text(problem, UiMessages.get("findingsTable.description"), it -> it.attribute("description"))
        .ifPresent(columns::add);
    return columns;
  }

  /** An interval's ends have a column each, so that their decimals line up. */
  private static void addEffect(List<Column<Row>> columns, int response, String name) {
    Column<Row> effect =
        Column.figures(
            name.isEmpty() ? UiMessages.get("findingsTable.effect") : name,
            FIGURE,
            row -> row.listing.figures(response).signed(row.effect(response).estimate()),
            row -> row.size(response));
    columns.add(
        effect
            .explained(
                name.isEmpty()
                    ? UiMessages.get("findingsTable.effectHelp")
                    : UiMessages.get("findingsTable.effectOnHelp", name))
            .boldIf(row -> row.finding.verdicts().get(response) == Verdict.IMPORTANT));
    columns.add(end(UiMessages.get("findingsTable.intervalFrom"), response, Effect::lower));
    columns.add(end(UiMessages.get("shared.intervalTo"), response, Effect::upper));
  }

  private static Column<Row> end(String title, int response, ToDoubleFunction<Effect> end) {
    ToDoubleFunction<Row> value = row -> end.applyAsDouble(row.effect(response));
    return Column.<Row>figures(
            title,
            FIGURE,
            row ->
                EffectFigures.isExact(row.effect(response))
                    ? ""
                    : row.listing.figures(response).plain(value.applyAsDouble(row)),
            value)
        .explained(UiMessages.get("findingsTable.intervalHelp"));
  }

  private static Column<Row> gauge(int response) {
    return Column.picture(
        UiMessages.get("findingsTable.gaugeHelp"),
        (row, gc, cell, back) -> row.gauges.get(response).paint(row.finding, gc, cell, back));
  }

  private static Column<Row> level(Problem problem, String title, Function<Factor, Level> level) {
    return Column.<Row>figures(
            title,
            FIGURE,
            row -> level.apply(row.factor()).text(),
            row -> level.apply(row.factor()).number())
        .linedUp(DecimalPoints.of(problem.factors().stream().map(level).map(Level::text)));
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
        LONGEST_TEXT,
        problem.factors().stream().map(text).mapToInt(String::length).max().orElse(0));
  }

  private void openInEditor() {
    List<Row> rows = table.selection();
    if (shown.isPresent() && !rows.isEmpty()) {
      Editors.openFactor(shown.get().session().study().file(), rows.get(0).factor().name());
    }
  }
}
