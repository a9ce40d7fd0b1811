// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.widgets;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.shortlist.text.internal.DecimalPoints;

/**
 * A column of a {@link RowTable}. Its methods change it, so finish it before a table gets it.
 *
 * @param <T> the type of a row
 */
public final class Column<T> {
  final String title;
  final int characters;
  final int alignment;
  final Function<T, String> text;
  Optional<Comparator<T>> order = Optional.empty();
  Optional<Painter<T>> painter = Optional.empty();
  Predicate<T> bold = row -> false;
  String help = "";
  boolean grows;
  boolean paired;
  boolean leading;
  DecimalPoints points = DecimalPoints.NONE;

  /** Paints a row's cell, given the table's background. */
  @FunctionalInterface
  public interface Painter<T> {
    void paint(T row, GC gc, Rectangle cell, Color background);
  }

  /** A column of so many characters, aligned {@code SWT.LEFT} or, never cut, {@code SWT.RIGHT}. */
  public Column(String title, int characters, int alignment, Function<T, String> text) {
    this.title = title;
    this.characters = characters;
    this.alignment = alignment;
    this.text = text;
    grows = alignment == SWT.RIGHT;
  }

  /** Words, in alphabetical order. */
  public static <T> Column<T> words(String title, int characters, Function<T, String> text) {
    return new Column<>(title, characters, SWT.LEFT, text)
        .sortedBy(Comparator.comparing(text, String.CASE_INSENSITIVE_ORDER));
  }

  /** Figures, aligned right and in the order of a number. */
  public static <T> Column<T> figures(
      String title, int characters, Function<T, String> text, ToDoubleFunction<T> value) {
    return new Column<>(title, characters, SWT.RIGHT, text)
        .sortedBy(Comparator.comparingDouble(value));
  }

  /** A picture in each row. Pictures share the width that the others leave, and are not copied. */
  public static <T> Column<T> picture(String help, Painter<T> painter) {
    Column<T> column = new Column<>("", 0, SWT.LEFT, row -> "");
    column.painter = Optional.of(painter);
    return column.explained(help);
  }

  /** Sets how a click on the heading sorts. */
  public Column<T> sortedBy(Comparator<T> value) {
    order = Optional.of(value);
    return this;
  }

  /** Sets the heading's tooltip. */
  public Column<T> explained(String value) {
    help = value;
    return this;
  }

  /** Sets which cells are bold. */
  public Column<T> boldIf(Predicate<T> value) {
    bold = value;
    return this;
  }

  /** Makes it the second of a pair, which the table's edge does not part. */
  public Column<T> paired() {
    paired = true;
    return this;
  }

  /** Sets whether it is the picture that stays if there is room for just one. */
  public Column<T> leading(boolean value) {
    leading = value;
    return this;
  }

  /** Lines up numbers whose decimals differ. */
  public Column<T> linedUp(DecimalPoints value) {
    points = value;
    return this;
  }

  /** Lets it widen to whatever it shows. */
  public Column<T> growing() {
    grows = true;
    return this;
  }
}
