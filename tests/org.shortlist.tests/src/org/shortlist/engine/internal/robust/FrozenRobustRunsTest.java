// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.robust;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Sign;
import org.shortlist.engine.internal.SplitMix;

/**
 * Journals are replayed, so the method must go on asking for the runs that release 1.1 asked for.
 * The checksum is never updated. The models use only {@link Random}, whose numbers are the same on
 * every JVM.
 */
class FrozenRobustRunsTest {
  private static final int PROBLEMS = 24;
  private static final int MOST_RUNS = 400;

  @Test
  void asksForTheRunsOfItsFirstRelease() {
    CRC32 asked = new CRC32();
    Random random = new Random(1);
    for (int number = 0; number < PROBLEMS; number++) {
      int factors = 3 + random.nextInt(60);
      double[][] effects = new double[1 + number % 2][];
      for (int r = 0; r < effects.length; r++) {
        effects[r] = random.doubles(factors, -1, 1).map(u -> 8 * StrictMath.pow(u, 15)).toArray();
      }
      Problem problem = problem(number, factors, effects.length, random);
      Screening search = Screening.of(problem);
      while (!search.needed().isEmpty() && search.runs() < MOST_RUNS) {
        for (Run run : search.needed()) {
          asked.update(run.scenario().high().toByteArray());
          asked.update(Integer.toString(run.seed()).getBytes(StandardCharsets.US_ASCII));
          search.answer(run, outputs(run, effects, problem.randomness() != Randomness.NONE));
        }
      }
    }
    assertEquals(4275413511L, asked.getValue());
  }

  private static Problem problem(int number, int factors, int responses, Random random) {
    List<Factor> rows =
        IntStream.range(0, factors)
            .mapToObj(
                row ->
                    Factor.of("x" + row, 0, 1)
                        .withGroup("g" + random.nextInt(3))
                        .withSign(Sign.values()[random.nextInt(3)]))
            .toList();
    List<Response> outputs =
        IntStream.range(0, responses)
            .mapToObj(r -> Response.of("y" + r, random.nextInt(3)))
            .toList();
    MethodOptions options =
        MethodOptions.of(Method.ROBUST)
            .withSettle(random.nextBoolean())
            .withFamilywise(number % 7 == 0);
    return new Problem(
        rows,
        outputs,
        number % 5 == 0 ? options.withBatchSize(16) : options,
        Randomness.values()[number % 3],
        number);
  }

  /** A bent sum of effects, which vary with the seed if the model is random. */
  private static double[] outputs(Run run, double[][] effects, boolean noisy) {
    Random ofSeed = new Random(run.seed());
    Random ofRun = new Random(SplitMix.mix(run.seed() + 31L * run.scenario().high().hashCode()));
    double[] outputs = new double[effects.length];
    for (int r = 0; r < outputs.length; r++) {
      double sum = 0;
      for (int row = 0; row < effects[r].length; row++) {
        sum += effects[r][row] * (0.8 + 0.4 * ofSeed.nextDouble()) * run.scenario().coded(row) / 2;
      }
      outputs[r] = sum + 0.3 * Math.abs(sum) + (noisy ? ofRun.nextGaussian() : 0);
    }
    return outputs;
  }
}
