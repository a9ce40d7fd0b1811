// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.method;

/** What a method suits and needs. */
public enum MethodTrait {
  /** It suits a model whose outputs do not depend on the seed. */
  EXACT_MODELS,
  /** It suits a model whose outputs do. */
  RANDOM_MODELS,
  /** Its verdicts rest on the signs, so a factor of unknown sign is measured alone. */
  NEEDS_SIGNS,
  /** It needs {@code must_find} above {@code ignore_below}. */
  NEEDS_THRESHOLDS,
  /**
   * It takes thresholds as shares of the largest effect. A response without thresholds reaches it
   * with {@link Methods#USUAL_SHARE}.
   */
  TAKES_SHARES,
  /** It can {@linkplain org.shortlist.engine.Screening#leaveOut go on without} a failed run. */
  LEAVES_OUT_RUNS,
  /** Without a batch size, it asks for only a few runs at a time, however many could be made. */
  TAKES_SMALL_STEPS,
  /** It is the best for some kind of study, so {@code plan} forecasts it beside any other. */
  LEADING,
  /** It runs every scenario reversed too, and offers no choice. */
  ALWAYS_MIRRORS,
  /** It never does, and offers no choice. */
  NEVER_MIRRORS
}
