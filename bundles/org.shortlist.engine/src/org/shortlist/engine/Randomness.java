// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine;

/** How a model's outputs depend on its seed. */
public enum Randomness {
  /** The same inputs always give the same outputs. */
  NONE,
  /** Every run gets a seed of its own. */
  INDEPENDENT,
  /** Common random numbers: all scenarios of a replication share one seed. */
  COMMON
}
