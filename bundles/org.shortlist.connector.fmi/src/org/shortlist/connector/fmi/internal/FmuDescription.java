// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal;

import java.util.Map;
import java.util.Set;

/**
 * What an FMU says of itself.
 *
 * @param version 2 or 3
 * @param identifier its library's name
 * @param coSimulation the attributes of that element
 * @param experiment the numbers of its default experiment, by attribute
 * @param variables by name, in its order; an array's elements as {@code x[1,2]}
 */
record FmuDescription(
    int version,
    String identifier,
    String token,
    Map<String, String> coSimulation,
    Map<String, Double> experiment,
    Map<String, FmuVariable> variables) {

  boolean flag(String name) {
    return Set.of("true", "1").contains(coSimulation.getOrDefault(name, ""));
  }
}
