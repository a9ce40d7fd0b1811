// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.shortlist.engine.Fault;
import org.shortlist.engine.Method;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Response;
import org.shortlist.engine.Screening;
import org.shortlist.engine.internal.EngineMessages;
import org.shortlist.engine.internal.certified.CertifiedMethod;
import org.shortlist.engine.internal.published.PublishedMethods;
import org.shortlist.engine.internal.robust.RobustMethod;

/** The register of methods. It picks, checks and starts the one that a problem asks for. */
public final class Methods {
  /** The share of the largest effect that is ignored where a response has no thresholds. */
  public static final double USUAL_SHARE = 0.1;

  private static final List<MethodDescriptor> ALL =
      List.of(
          RobustMethod.DESCRIPTOR,
          PublishedMethods.SB,
          PublishedMethods.REPLICATED_SB,
          CertifiedMethod.DESCRIPTOR,
          PublishedMethods.MSB,
          PublishedMethods.CSB_X,
          PublishedMethods.CSB,
          PublishedMethods.CHENG);

  private Methods() {}

  /** Every method. {@code auto} takes the first that claims a problem. */
  public static List<MethodDescriptor> all() {
    return ALL;
  }

  /** A method's descriptor; {@link Method#AUTO} has none. */
  public static Optional<MethodDescriptor> find(Method method) {
    return ALL.stream().filter(described -> described.method() == method).findFirst();
  }

  /** The method that screens a problem: the one named, or the choice of {@code auto}. */
  public static MethodDescriptor of(Problem problem) {
    return find(problem.options().method())
        .or(() -> ALL.stream().filter(one -> one.claim().apply(problem).isPresent()).findFirst())
        .orElseThrow();
  }

  /** Whether a batch model would get dozens of small rounds, for want of a batch size. */
  public static boolean lacksBatchSize(Problem problem) {
    return problem.options().batchSize().isEmpty()
        && of(problem).has(MethodTrait.TAKES_SMALL_STEPS);
  }

  /** Whether naming a method says that the model is not random. */
  public static boolean impliesExactModel(Method method) {
    return find(method).filter(named -> !named.has(MethodTrait.RANDOM_MODELS)).isPresent();
  }

  /** The names of some methods, such as "csb, csb-x or msb". */
  public static String names(Predicate<MethodDescriptor> wanted) {
    List<String> ids = ALL.stream().filter(wanted).map(one -> one.method().id()).toList();
    int last = ids.size() - 1;
    return last < 1
        ? String.join("", ids)
        : EngineMessages.get(
            "methods.alternatives", String.join(", ", ids.subList(0, last)), ids.get(last));
  }

  /** See {@link Screening#check}. */
  public static List<Fault> check(Problem problem) {
    return Checks.of(completed(problem), of(problem));
  }

  /** See {@link Screening#of}. */
  public static Screening start(Problem problem) {
    for (Fault fault : check(problem)) {
      if (fault.isError()) {
        throw new IllegalArgumentException(fault.toString());
      }
    }
    MethodDescriptor method = of(problem);
    List<String> notes = new ArrayList<>();
    if (problem.options().method() == Method.AUTO) {
      String reason = method.claim().apply(problem).orElseThrow();
      notes.add(EngineMessages.get("methods.autoChose", method.method().id(), reason));
    }
    return new WatchedScreening(method, completed(problem), notes);
  }

  /** A problem as its method gets it: with the usual share for thresholds that it lacks. */
  public static Problem completed(Problem problem) {
    if (!of(problem).has(MethodTrait.TAKES_SHARES)) {
      return problem;
    }
    return new Problem(
        problem.factors(),
        problem.responses().stream().map(Methods::completed).toList(),
        problem.options(),
        problem.randomness(),
        problem.seed());
  }

  private static Response completed(Response response) {
    return response.relative() || response.hasThresholds()
        ? response
        : response.withShares(USUAL_SHARE, 2 * USUAL_SHARE);
  }
}
