// SPDX-License-Identifier: EPL-2.0
/**
 * Factor screening by sequential bifurcation. Describe a {@link org.shortlist.engine.Problem}, then
 * feed a {@link org.shortlist.engine.Screening} the runs that it asks for. An effect is always the
 * change in a response when a factor goes from its low to its high level, in the response's units.
 *
 * <pre>{@code
 * List<Factor> factors = List.of(Factor.of("price", 9.0, 11.0), Factor.of("wage", 20.0, 24.0));
 * Problem problem = new Problem(
 *     factors, List.of(Response.of("cost", 100)), MethodOptions.of(Method.AUTO), Randomness.NONE, 1);
 * Snapshot result = Screening.of(problem).finish(run -> {
 *   double wage = factors.get(1).levelAt(run.scenario().coded(1)).number();
 *   return new double[] {40 * wage};
 * });
 * }</pre>
 *
 * <p>Anyone may call these types, and none is for clients to implement. All but {@code Screening}
 * are immutable, and so safe to share between threads. No argument or result is ever null. A
 * <em>row</em> is an index into {@link org.shortlist.engine.Problem#factors()}, and whatever is
 * given for each response is in the order of {@link org.shortlist.engine.Problem#responses()}.
 */
@NonNullByDefault
package org.shortlist.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
