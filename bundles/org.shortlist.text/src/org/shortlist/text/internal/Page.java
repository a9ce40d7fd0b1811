// SPDX-License-Identifier: EPL-2.0
package org.shortlist.text.internal;

import java.util.ArrayList;
import java.util.List;
import org.shortlist.engine.Effect;

/**
 * Text for a person, without markup, that the terminal, a view and a report each lay out in their
 * own way.
 *
 * @param title what it is about
 * @param blocks its parts, in order
 */
public record Page(String title, List<Block> blocks) {
  /** Copies the list. */
  public Page {
    blocks = List.copyOf(blocks);
  }

  /** A part of a page. */
  public sealed interface Block {}

  /** The title of the blocks that follow. */
  public record Heading(String text) implements Block {}

  /** Running text. */
  public record Paragraph(String text) implements Block {}

  /** A table, whose rows are as long as its header. Columns of numbers are best aligned right. */
  public record Grid(List<String> header, List<List<String>> rows) implements Block {
    /** Whether every filled cell of a column is a number, or starts and ends as one. */
    public boolean isNumeric(int column) {
      return rows.stream()
          .map(row -> row.get(column))
          .allMatch(cell -> cell.matches("|[+-]?\\d(.*[\\d%])?"));
    }
  }

  /** How good a piece of news is, from best to worst. Each has its own colour and shape. */
  public enum Tone {
    GOOD,
    NEUTRAL,
    DOUBT,
    BAD
  }

  /** A verdict, which stands out from the text around it. */
  public record Standing(Tone tone, String text) implements Block {}

  /** A bar chart of figures that the page also gives in words, so a terminal leaves it out. */
  public record Bars(String title, List<Bar> bars) implements Block {}

  /**
   * A bar. Neighbours with one label stand together, each in the colour of its series.
   *
   * @param series what the legend calls it; empty in a chart of one series
   * @param value its length, and its interval unless that is exact; no estimate leaves just the
   *     text
   * @param text what is written beside it
   * @param prominent whether the eye should meet it first
   */
  public record Bar(String label, String series, Effect value, String text, boolean prominent) {}

  /** Collects the blocks of a page. */
  public static final class Builder {
    private final List<Block> blocks = new ArrayList<>();

    /** Adds a heading. */
    public void heading(String text) {
      blocks.add(new Heading(text));
    }

    /** Adds a paragraph, unless it is empty. */
    public void paragraph(String text) {
      if (!text.isBlank()) {
        blocks.add(new Paragraph(text));
      }
    }

    /** Adds a verdict. */
    public void standing(Tone tone, String text) {
      blocks.add(new Standing(tone, text));
    }

    /** Adds a chart, unless it has no bars. */
    public void bars(String title, List<Bar> bars) {
      if (!bars.isEmpty()) {
        blocks.add(new Bars(title, List.copyOf(bars)));
      }
    }

    /** Adds a table. */
    public void grid(List<String> header, List<List<String>> rows) {
      blocks.add(new Grid(header, rows));
    }

    /** The page so far. */
    public Page build(String title) {
      return new Page(title, blocks);
    }
  }
}
