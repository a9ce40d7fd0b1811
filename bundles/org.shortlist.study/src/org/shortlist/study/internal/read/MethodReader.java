// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.read;

import java.util.OptionalInt;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.connector.Settings;
import org.shortlist.engine.internal.method.Methods;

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
            .withLevels(Section.count(keys, "levels"))
            .withHalving(keys.flag("halving"))
            .withFamilywise(keys.flag("familywise"))
            .withSettle(keys.flag("settle"));
    if (keys.has("mirror")) {
      options = options.withMirror(keys.flag("mirror"));
    }
    if (keys.has("initial_replications")) {
      options = options.withInitialReplications(Section.count(keys, "initial_replications"));
    }
    if (keys.has("top")) {
      options = options.withTop(Section.count(keys, "top"));
    }
    if (keys.has("batch_size")) {
      options = options.withBatchSize(Section.count(keys, "batch_size"));
    }
    return options;
  }

  /** Gives a problem the connector's batch size, if it lacks one. */
  static Problem inRounds(Problem given, OptionalInt size) {
    if (size.isEmpty() || !Methods.lacksBatchSize(given)) {
      return given;
    }
    return new Problem(
        given.factors(),
        given.responses(),
        given.options().withBatchSize(size.getAsInt()),
        given.randomness(),
        given.seed());
  }
}
