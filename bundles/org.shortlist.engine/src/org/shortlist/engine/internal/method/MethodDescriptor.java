// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.method;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.shortlist.engine.Fault;
import org.shortlist.engine.Method;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Screening;

/**
 * All that the rest of the product knows of a method.
 *
 * @param method its name
 * @param label a few words for a list of methods
 * @param summary when to choose it, in a sentence or two
 * @param traits what it suits and needs. The usual checks follow from these and the options
 * @param options the options that it takes
 * @param claim why {@code auto} should choose it for a problem, as a clause to follow "because";
 *     empty if it should not. Methods are asked in the order of {@link Methods#all}
 * @param checks the faults of a problem that only this method has
 * @param factory starts the search of a problem without errors
 */
public record MethodDescriptor(
    Method method,
    String label,
    String summary,
    Set<MethodTrait> traits,
    Set<MethodOption> options,
    Function<Problem, Optional<String>> claim,
    Function<Problem, List<Fault>> checks,
    Function<Problem, Screening> factory) {
  /** Copies the sets. */
  public MethodDescriptor {
    traits = Set.copyOf(traits);
    options = Set.copyOf(options);
  }

  /** Whether it has a trait. */
  public boolean has(MethodTrait trait) {
    return traits.contains(trait);
  }

  /** Whether it takes an option. */
  public boolean takes(MethodOption option) {
    return options.contains(option);
  }
}
