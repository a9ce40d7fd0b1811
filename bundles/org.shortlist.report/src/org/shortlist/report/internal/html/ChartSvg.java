// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.html;

import java.awt.Font;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * A chart drawn as SVG. Its labels stay text, placed by this machine's font and shown in the
 * reader's, so the two must have the same widths.
 *
 * @param root the drawing
 * @param height its height in pixels
 * @param widths "narrow" for the widths of Arial, or "wide" for those of DejaVu Sans and Verdana
 */
record ChartSvg(Element root, int height, String widths) {
  /** The width of every figure, before the browser scales it. */
  static final int WIDTH = 840;

  private static final int FONT_SIZE = 13;

  /** Draws a chart. The prefix keeps its ids apart from those of others on the page. */
  static ChartSvg draw(Function<Font, JFreeChart> chart, int height, String prefix) {
    Font font =
        Stream.of("Arial", "Helvetica", "Liberation Sans")
            .map(name -> new Font(name, Font.PLAIN, FONT_SIZE))
            .filter(found -> found.getFamily(Locale.ROOT).equals(found.getName()))
            .findFirst()
            .orElseGet(() -> new Font(Font.SANS_SERIF, Font.PLAIN, FONT_SIZE - 1));
    SVGGraphics2D graphics = new SVGGraphics2D(context(prefix), false);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    chart.apply(font).draw(graphics, new Rectangle(WIDTH, height));
    return new ChartSvg(
        graphics.getRoot(), height, font.getName().equals(Font.SANS_SERIF) ? "wide" : "narrow");
  }

  private static SVGGeneratorContext context(String prefix) {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setPrecision(2);
      context.setIDGenerator(
          new SVGIDGenerator() {
            @Override
            @NonNullByDefault({})
            public String generateID(String kind) {
              return super.generateID(prefix + "-" + kind);
            }
          });
      return context;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  void write(Markup html, String title) {
    html.start(
        "svg",
        "viewBox",
        "0 0 " + WIDTH + " " + height,
        "class",
        "font-" + widths,
        "role",
        "img",
        "aria-label",
        title);
    // Batik keeps its default styles on the root, so that becomes a group.
    copy(html, root, "g");
    html.end();
  }

  private static void copy(Markup html, Element element, String tag) {
    List<Object> attributes = new ArrayList<>();
    NamedNodeMap all = element.getAttributes();
    for (int i = 0; i < all.getLength(); i++) {
      if (!all.item(i).getNodeName().startsWith("xml")) {
        attributes.add(all.item(i).getNodeName());
        attributes.add(all.item(i).getNodeValue());
      }
    }
    html.start(tag, attributes.toArray());
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner && !isEmptyDefinitions(inner)) {
        copy(html, inner, inner.getTagName());
      } else if (child instanceof Text text) {
        html.text(text.getData());
      }
    }
    html.end();
  }

  /** Batik starts every drawing with these, under the same id. */
  private static boolean isEmptyDefinitions(Element element) {
    return element.getTagName().equals("defs") && !element.hasChildNodes();
  }
}
