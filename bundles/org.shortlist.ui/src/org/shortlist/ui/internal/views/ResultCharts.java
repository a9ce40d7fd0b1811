package org.shortlist.ui.internal.views;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.CategoryItemEntity;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Snapshot;
import org.shortlist.report.internal.chart.Charts;
import org.shortlist.study.internal.text.Figures;
import org.shortlist.study.internal.text.Summary;
import org.shortlist.ui.internal.Messages;
import org.shortlist.ui.internal.Words;
import org.shortlist.ui.internal.widgets.PictureCanvas;

/** The ranked effects and the upper limit: side by side in a wide view, and stacked in a tall. */
final class ResultCharts {
  private final PictureCanvas<Drawn> effects;
  private final PictureCanvas<Drawn> limit;

  /** A chart's bars, and the state that they show. */
  private record Drawn(Shown state, ChartRenderingInfo info) {
    Optional<Finding> findingAt(int x, int y) {
      if (info.getEntityCollection().getEntity(x, y) instanceof CategoryItemEntity bar) {
        return state.snapshot().findings().stream()
            .filter(finding -> finding.factor().name().equals(bar.getColumnKey()))
            .findFirst();
      }
      return Optional.empty();
    }
  }

  ResultCharts(Composite parent, Consumer<String> selected) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    effects = new PictureCanvas<>(sash, SWT.NO_FOCUS, Messages.effectsChart);
    limit = new PictureCanvas<>(sash, SWT.NO_FOCUS, Messages.limitChart);
    limit.control().setToolTipText(Messages.limitHelp);
    sash.setWeights(56, 44);
    sash.addListener(
        SWT.Resize,
        event -> {
          Point size = sash.getSize();
          sash.setOrientation(size.x > 1.3 * size.y ? SWT.HORIZONTAL : SWT.VERTICAL);
        });
    Canvas canvas = effects.control();
    canvas.addListener(
        SWT.MouseDown, event -> at(event).ifPresent(it -> selected.accept(it.factor().name())));
    canvas.addListener(SWT.MouseHover, event -> canvas.setToolTipText(tooltip(event)));
  }

  void show(Shown state) {
    Snapshot snapshot = state.snapshot();
    int response = state.response();
    effects.setDrawing(
        (graphics, sheet) -> {
          int bars = Math.max(1, (sheet.height() - 6 * sheet.line()) / (sheet.line() + 2));
          JFreeChart chart = Charts.effects(snapshot, response, sheet.theme(), sheet.font(), bars);
          return draw(chart, Messages.effectsChart, state, graphics, sheet);
        });
    limit.setDrawing(
        (graphics, sheet) -> {
          double now = Summary.limit(snapshot, response);
          String title =
              Double.isFinite(now)
                  ? NLS.bind(Messages.limitNow, Figures.number(now))
                  : Messages.limitChart;
          JFreeChart chart = Charts.limit(snapshot, response, sheet.theme(), sheet.font());
          return draw(chart, title, state, graphics, sheet);
        });
  }

  private static Drawn draw(
      JFreeChart chart, String title, Shown state, Graphics2D graphics, PictureCanvas.Sheet sheet) {
    Charts.entitle(chart, title);
    ChartRenderingInfo info = new ChartRenderingInfo();
    chart.draw(graphics, new Rectangle2D.Double(0, 0, sheet.width(), sheet.height()), info);
    return new Drawn(state, info);
  }

  private Optional<Finding> at(Event event) {
    return effects.drawn().flatMap(drawn -> drawn.findingAt(event.x, event.y));
  }

  private String tooltip(Event event) {
    int response = effects.drawn().map(drawn -> drawn.state().response()).orElse(0);
    return at(event)
        .map(it -> it.factor().name() + "\n" + Words.effect(it.effects().get(response)))
        .map(LegacyActionTools::escapeMnemonics)
        .orElse("");
  }
}
