// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.shortlist.draft.internal.format.InputNumber;
import org.shortlist.draft.internal.format.Place;

/** Recognises a file whose keys each have a value, then its least and its greatest. */
final class BoundedValues {
  private static final int NUMBERS = 3;

  /** By chance one list in six has this order, so it takes many lists, and most of them. */
  private static final int LEAST_LISTS = 5;

  private static final double LEAST_SHARE = 0.6;

  private BoundedValues() {}

  /** The places of the bounds; none if the file's lists of three numbers are something else. */
  static Set<Place> bounds(List<InputNumber> numbers) {
    Set<Place> bounds = new HashSet<>();
    int lists = 0;
    int ordered = 0;
    for (int i = 0; i + NUMBERS <= numbers.size(); i++) {
      Place list = numbers.get(i).place().list();
      if (list.listLength() == NUMBERS && numbers.get(i + 2).place().list() == list) {
        double value = numbers.get(i).value().doubleValue();
        double least = numbers.get(i + 1).value().doubleValue();
        double greatest = numbers.get(i + 2).value().doubleValue();
        lists++;
        ordered += least < greatest && least <= value && value <= greatest && value != 0 ? 1 : 0;
        bounds.addAll(List.of(numbers.get(i + 1).place(), numbers.get(i + 2).place()));
      }
    }
    return ordered >= LEAST_LISTS && ordered >= LEAST_SHARE * lists ? bounds : Set.of();
  }
}
