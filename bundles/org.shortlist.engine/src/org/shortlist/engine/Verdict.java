// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine;

/** What a screening has concluded about a factor. */
public enum Verdict {
  /** Its effect exceeds the threshold. */
  IMPORTANT,
  /** Its effect is too small to matter, or it is a dummy. */
  UNIMPORTANT,
  /** The search has not settled it. */
  UNDECIDED
}
