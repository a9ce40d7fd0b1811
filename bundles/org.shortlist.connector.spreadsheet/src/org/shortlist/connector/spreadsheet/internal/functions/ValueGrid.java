// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.functions;

import java.util.List;
import org.apache.poi.ss.formula.eval.ValueEval;

/** A range or an array. Rows and columns count from 0. */
public interface ValueGrid extends ValueEval {
  int height();

  int width();

  ValueEval at(int row, int column);

  /** The element at an index that runs row by row. */
  default ValueEval at(int index) {
    return at(index / width(), index % width());
  }

  /** A part of it. The part of a range is a range. */
  default ValueGrid part(int row, int column, int height, int width) {
    return ValueArray.of(height, width, (r, c) -> at(row + r, column + c));
  }

  /** The number of rows below which it is empty. */
  default int usedHeight() {
    return height();
  }

  /** The number of columns beyond which it is empty. */
  default int usedWidth() {
    return width();
  }

  /** Itself, or a range on each sheet if it runs through several. */
  default List<? extends ValueGrid> layers() {
    return List.of(this);
  }

  default long size() {
    return (long) height() * width();
  }

  default boolean isVector() {
    return height() == 1 || width() == 1;
  }

  default boolean hasShapeOf(ValueGrid other) {
    return height() == other.height() && width() == other.width();
  }
}
