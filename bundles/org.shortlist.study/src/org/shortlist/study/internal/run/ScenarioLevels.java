// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;
import org.shortlist.engine.Scenario;

/**
 * A scenario's levels by name: a view, so that a round of many runs of many factors stays small.
 */
@NonNullByDefault({})
final class ScenarioLevels extends AbstractMap<String, Level> {
  private final List<Factor> factors;
  private final Map<String, Integer> rows;
  private final Scenario scenario;

  ScenarioLevels(List<Factor> factors, Map<String, Integer> rows, Scenario scenario) {
    this.factors = factors;
    this.rows = rows;
    this.scenario = scenario;
  }

  @Override
  public boolean containsKey(Object name) {
    return rows.containsKey(name);
  }

  @Override
  public Level get(Object name) {
    return containsKey(name) ? level(rows.get(name)) : null;
  }

  private Level level(int row) {
    return factors.get(row).levelAt(scenario.coded(row));
  }

  @Override
  public Set<Entry<String, Level>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Entry<String, Level>> iterator() {
        return IntStream.range(0, size())
            .<Entry<String, Level>>mapToObj(
                row -> new SimpleImmutableEntry<>(factors.get(row).name(), level(row)))
            .iterator();
      }

      @Override
      public int size() {
        return factors.size();
      }
    };
  }
}
