package org.shortlist.ui.internal.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.shortlist.report.internal.chart.TreeFrame;
import org.shortlist.report.internal.chart.TreeLayout;
import org.shortlist.report.internal.chart.TreePainter;
import org.shortlist.ui.internal.Messages;
import org.shortlist.ui.internal.widgets.Background;
import org.shortlist.ui.internal.widgets.Controls;
import org.shortlist.ui.internal.widgets.PictureCanvas;

/** The tree with its selection, tooltips and keys, above a line that describes the selection. */
final class TreePane implements ScreeningView.Content {

  private final PictureCanvas<Drawn> picture;
  private final TreeWindow window;
  private final Label description;
  private final Background layouter;
  private final Consumer<List<String>> selected;
  private TreeLayout.Scale scale = TreeLayout.Scale.WIDENED;
  private Optional<Shown> shown = Optional.empty();
  private Optional<Tree> tree = Optional.empty();
  private OptionalInt chosen = OptionalInt.empty();

  private record Tree(TreeLayout layout, int response) {}

  private record Drawn(Tree tree, TreeFrame frame) {
    Optional<TreeLayout.Node> nodeAt(int x, int y) {
      double reach = frame.position(frame.line() / 2.0) - frame.position(0);
      return tree.layout.nodeAt(frame.rowAt(y), frame.position(x), reach);
    }

    /** Describes the group at a point, or below the rows the factor. */
    String describe(int x, int y) {
      if (y > frame.axis() && tree.layout.places() > 0) {
        return GroupText.factor(tree.layout, tree.layout.placeAt(frame.position(x)), tree.response);
      }
      return nodeAt(x, y)
          .map(node -> String.join("\n", GroupText.lines(tree.layout, node.group(), tree.response)))
          .orElse("");
    }
  }

  TreePane(Composite parent, Consumer<List<String>> selected) {
    this.selected = selected;
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
    picture = new PictureCanvas<>(area, SWT.H_SCROLL | SWT.V_SCROLL, Messages.tree);
    Canvas canvas = picture.control();
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    description = new Label(area, SWT.WRAP);
    description.setText(Messages.treeHint);
    GridDataFactory.fillDefaults()
        .hint(0, new PixelConverter(description).convertHeightInCharsToPixels(2))
        .indent(6, 2)
        .applyTo(description);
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
            AccessibleListener.getDescriptionAdapter(
                event -> event.result = description.getText()));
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
  public void show(Shown state, boolean fresh) {
    Path study = state.session().study().file();
    if (fresh && shown.filter(it -> it.session().study().file().equals(study)).isEmpty()) {
      chosen = OptionalInt.empty();
      window.zoomBy(0);
    }
    shown = Optional.of(state);
    TreeLayout.Scale wanted = scale;
    layouter.update(
        () -> new Tree(TreeLayout.of(state.snapshot(), wanted), state.response()), this::laidOut);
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
    window.fit(value.layout.rows(), value.layout.places());
  }

  private void draw() {
    tree.ifPresent(
        present -> {
          TreeFrame frame = window.frame();
          Optional<TreeLayout.Node> node = node();
          picture.setDrawing(
              (graphics, sheet) -> {
                new TreePainter(present.layout, present.response, sheet.theme(), frame)
                    .paint(graphics, node);
                return new Drawn(present, frame);
              });
          String text =
              node.map(it -> GroupText.lines(present.layout, it.group(), present.response))
                  .map(lines -> String.join(" ", lines))
                  .orElse(present.layout.rows() == 0 ? Messages.treeEmpty : Messages.treeHint);
          Controls.setText(description, text);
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

  /** Up is the parent, down the first child, and left and right the neighbours in the row. */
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
          case SWT.ARROW_UP -> node.group().parents().stream().map(layout.nodes()::get);
          case SWT.ARROW_DOWN ->
              layout.nodes().stream()
                  .filter(it -> it.group().parents().contains(node.group().id()));
          case SWT.ARROW_LEFT -> Stream.of(row.get(Math.max(0, row.indexOf(node) - 1)));
          default -> row.stream().skip(row.indexOf(node) + 1L);
        };

    return candidates.findFirst();
  }
}
