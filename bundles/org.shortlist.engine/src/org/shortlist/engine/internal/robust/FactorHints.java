// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shortlist.engine.Sign;
import org.shortlist.engine.internal.Axis;

/** The user's signs and groups. They shape the prior of the forecasts, and nothing else. */
final class FactorHints {
  private final int[] signs;
  private final int[] groups;
  private final int groupCount;

  FactorHints(Axis axis, String response) {
    signs = new int[axis.size()];
    groups = new int[axis.size()];
    Map<String, Integer> numbers = new HashMap<>();
    for (int place = 0; place < signs.length; place++) {
      Sign sign = axis.factor(place).sign(response);
      signs[place] = sign == Sign.PLUS ? 1 : sign == Sign.MINUS ? -1 : 0;
      groups[place] = numbers.computeIfAbsent(axis.factor(place).group(), key -> numbers.size());
    }
    groupCount = numbers.size();
  }

  /** 1, -1, or 0 if none was given. */
  int sign(int place) {
    return signs[place];
  }

  /**
   * Favours each effect as far as the others of its group are more often large than the rest.
   *
   * @param count how many large effects it takes to outweigh the belief that groups are alike
   */
  void favour(List<Term> effects, double count) {
    if (groupCount < 2) {
      return;
    }
    double[] active = new double[groupCount];
    int[] sizes = new int[groupCount];
    double rate = 0;
    for (int place = 0; place < groups.length; place++) {
      active[groups[place]] += effects.get(place).active;
      sizes[groups[place]]++;
      rate += effects.get(place).active / groups.length;
    }
    for (int place = 0; place < groups.length; place++) {
      Term term = effects.get(place);
      double others = Math.max(0, active[groups[place]] - term.active);
      term.favour = (others + count) / ((sizes[groups[place]] - 1) * rate + count);
    }
  }
}
