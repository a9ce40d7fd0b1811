// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.ArrayList;
import java.util.List;

/**
 * Recognises a file whose keys each have a value with its least and its greatest, and perhaps
 * flags.
 */
final class BoundedValues {
  private static final int SHORTEST = 3;
  private static final int LONGEST = 6;

  /** By chance one list in six has such an order, so it takes many lists, and most of them. */
  private static final int LEAST_LISTS = 5;

  private static final double LEAST_SHARE = 0.6;

  /** Where in a list the value and its least stand; its greatest follows that. */
  private record Order(int value, int least) {
    boolean fits(List<InputNumber> list) {
      double usual = list.get(value).value().doubleValue();
      double low = list.get(least).value().doubleValue();
      double high = list.get(least + 1).value().doubleValue();
      // Lists by class often end in two equal values.
      return low < high
          && low <= usual
          && usual <= high
          && usual != 0
          && !list.get(2).text().equals(list.get(1).text());
    }
  }

  /** A value between its bounds is not among these, since that is any rising list. */
  private static final List<Order> ORDERS = List.of(new Order(0, 1), new Order(2, 0));

  private BoundedValues() {}

  /**
   * Marks the values and what stands beside them, unless the file's short lists are something else.
   */
  static void mark(List<InputNumber> numbers) {
    List<List<InputNumber>> lists = new ArrayList<>();
    for (int i = 0; i < numbers.size(); i++) {
      Place list = numbers.get(i).place().list();
      int end = i + list.listLength();
      if (end - i >= SHORTEST
          && end - i <= LONGEST
          && end <= numbers.size()
          && numbers.get(end - 1).place().list() == list) {
        lists.add(numbers.subList(i, end));
      }
    }
    for (int length = SHORTEST; length <= LONGEST; length++) {
      int size = length;
      List<List<InputNumber>> alike = lists.stream().filter(list -> list.size() == size).toList();
      ORDERS.stream()
          .filter(
              order ->
                  alike.stream().filter(order::fits).count()
                      >= Math.max(LEAST_LISTS, LEAST_SHARE * alike.size()))
          .findFirst()
          .ifPresent(
              order ->
                  alike.forEach(
                      list -> list.get(0).place().list().valueAt(list.get(order.value()).place())));
    }
  }
}
