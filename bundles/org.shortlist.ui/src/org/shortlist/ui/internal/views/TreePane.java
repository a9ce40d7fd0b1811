// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.shortlist.report.internal.FactorListing;
import org.shortlist.report.internal.chart.TreeFrame;
import org.shortlist.report.internal.chart.TreeLayout;
import org.shortlist.report.internal.chart.TreePainter;
import org.shortlist.ui.internal.UiMessages;
import org.shortlist.ui.internal.widgets.Background;
import org.shortlist.ui.internal.widgets.PictureCanvas;

/** The picture of the search, with its selection, tooltips and keys. */
final class TreePane implements ScreeningView.Content {

  /** While a search runs, the picture follows the table by so long. */
  private static final int TURN_MILLIS = 80;

  private final PictureCanvas<Drawn> picture;
  private final TreeWindow window;
  private final Consumer<String> statusLine;
  private final Background layouter;
  private final Consumer<List<String>> selected;
  private TreeLayout.Scale scale = TreeLayout.Scale.WIDENED;
  private Optional<ShownResult> shown = Optional.empty();
  private Optional<Tree> tree = Optional.empty();
  private OptionalInt chosen = OptionalInt.empty();

  private String description = "";

  private record Tree(TreeLayout layout, FactorListing listing, int response) {
    List<String> lines(TreeLayout.Node node) {
      return GroupText.lines(layout, listing, node.group(), response);
    }
  }

  private record Drawn(Tree tree, TreePainter painter) {
    /** A click on a name is one on the factor's latest group. */
    Optional<TreeLayout.Node> nodeAt(int x, int y) {
      return painter
          .nodeAt(x, y)
          .or(
              () ->
                  painter
                      .findingAt(x, y)
                      .flatMap(it -> tree.layout.latestWith(it.factor().name())));
    }

    String describe(int x, int y) {
      return String.join(
          "\n",
          painter
              .findingAt(x, y)
              .map(finding -> GroupText.factor(tree.listing, finding, tree.response))
              .or(() -> painter.nodeAt(x, y).map(tree::lines))
              .orElse(List.of()));
    }
  }

