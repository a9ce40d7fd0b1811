package org.shortlist.connector.spreadsheet.internal.calc;

import org.shortlist.connector.spreadsheet.internal.book.Cell;

/**
 * Random numbers as a hash of the seed and the place that asks. A place gets the same number
 * whatever else is calculated and in whatever order, which keeps common random numbers in step.
 * Stored runs rest on these exact numbers, so the hash must never change.
 */
final class Draws {
  private Draws() {}

  /** A number strictly between 0 and 1, so that every inverse distribution accepts it. */
  static double uniform(int seed, Cell cell, int site, int element) {
    long hash = mix(mix(seed) + cell.sheet());
    hash = mix(hash + ((long) cell.row() << 32 | cell.column()));
    hash = mix(hash + ((long) element << 32 | site));
    return ((hash >>> 12) + 0.5) * 0x1p-52;
  }

  /** One step of SplitMix64. */
  private static long mix(long value) {
    long z = value + 0x9E3779B97F4A7C15L;
    z = (z ^ z >>> 30) * 0xBF58476D1CE4E5B9L;
    z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
    return z ^ z >>> 31;
  }
}
