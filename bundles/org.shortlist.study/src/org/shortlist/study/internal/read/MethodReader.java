package org.shortlist.study.internal.read;

import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.connector.Settings;

/** Reads {@code [method]}. Whether the values suit the method is for the engine to judge. */
final class MethodReader {
  private MethodReader() {}

  static MethodOptions read(Section section) {
    section.rejectOthers(Keys.METHOD);
    Settings keys = section.read(Keys.METHOD);
    MethodOptions options =
        MethodOptions.of(Method.of(keys.text("name")).orElseThrow())
            .withAlpha(keys.number("alpha"))
            .withPower(keys.number("power"))
            .withLevels(count(keys, "levels"))
            .withHalving(keys.flag("halving"))
            .withFamilywise(keys.flag("familywise"));
    if (keys.has("mirror")) {
      options = options.withMirror(keys.flag("mirror"));
    }
    if (keys.has("initial_replications")) {
      options = options.withInitialReplications(count(keys, "initial_replications"));
    }
    if (keys.has("top")) {
      options = options.withTop(count(keys, "top"));
    }
    if (keys.has("batch_size")) {
      options = options.withBatchSize(count(keys, "batch_size"));
    }
    return options;
  }

  /** An integer key, held within the range of {@code int} rather than wrapped around. */
  static int count(Settings keys, String name) {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, keys.integer(name)));
  }
}
