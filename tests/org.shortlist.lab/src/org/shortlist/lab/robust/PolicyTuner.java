// SPDX-License-Identifier: EPL-2.0
package org.shortlist.lab.robust;

import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.engine.internal.robust.RobustPolicy;
import org.shortlist.engine.internal.robust.RobustScreening;

/**
 * Tunes a policy by simultaneous perturbation (Spall 1992). Each step screens a new problem twice,
 * with every number nudged by a coin one way and then the other, and moves towards the cheaper.
 */
public final class PolicyTuner {
  /** The numbers that only trade runs. Those that guard verdicts or cost time are left alone. */
  public static final List<String> TUNED =
      List.of(
          "lowestRung",
          "zeroCount",
          "rungCount",
          "memory",
          "tempering",
          "loudest",
          "anyPairs",
          "triples",
          "jumps",
          "noise",
          "seedEffects",
          "shareCount",
          "doubtShare",
          "leastPartner",
          "record",
          "leastRatio",
          "distrust",
          "safety",
          "caution",
          "patience",
          "noisyPatience",
          "longestWait",
          "haste",
          "leastRounds",
          "kelly",
          "hopeless",
          "stake",
          "sureStake",
          "blockShare",
          "singleBias",
          "holdingBias",
          "dividingBias",
          "probes");

  /** A nudge multiplies by e to this power. A bias is a ratio near 1, and moves half as far. */
  private static final double NUDGE = 0.35;

  private static final double RATE = 0.04;

  /** The pull back to the start, which keeps numbers that do not matter from wandering. */
  private static final double PULL = 0.001;

  /** A wrong verdict costs as much as this share of the runs, and a dodged one half of it. */
  private static final double ERROR_COST = 0.1;

  /** The result averages about so many steps. */
  private static final double AVERAGED = 400;

  private final RobustPolicy start;
  private final SplittableRandom random;
  private final double[] shifts = new double[TUNED.size()];
  private final double[] averages = new double[TUNED.size()];

  /** Starts from a policy. */
  public PolicyTuner(RobustPolicy start, long seed) {
    this.start = start;
    random = new SplittableRandom(seed);
  }

  /** One step, on the problem that a seed draws. */
  public void step(LongFunction<KnownModel> subjects) {
    KnownModel subject = subjects.apply(random.nextLong());
    int[] coins = random.ints(shifts.length, 0, 2).map(bit -> 2 * bit - 1).toArray();
    double[] up = shifts.clone();
    double[] down = shifts.clone();
    for (int i = 0; i < coins.length; i++) {
      up[i] += NUDGE * coins[i];
      down[i] -= NUDGE * coins[i];
    }
    double excess =
        cost(subject, with(start, numbers(up))) - cost(subject, with(start, numbers(down)));
    for (int i = 0; i < coins.length; i++) {
      shifts[i] -= RATE * excess * coins[i] + PULL * shifts[i];
      averages[i] += (shifts[i] - averages[i]) / AVERAGED;
    }
  }

  /** The tuned numbers so far, by name. */
  public Map<String, Double> numbers() {
    return numbers(averages);
  }

  private Map<String, Double> numbers(double[] logarithms) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (int i = 0; i < logarithms.length; i++) {
      String name = TUNED.get(i);
      double shift = name.endsWith("Bias") ? logarithms[i] / 2 : logarithms[i];
      numbers.put(name, number(start, name) * Math.exp(shift));
    }
    return numbers;
  }

  /** The number of this name in a record or its parts; NaN if there is none. */
  private static double number(Record whole, String name) {
    for (RecordComponent component : whole.getClass().getRecordComponents()) {
      Object value = read(whole, component);
      double found = value instanceof Record part ? number(part, name) : Double.NaN;
      if (component.getName().equals(name) || !Double.isNaN(found)) {
        return value instanceof Number own ? own.doubleValue() : found;
      }
    }
    return Double.NaN;
  }

  /** A copy of a policy with some numbers changed. */
  public static RobustPolicy with(RobustPolicy policy, Map<String, Double> numbers) {
    return (RobustPolicy) copy(policy, numbers);
  }

  private static Object copy(Record whole, Map<String, Double> numbers) {
    RecordComponent[] components = whole.getClass().getRecordComponents();
    Object[] values = new Object[components.length];
    for (int i = 0; i < values.length; i++) {
      Object value = read(whole, components[i]);
      String name = components[i].getName();
      values[i] = numbers.containsKey(name) ? numbers.get(name) : value;
      if (value instanceof Record part) {
        values[i] = copy(part, numbers);
      }
    }
    try {
      return whole.getClass().getConstructors()[0].newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Object read(Record whole, RecordComponent component) {
    try {
      return component.getAccessor().invoke(whole);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The logarithm of a study's runs, plus the price of its errors. */
  private static double cost(KnownModel known, RobustPolicy policy) {
    Snapshot result = new RobustScreening(known.problem(), policy).finish(known.model());
    double errors =
        known.falseAlarms(result)
            + known.large(result, Verdict.UNIMPORTANT)
            + known.large(result, Verdict.UNDECIDED) / 2.0;
    return Math.log(result.runs()) + ERROR_COST * errors;
  }
}
