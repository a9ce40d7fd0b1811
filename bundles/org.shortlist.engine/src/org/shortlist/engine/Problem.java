// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine;

import static org.shortlist.engine.internal.SplitMix.mix;

import java.util.List;

/**
 * All that a screening depends on, apart from the model's answers. {@link Screening#check} tells
 * whether it can be screened.
 *
 * @param factors the inputs, in the order of the factor table. The engine knows them by row, so it
 *     does not check that their names differ
 * @param responses the outputs; at least one, with different names
 * @param options the method and its settings
 * @param randomness how the model depends on its seed
 * @param seed the source of every run's seed and of the method's own random choices
 */
public record Problem(
    List<Factor> factors,
    List<Response> responses,
    MethodOptions options,
    Randomness randomness,
    long seed) {
  /** The Mersenne prime 2^31 - 1. Seeds run from 1 to one below it. */
  private static final long SEED_RANGE = Integer.MAX_VALUE - 1L;

  /** Copies the lists. */
  public Problem {
    factors = List.copyOf(factors);
    responses = List.copyOf(responses);
  }

  /**
   * The run that is a given replication of a scenario, counted from 0. Its seed does not depend on
   * the method, so one method can use another's runs. A deterministic model has only one run of
   * each scenario. Journals rely on these seeds, so they stay the same in every release.
   */
  public Run run(Scenario scenario, int replication) {
    return new Run(
        scenario,
        switch (randomness) {
          case NONE -> 1;
          case COMMON -> seed(0, replication);
          case INDEPENDENT -> seed(scenario.fingerprint(), replication);
        });
  }

  /** Permutes the replications by a key, so that no two of a scenario ever share a seed. */
  private int seed(long stream, int replication) {
    long key = mix(mix(seed) + stream);
    long value = replication & Integer.MAX_VALUE;
    do {
      for (int round = 0; round < 3; round++) {
        value = ((value + (key >>> (16 * round))) * 0x2545F491L) & Integer.MAX_VALUE;
        value ^= value >>> 15;
      }
    } while (value >= SEED_RANGE);
    return (int) value + 1;
  }
}
