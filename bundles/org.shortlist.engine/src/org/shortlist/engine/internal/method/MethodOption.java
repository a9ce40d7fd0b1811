// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.method;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;

/** The options that a method may take. Each is a key of a study's {@code [method]} table. */
public enum MethodOption {
  /** See {@link MethodOptions#alpha}. */
  ALPHA(MethodOptions::alpha),
  /** See {@link MethodOptions#power}. */
  POWER(MethodOptions::power),
  /** See {@link MethodOptions#familywise}. */
  FAMILYWISE(MethodOptions::familywise),
  /** See {@link MethodOptions#initialReplications}. */
  INITIAL_REPLICATIONS(MethodOptions::initialReplications),
  /** See {@link MethodOptions#top}. */
  TOP(MethodOptions::top),
  /** See {@link MethodOptions#batchSize}. */
  BATCH_SIZE(MethodOptions::batchSize),
  /** See {@link MethodOptions#mirror}: the user may choose. */
  MIRROR(MethodOptions::mirror),
  /** See {@link MethodOptions#levels}. */
  LEVELS(MethodOptions::levels),
  /** See {@link MethodOptions#halving}. */
  HALVING(MethodOptions::halving),
  /** See {@link MethodOptions#settle}. */
  SETTLE(MethodOptions::settle);

  private final Function<MethodOptions, Object> value;

  MethodOption(Function<MethodOptions, Object> value) {
    this.value = value;
  }

  /** The option with this {@link #key}, if there is one. */
  public static Optional<MethodOption> of(String key) {
    return Arrays.stream(values()).filter(option -> option.key().equals(key)).findFirst();
  }

  /** Its name in a study file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it differs from its default. */
  public boolean isSetIn(MethodOptions options) {
    return !value.apply(options).equals(value.apply(MethodOptions.of(Method.AUTO)));
  }
}
