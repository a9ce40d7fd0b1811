// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.calc;

import java.util.BitSet;

/** Gathers what goes into one value, as a set of bits. */
class Causes {
  static final int SEED = 0;

  /** A value that was assumed in a circle. */
  static final int CIRCLE = 1;

  /** The bits of the inputs start here. */
  static final int FIRST_INPUT = 2;

  static final BitSet NONE = new BitSet();

  private BitSet gathered = NONE;
  private boolean borrowed = true;

  final BitSet gathered() {
    return gathered;
  }

  /** Shares a precedent's set for as long as nothing has to be added to it. */
  final void gather(BitSet more) {
    if (gathered == NONE) {
      gathered = more;
    } else if (more != NONE && more != gathered) {
      own().or(more);
    }
  }

  final void gather(int cause) {
    own().set(cause);
  }

  private BitSet own() {
    if (borrowed) {
      BitSet copy = new BitSet(gathered.length());
      copy.or(gathered);
      gathered = copy;
      borrowed = false;
    }
    return gathered;
  }
}
