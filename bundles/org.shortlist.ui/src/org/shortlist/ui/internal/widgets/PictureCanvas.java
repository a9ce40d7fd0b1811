// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.widgets;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.shortlist.report.internal.chart.GraphicsPen;
import org.shortlist.report.internal.chart.Pen;
import org.shortlist.report.internal.chart.Theme;

/**
 * Shows a picture that Java 2D draws in the background, at the screen's density and in colours that
 * suit the widget's own. The UI thread only copies pixels, however large the screening.
 *
 * @param <T> what the drawing leaves behind, for finding what the mouse points at
 */
public final class PictureCanvas<T> {
  private static final PaletteData PALETTE = new PaletteData(0xFF0000, 0xFF00, 0xFF);

  private final Canvas canvas;
  private final Background painter;
  private Optional<Drawing<T>> drawing = Optional.empty();
  private Optional<Sheet> asked = Optional.empty();
  private Optional<Image> image = Optional.empty();
  private Optional<T> drawn = Optional.empty();

  /** Draws on any thread. */
  @FunctionalInterface
  public interface Drawing<T> {
    /** Draws on a sheet whose background and font are set. */
    T draw(Graphics2D graphics, Sheet sheet);
  }

  /**
   * What is drawn on, in the widget's points.
   *
   * @param width its width
   * @param height its height
   * @param zoom the screen's pixels for 100 points
   * @param background the widget's background
   * @param family the widget's font
   * @param size that font's size
   */
  public record Sheet(int width, int height, int zoom, int background, String family, float size) {
    /** The colours that suit the background. */
    public Theme theme() {
      return Theme.on(new Color(background));
    }

    /** The widget's font, or Java's own, which has more scripts, if that one is unknown to it. */
    public Font font() {
      return new Font(family, Font.PLAIN, 1).deriveFont(size);
    }

    /** A pen for graphics that have this sheet's font. */
    public Pen pen(Graphics2D graphics) {
      return new GraphicsPen(graphics, line());
    }

    /** The height of a line of text. */
    public int line() {
      return Math.round(size * 1.25f);
    }
  }

  private record Picture<T>(Sheet sheet, ImageData pixels, T drawn) {}

  /** An empty canvas, with the name that a screen reader gives it. */
  public PictureCanvas(Composite parent, int style, String name) {
    canvas = new Canvas(parent, style | SWT.DOUBLE_BUFFERED);
    canvas.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    Controls.setName(canvas, name);
    painter = Background.of(canvas);
    canvas.addPaintListener(this::paint);
    canvas.addDisposeListener(event -> image.ifPresent(Image::dispose));
  }

  /** The widget. */
  public Canvas control() {
    return canvas;
  }

  /** Replaces the picture. It is drawn again whenever the size or the theme changes. */
  public void setDrawing(Drawing<T> value) {
    drawing = Optional.of(value);
    request(value, sheet());
  }

  /** What the picture on the screen left behind. */
  public Optional<T> drawn() {
    return drawn;
  }

  /** What the next picture is drawn on. */
  public Sheet sheet() {
    Rectangle area = canvas.getClientArea();
    RGB back = canvas.getBackground().getRGB();
    FontData font = canvas.getFont().getFontData()[0];
    float pixelsPerPoint = Util.isMac() ? 1 : 96 / 72f;
    return new Sheet(
        area.width,
        area.height,
        Integer.getInteger("org.eclipse.swt.internal.deviceZoom", 100),
        back.red << 16 | back.green << 8 | back.blue,
        font.getName(),
        Math.round(font.getHeight() * pixelsPerPoint * 0.9f));
  }

  private void paint(PaintEvent event) {
    image.ifPresent(present -> event.gc.drawImage(present, 0, 0));
    Sheet sheet = sheet();
    if (!asked.equals(Optional.of(sheet))) {
      drawing.ifPresent(present -> request(present, sheet));
    }
  }

  private void request(Drawing<T> value, Sheet sheet) {
    asked = Optional.of(sheet);
    if (sheet.width() > 0 && sheet.height() > 0) {
      painter.update(() -> render(value, sheet), this::show);
    }
  }

  private static <T> Picture<T> render(Drawing<T> drawing, Sheet sheet) {
    int width = sheet.width() * sheet.zoom() / 100;
    int height = sheet.height() * sheet.zoom() / 100;
    BufferedImage buffer = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = buffer.createGraphics();
    graphics.setBackground(sheet.theme().background());
    graphics.clearRect(0, 0, width, height);
    graphics.scale(sheet.zoom() / 100.0, sheet.zoom() / 100.0);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setFont(sheet.font());
    T drawn = drawing.draw(graphics, sheet);
    graphics.dispose();
    ImageData pixels = new ImageData(width, height, 32, PALETTE);
    int[] rgb = ((DataBufferInt) buffer.getRaster().getDataBuffer()).getData();
    ByteBuffer.wrap(pixels.data).asIntBuffer().put(rgb);
    return new Picture<>(sheet, pixels, drawn);
  }

  private void show(Picture<T> picture) {
    Sheet sheet = picture.sheet();
    ImageDataProvider provider =
        zoom ->
            zoom == sheet.zoom()
                ? picture.pixels()
                : picture
                    .pixels()
                    .scaledTo(sheet.width() * zoom / 100, sheet.height() * zoom / 100);
    image.ifPresent(Image::dispose);
    image = Optional.of(new Image(canvas.getDisplay(), provider));
    drawn = Optional.of(picture.drawn());
    canvas.redraw();
  }
}
