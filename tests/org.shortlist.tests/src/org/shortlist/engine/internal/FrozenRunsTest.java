// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Run;
import org.shortlist.engine.Screening;
import org.shortlist.engine.Sign;

/**
 * Journals are replayed, so each method must go on asking for the runs that release 1.0 asked for.
 * The checksums were taken from that release, and are never updated. The models use only {@link
 * Random}, whose numbers are the same on every JVM.
 */
class FrozenRunsTest {
  private static final int PROBLEMS = 60;
  private static final int MOST_RUNS = 1000;

  @ParameterizedTest
  @CsvSource({
    "SB, 2124934385",
    "REPLICATED_SB, 2249026906",
    "CHENG, 2123252367",
    "CSB, 725891041",
    "CSB_X, 1429339745",
    "MSB, 560463781",
    "CERTIFIED, 3426861739"
  })
  void asksForTheRunsOfTheFirstRelease(Method method, long checksum) {
    CRC32 asked = new CRC32();
    Random random = new Random(1);
    for (int number = 0; number < PROBLEMS; number++) {
      Model model = Model.draw(random);
      Screening search = Screening.of(model.problem(method, random));
      while (!search.needed().isEmpty() && search.runs() < MOST_RUNS) {
        for (Run run : search.needed()) {
          asked.update(run.scenario().high().toByteArray());
          asked.update(Integer.toString(run.seed()).getBytes(StandardCharsets.US_ASCII));
          search.answer(run, model.outputs(run));
        }
      }
    }
    assertEquals(checksum, asked.getValue());
  }

  /** Main effects for each response, which vary with the seed, and noise. */
  private record Model(double[][] effects, double noise) {
    static Model draw(Random random) {
      double[][] effects = new double[1 + random.nextInt(2)][1 + random.nextInt(80)];
      for (double[] row : effects) {
        Arrays.setAll(row, i -> random.nextInt(row.length) < 4 ? 8 * random.nextGaussian() : 0);
      }
      return new Model(effects, 8 * random.nextDouble() * random.nextDouble());
    }

    Problem problem(Method method, Random random) {
      List<Response> responses =
          IntStream.range(0, effects.length).mapToObj(r -> Response.of("y" + r, 4)).toList();
      List<Factor> factors = new ArrayList<>();
      for (int row = 0; row < effects[0].length; row++) {
        Factor factor = Factor.of("x" + row, 0, 1).withGroup("g" + random.nextInt(3));
        for (int r = 0; r < effects.length; r++) {
          Sign sign = effects[r][row] < 0 ? Sign.MINUS : Sign.PLUS;
          factor = factor.withSign("y" + r, random.nextInt(30) == 0 ? Sign.UNKNOWN : sign);
        }
        factors.add(factor);
      }
      MethodOptions options = MethodOptions.of(method).withHalving(random.nextBoolean());
      if (random.nextInt(4) == 0) {
        options = method == Method.CERTIFIED ? options.withBatchSize(16) : options.withTop(2);
      }
      Randomness randomness = random.nextBoolean() ? Randomness.COMMON : Randomness.INDEPENDENT;
      return new Problem(factors, responses, options, randomness, random.nextLong());
    }

    double[] outputs(Run run) {
      Random ofSeed = new Random(run.seed());
      Random ofRun = new Random(SplitMix.mix(run.seed() + 31L * run.scenario().high().hashCode()));
      double[] outputs = new double[effects.length];
      for (int r = 0; r < outputs.length; r++) {
        outputs[r] = noise * ofRun.nextGaussian();
        for (int row = 0; row < effects[r].length; row++) {
          outputs[r] += effects[r][row] * (0.5 + ofSeed.nextDouble()) * run.scenario().coded(row);
        }
      }
      return outputs;
    }
  }
}
