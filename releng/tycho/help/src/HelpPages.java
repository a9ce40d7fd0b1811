// SPDX-License-Identifier: EPL-2.0
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * Turns the manual into Eclipse help, so that the two never differ. The pages come in the order of
 * the README's table of them. Arguments: the checkout, and the folder to write.
 */
public final class HelpPages {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta http-equiv="Content-Type" content="text/html; charset=utf-8">
      <title>%s</title>
      <link rel="stylesheet" href="../book.css">
      </head>
      <body>
      %s</body>
      </html>
      """;

  private HelpPages() {}

  /** Writes toc.xml, and html/ with the pages and their images. */
  public static void main(String[] args) throws IOException {
    Path checkout = Path.of(args[0]);
    Path docs = checkout.resolve("docs");
    Path help = Path.of(args[1]);
    for (Path stale : files(Files.createDirectories(help))) {
      Files.delete(stale);
    }

    String readme = Files.readString(checkout.resolve("README.md"));
    List<Path> files = files(docs);
    files.sort(Comparator.comparingInt(file -> position(file, readme)));
    var toc = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    toc.append("<toc label=\"Shortlist User Guide\">\n");
    for (Path file : files) {
      String href = "html/" + docs.relativize(file).toString().replace('\\', '/');
      Files.createDirectories(help.resolve(href).getParent());
      if (href.endsWith(".md")) {
        toc.append(writePage(file, help, href.replaceFirst("md$", "html")));
      } else {
        Files.copy(file, help.resolve(href));
      }
    }
    Files.writeString(help.resolve("toc.xml"), toc.append("</toc>\n"));
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return new ArrayList<>(all.filter(Files::isRegularFile).sorted().toList());
    }
  }

  /** The README's last link to a page is the one in its table. Unlisted pages come last. */
  private static int position(Path page, String readme) {
    int position = readme.lastIndexOf("(docs/" + page.getFileName() + ")");
    return position < 0 ? Integer.MAX_VALUE : position;
  }

  /** Writes one page, and returns its entry in the table of contents. */
  private static String writePage(Path source, Path help, String href) throws IOException {
    Node page = Parser.builder().extensions(EXTENSIONS).build().parse(Files.readString(source));
    page.accept(new Links());
    String title = escape(text(page.getFirstChild()));
    String body = HtmlRenderer.builder().extensions(EXTENSIONS).build().render(page);
    Files.writeString(help.resolve(href), PAGE.formatted(title, body));

    var topic = new StringBuilder("  <topic label=\"%s\" href=\"%s\">\n".formatted(title, href));
    IdGenerator anchors = IdGenerator.builder().build();
    for (Node node = page.getFirstChild(); node != null; node = node.getNext()) {
      if (node instanceof Heading heading) {
        String anchor = anchors.generateId(text(heading));
        if (heading.getLevel() == 2) {
          topic.append(
              "    <topic label=\"%s\" href=\"%s#%s\"/>\n"
                  .formatted(escape(text(heading)), href, anchor));
        }
      }
    }
    return topic + "  </topic>\n";
  }

  private static String text(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    }
    if (node instanceof Code code) {
      return code.getLiteral();
    }
    var text = new StringBuilder();
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      text.append(text(child));
    }
    return text.toString();
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  /** Points links at the HTML pages. A link out of docs/ has no target in help: it becomes text. */
  private static final class Links extends AbstractVisitor {
    @Override
    public void visit(Link link) {
      String target = link.getDestination();
      if (target.startsWith("../")) {
        while (link.getFirstChild() != null) {
          link.insertBefore(link.getFirstChild());
        }
        link.unlink();
      } else if (!target.contains(":")) {
        link.setDestination(target.replaceFirst("\\.md(#|$)", ".html$1"));
      }
    }
  }
}
