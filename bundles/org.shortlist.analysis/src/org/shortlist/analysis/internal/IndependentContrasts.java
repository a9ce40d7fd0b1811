// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shortlist.analysis.internal.Contrast.Part;
import org.shortlist.engine.Scenario;

/**
 * The measured contrasts that can show a plain effect or a parabola. One with no scenario of its
 * own is a mere sum of earlier ones, and is left out so that no evidence counts twice.
 */
final class IndependentContrasts {
  private final Map<Kind, List<Contrast>> contrasts = new HashMap<>();
  private final Map<Kind, Set<Scenario>> scenarios = new HashMap<>();

  private record Kind(Part part, int response) {}

  void add(Contrast contrast) {
    Kind kind = new Kind(contrast.part(), contrast.response());
    if ((kind.part() == Part.ODD || contrast.stretch().isCentred())
        && scenarios
            .computeIfAbsent(kind, key -> new HashSet<>())
            .addAll(contrast.stretch().ends())) {
      contrasts.computeIfAbsent(kind, key -> new ArrayList<>()).add(contrast);
    }
  }

  List<Contrast> of(Part part, int response) {
    return List.copyOf(contrasts.getOrDefault(new Kind(part, response), List.of()));
  }
}
