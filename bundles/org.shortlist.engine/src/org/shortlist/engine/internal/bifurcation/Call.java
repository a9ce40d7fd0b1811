// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.bifurcation;

/** What a test says of a group's effect on one response. */
public enum Call {
  /** Nothing yet. */
  OPEN,
  /** It is too small to matter. */
  NEGLIGIBLE,
  /** It matters, or for a group of several factors it may. */
  POSITIVE,
  /** It matters, and goes against the direction in which it was measured. */
  NEGATIVE;

  /** Whether the search must go on into the group, or shortlist its single factor. */
  public boolean matters() {
    return this == POSITIVE || this == NEGATIVE;
  }
}
