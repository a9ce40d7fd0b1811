// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine;

import java.util.Arrays;
import java.util.Optional;

/** The screening methods. Later releases may add more. */
public enum Method {
  /** Whichever method suits the problem; {@link Snapshot#method()} tells which. */
  AUTO("auto"),
  /** Bettonvil and Kleijnen 1997, for deterministic models. */
  SB("sb"),
  /** Kleijnen, Bettonvil and Persson 2003: fixed replications and a t test. */
  REPLICATED_SB("replicated-sb"),
  /** Cheng 1997: pooled variance and an indifference zone. */
  CHENG("cheng"),
  /** Wan, Ankenman and Nelson 2010, for models without interactions. */
  CSB("csb"),
  /** Wan, Ankenman and Nelson 2010, with mirrors. */
  CSB_X("csb-x"),
  /** Shi, Kleijnen and Liu 2014, for several responses. */
  MSB("msb"),
  /** Every run informs every open group, and the error rates hold over the whole search. */
  CERTIFIED("certified"),
  /**
   * Needs no signs and allows for any interactions. Its error rates hold over the whole search.
   *
   * @since 1.1
   */
  ROBUST("robust");

  private final String id;

  Method(String id) {
    this.id = id;
  }

  /** The name in a study file and in a result. */
  public String id() {
    return id;
  }

  /** The method with this {@link #id}, if there is one. */
  public static Optional<Method> of(String id) {
    return Arrays.stream(values()).filter(method -> method.id.equals(id)).findFirst();
  }
}
