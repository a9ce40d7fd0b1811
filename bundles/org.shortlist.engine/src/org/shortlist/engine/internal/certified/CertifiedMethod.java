// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import static org.shortlist.engine.internal.method.MethodOption.ALPHA;
import static org.shortlist.engine.internal.method.MethodOption.BATCH_SIZE;
import static org.shortlist.engine.internal.method.MethodOption.FAMILYWISE;
import static org.shortlist.engine.internal.method.MethodOption.HALVING;
import static org.shortlist.engine.internal.method.MethodOption.POWER;
import static org.shortlist.engine.internal.method.MethodTrait.ALWAYS_MIRRORS;
import static org.shortlist.engine.internal.method.MethodTrait.LEADING;
import static org.shortlist.engine.internal.method.MethodTrait.NEEDS_SIGNS;
import static org.shortlist.engine.internal.method.MethodTrait.NEEDS_THRESHOLDS;
import static org.shortlist.engine.internal.method.MethodTrait.RANDOM_MODELS;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.internal.EngineMessages;
import org.shortlist.engine.internal.method.MethodDescriptor;
import org.shortlist.engine.internal.published.PublishedMethods;

/** Describes the certified method. */
public final class CertifiedMethod {
  /** Its descriptor. */
  public static final MethodDescriptor DESCRIPTOR =
      new MethodDescriptor(
          Method.CERTIFIED,
          EngineMessages.get("certifiedMethod.label"),
          EngineMessages.get("certifiedMethod.description"),
          Set.of(RANDOM_MODELS, NEEDS_SIGNS, NEEDS_THRESHOLDS, ALWAYS_MIRRORS, LEADING),
          Set.of(ALPHA, POWER, FAMILYWISE, BATCH_SIZE, HALVING),
          CertifiedMethod::claim,
          problem -> List.of(),
          CertifiedScreening::new);

  private CertifiedMethod() {}

  private static Optional<String> claim(Problem problem) {
    MethodOptions options = problem.options();
    return PublishedMethods.ownOption(options).isEmpty()
            || options.familywise()
            || options.batchSize().isPresent()
        ? Optional.of(EngineMessages.get("certifiedMethod.reason"))
        : Optional.empty();
  }
}
