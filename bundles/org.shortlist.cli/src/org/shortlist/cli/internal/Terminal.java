// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shortlist.text.internal.Page;

/** Lays a page out as plain text. */
final class Terminal {
  private static final int WIDTH = 80;

  private Terminal() {}

  static void print(Page page, PrintWriter out) {
    out.println(clean(page.title()));
    for (Page.Block block : page.blocks()) {
      if (block instanceof Page.Bars) {
        continue;
      }
      out.println();
      if (block instanceof Page.Heading heading) {
        out.println(clean(heading.text()));
        out.println("=".repeat(Math.min(WIDTH, heading.text().length())));
      } else if (block instanceof Page.Paragraph paragraph) {
        paragraph.text().lines().forEach(line -> wrap(clean(line), out));
      } else if (block instanceof Page.Standing standing) {
        wrap(clean(standing.text()), out);
      } else if (block instanceof Page.Grid grid) {
        print(grid, out);
      }
    }
  }

  /** A path from the current folder if it lies below that. */
  static Path shorten(Path path) {
    Path here = Path.of("").toAbsolutePath();
    return path.startsWith(here) && !path.equals(here) ? here.relativize(path) : path;
  }

  private static void wrap(String text, PrintWriter out) {
    String rest = text;
    while (rest.length() > WIDTH && rest.indexOf(' ') > 0) {
      int space = Math.max(rest.lastIndexOf(' ', WIDTH), rest.indexOf(' '));
      out.println(rest.substring(0, space));
      rest = rest.substring(space + 1);
    }
    out.println(rest);
  }

  private static void print(Page.Grid grid, PrintWriter out) {
    int columns = grid.header().size();
    List<List<String>> rows = new ArrayList<>(List.of(grid.header()));
    rows.addAll(grid.rows());
    int[] widths =
        IntStream.range(0, columns)
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    List<Boolean> numeric = IntStream.range(0, columns).mapToObj(grid::isNumeric).toList();
    rows.add(1, IntStream.of(widths).mapToObj("-"::repeat).toList());
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < columns; column++) {
        String cell = clean(row.get(column));
        String padding = " ".repeat(widths[column] - cell.length());
        line.append("  ").append(numeric.get(column) ? padding + cell : cell + padding);
      }
      out.println(line.toString().stripTrailing());
    }
  }

  /** Users' text must not steer the terminal. */
  static String clean(String text) {
    return text.replaceAll("\\p{Cntrl}", " ");
  }
}
