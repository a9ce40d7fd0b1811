// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The blocks so far, as the design of a regression. Each contrast is a <em>row</em>. A term shows
 * in one row of each block, with a sign, so it is stored as a <em>cell</em> for each block: twice
 * the row, plus one if the sign is negative.
 */
final class BlockLog {
  private static final int FIRST_CAPACITY = 64;

  private final List<BlockLayout> layouts = new ArrayList<>();
  private final int[][] cells;
  private int[] levelCells = new int[FIRST_CAPACITY];
  private int rows;

  BlockLog(int factors) {
    cells = new int[factors][FIRST_CAPACITY];
  }

  /** The sign of a cell. */
  static int sign(int cell) {
    return 1 - 2 * (cell & 1);
  }

  void add(Block block) {
    int index = layouts.size();
    if (index == levelCells.length) {
      levelCells = Arrays.copyOf(levelCells, 2 * index);
      Arrays.setAll(cells, place -> Arrays.copyOf(cells[place], 2 * index));
    }
    levelCells[index] = 2 * rows;
    for (int place = 0; place < cells.length; place++) {
      int row = rows + block.layout().column(place);
      cells[place][index] = 2 * row + (block.coins()[place] < 0 ? 1 : 0);
    }
    layouts.add(block.layout());
    rows += block.layout().size();
  }

  int factors() {
    return cells.length;
  }

  int blocks() {
    return layouts.size();
  }

  int rows() {
    return rows;
  }

  List<BlockLayout> layouts() {
    return layouts;
  }

  /** The cells of the mean output. Like the others, the array may be longer than the log. */
  int[] levelCells() {
    return levelCells;
  }

  /** The cells of a factor's effect. */
  int[] cells(int place) {
    return cells[place];
  }

  /** The cells of an interaction. */
  int[] cells(int first, int second) {
    int[] products = new int[blocks()];
    for (int block = 0; block < products.length; block++) {
      int start = levelCells[block];
      products[block] = start + ((cells[first][block] - start) ^ (cells[second][block] - start));
    }
    return products;
  }
}
