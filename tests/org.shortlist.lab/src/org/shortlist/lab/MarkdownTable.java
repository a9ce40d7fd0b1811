// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab;

import java.io.PrintWriter;

/** A Markdown table that is printed row by row, since a row may take minutes. */
public final class MarkdownTable {
  private final PrintWriter out;

  /** Prints the header. */
  public MarkdownTable(PrintWriter out, String... columns) {
    this.out = out;
    row(columns);
    out.println("|" + "---|".repeat(columns.length));
  }

  /** Prints a row. */
  public void row(String... cells) {
    out.println("| " + String.join(" | ", cells) + " |");
    out.flush();
  }
}
