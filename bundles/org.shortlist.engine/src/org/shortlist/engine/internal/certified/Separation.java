// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Which factors the pairs have told apart. Two that had the same sign in every pair are known only
 * by their sum, and the fit's shares of it are no estimates.
 */
final class Separation {
  /** For each place, the number of the set of places that have always had its sign. */
  private final int[] sets;

  private int[] sizes;

  Separation(int places) {
    sets = new int[places];
    sizes = new int[] {places};
  }

  /** Takes the places that were on in the first run of a pair. */
  void add(BitSet on) {
    int[] renumbered = new int[2 * sizes.length];
    Arrays.fill(renumbered, -1);
    int[] counts = new int[renumbered.length];
    int used = 0;
    for (int place = 0; place < sets.length; place++) {
      int part = 2 * sets[place] + (on.get(place) ? 1 : 0);
      if (renumbered[part] < 0) {
        renumbered[part] = used++;
      }
      sets[place] = renumbered[part];
      counts[sets[place]]++;
    }
    sizes = Arrays.copyOf(counts, used);
  }

  /** Whether the factor at a place has been told apart from every other. */
  boolean standsAlone(int place) {
    return sizes[sets[place]] == 1;
  }
}
