package org.shortlist.ui.internal.widgets;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.swt.SWT;

/**
 * A column of a {@link RowTable}.
 *
 * @param <T> the type of a row
 * @param title its heading
 * @param characters how wide its cells are at first; the heading always fits
 * @param alignment {@code SWT.LEFT} or {@code SWT.RIGHT}
 * @param text a row's cell
 * @param order how a click on the heading sorts, if it does
 */
public record Column<T>(
    String title,
    int characters,
    int alignment,
    Function<T, String> text,
    Optional<Comparator<T>> order) {
  /** Words, in alphabetical order. */
  public static <T> Column<T> words(String title, int characters, Function<T, String> text) {
    Comparator<T> order = Comparator.comparing(text, String.CASE_INSENSITIVE_ORDER);
    return new Column<>(title, characters, SWT.LEFT, text, Optional.of(order));
  }

  /** Figures, aligned right and in the order of a number. */
  public static <T> Column<T> figures(
      String title, int characters, Function<T, String> text, ToDoubleFunction<T> value) {
    Comparator<T> order = Comparator.comparingDouble(value);
    return new Column<>(title, characters, SWT.RIGHT, text, Optional.of(order));
  }
}
