// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.repast.internal;

import java.util.List;
import java.util.Set;

/**
 * A file sink of a scenario.
 *
 * @param descriptor the name of its XML file
 * @param columns what it records, the tick included
 * @param perAgent whether it has a row for each agent at each tick
 */
record FileSink(String name, String descriptor, List<String> columns, boolean perAgent) {
  static final String TICK = "tick";

  private static final Set<String> BOOKKEEPING = Set.of(TICK, "run", "random_seed");

  List<String> outputs() {
    return columns.stream().filter(column -> !BOOKKEEPING.contains(column)).toList();
  }
}