  TreePane(Composite parent, Consumer<List<String>> selected, Consumer<String> statusLine) {
    this.selected = selected;
    this.statusLine = statusLine;
    picture = new PictureCanvas<>(parent, SWT.V_SCROLL, UiMessages.get("treePane.tree"));
    Canvas canvas = picture.control();
    window = new TreeWindow(picture, this::draw);
    layouter = Background.of(canvas);
    canvas.addListener(SWT.MouseDown, event -> at(event).ifPresentOrElse(this::choose, this::none));
    canvas.addListener(SWT.MouseDoubleClick, event -> at(event).ifPresent(window::zoomTo));
    canvas.addListener(SWT.MouseMove, this::updateTooltip);
    canvas.addListener(SWT.KeyDown, this::keyPressed);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit = (event.detail & (SWT.TRAVERSE_TAB_NEXT | SWT.TRAVERSE_TAB_PREVIOUS)) != 0);
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getDescriptionAdapter(event -> event.result = description));
  }

  TreeWindow window() {
    return window;
  }

  void widen(boolean widened) {
    scale = widened ? TreeLayout.Scale.WIDENED : TreeLayout.Scale.EVEN;
    shown.ifPresent(state -> show(state, false));
  }

  @Override
  public void setFocus() {
    picture.control().setFocus();
  }

  @Override
  public void show(ShownResult state, boolean fresh) {
    Path study = state.session().study().file();
    if (fresh && shown.filter(it -> it.session().study().file().equals(study)).isEmpty()) {
      chosen = OptionalInt.empty();
      window.zoomBy(0);
    }
    shown = Optional.of(state);
    TreeLayout.Scale wanted = scale;
    layouter.update(
        state.result().isSearching() ? TURN_MILLIS : 0,
        () -> new Tree(TreeLayout.of(state.snapshot(), wanted), state.listing(), state.response()),
        this::laidOut);
  }

  /** Marks the latest group of a factor; several factors have no one group. */
  @Override
  public void select(List<String> factors) {
    Optional<TreeLayout.Node> node =
        tree.filter(it -> factors.size() == 1).flatMap(it -> it.layout.latestWith(factors.get(0)));
    chosen = node.isPresent() ? OptionalInt.of(node.get().group().id()) : OptionalInt.empty();
    node.ifPresentOrElse(window::reveal, this::draw);
  }

  private void laidOut(Tree value) {
    tree = Optional.of(value);
    window.fit(value.layout.places());
  }

  private void draw() {
    tree.ifPresent(
        present -> {
          TreeFrame frame = window.frame();
          Optional<TreeLayout.Node> node = node();
          picture.setDrawing(
              (graphics, sheet) -> {
                TreePainter painter =
                    new TreePainter(
                        sheet.pen(graphics),
                        present.layout,
                        present.listing,
                        present.response,
                        sheet.theme(),
                        frame);
                painter.paint(node);
                return new Drawn(present, painter);
              });
          String text =
              node.map(it -> String.join(" ", present.lines(it)))
                  .orElse(UiMessages.get("treePane.hint"));
          if (!text.equals(description)) {
            description = text;
            statusLine.accept(LegacyActionTools.escapeMnemonics(text));
          }
        });
  }

  private Optional<TreeLayout.Node> node() {
    return tree.map(it -> it.layout.nodes())
        .filter(nodes -> chosen.isPresent() && chosen.getAsInt() < nodes.size())
        .map(nodes -> nodes.get(chosen.getAsInt()));
  }

  private Optional<TreeLayout.Node> at(Event event) {
    return picture.drawn().flatMap(drawn -> drawn.nodeAt(event.x, event.y));
  }

  private void choose(TreeLayout.Node node) {
    chosen = OptionalInt.of(node.group().id());
    window.reveal(node);
    node().ifPresent(it -> selected.accept(tree.orElseThrow().layout.names(it.group())));
  }

  private void none() {
    chosen = OptionalInt.empty();
    draw();
    selected.accept(List.of());
  }

  private void updateTooltip(Event event) {
    String text = picture.drawn().map(drawn -> drawn.describe(event.x, event.y)).orElse("");
    String escaped = LegacyActionTools.escapeMnemonics(text);
    if (!escaped.equals(picture.control().getToolTipText())) {
      picture.control().setToolTipText(escaped);
    }
  }

  private void keyPressed(Event event) {
    switch (event.character) {
      case '+', '=' -> window.zoomBy(2);
      case '-' -> window.zoomBy(0.5);
      case '0' -> window.zoomBy(0);
      case SWT.CR -> node().ifPresent(window::zoomTo);
      case SWT.ESC -> none();
      default -> tree.flatMap(it -> step(it.layout, event.keyCode)).ifPresent(this::choose);
    }
  }

  /** Left is the parent, right the first child, and up and down the neighbours at its depth. */
  private Optional<TreeLayout.Node> step(TreeLayout layout, int key) {
    boolean arrow = key >= SWT.ARROW_UP && key <= SWT.ARROW_RIGHT;
    if (key == SWT.HOME || (arrow && node().isEmpty())) {
      return layout.nodes().stream().findFirst();
    }
    if (!arrow) {
      return Optional.empty();
    }
    TreeLayout.Node node = node().orElseThrow();
    List<TreeLayout.Node> row = layout.row(node.row());
    Stream<TreeLayout.Node> candidates =
        switch (key) {
          case SWT.ARROW_LEFT -> node.group().parents().stream().map(layout.nodes()::get);
          case SWT.ARROW_RIGHT ->
              layout.nodes().stream()
                  .filter(it -> it.group().parents().contains(node.group().id()));
          case SWT.ARROW_UP -> Stream.of(row.get(Math.max(0, row.indexOf(node) - 1)));
          default -> row.stream().skip(row.indexOf(node) + 1L);
        };

    return candidates.findFirst();
  }
}
