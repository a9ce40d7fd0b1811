// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.support;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.Model;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.RunModel;
import org.shortlist.engine.connector.Setting;

/**
 * A model whose response is the sum of the effects of the factors at their high level, plus noise
 * if it is random. A factor with {@code y=10} in the table's column {@code cell} has the effect 10
 * on the response y; {@code y=10 z=2} acts on two, and {@code y~10} is a hump of that height
 * between the levels. Tests can count its runs, hold them back, and make them fail.
 */
public class LinearConnector implements Connector {
  private static final int ALL = Integer.MAX_VALUE / 2;

  /** One of these first rows with the cell {@code fails} makes a run fail at its high level. */
  private static final int FAILING_ROWS = 20;

  private static final Semaphore GATE = new Semaphore(ALL);
  private static final AtomicInteger RUNS = new AtomicInteger();
  private static final Set<Map<String, Level>> BAD_CORNERS = ConcurrentHashMap.newKeySet();
  private static volatile int badRun;
  private static volatile boolean failing;

  /** Lets only so many more runs through. The next ones wait. */
  public static void allow(int runs) {
    GATE.drainPermits();
    GATE.release(runs);
  }

  /** Lets more runs through, but saves up no more than ten times as many. */
  public static void allowMore(int runs) {
    if (GATE.availablePermits() < 10 * runs) {
      GATE.release(runs);
    }
  }

  public static void allowAll() {
    allow(ALL);
  }

  /** How many runs are being held back. */
  public static int waiting() {
    return GATE.availablePermits() == 0 ? GATE.getQueueLength() : 0;
  }

  /** The runs let through in this test. */
  public static int runs() {
    return RUNS.get();
  }

  public static void setFailing(boolean value) {
    failing = value;
  }

  /** Makes the levels of one run, and no others, fail. */
  public static void failAtRun(int number) {
    badRun = number;
  }

  static void reset() {
    badRun = 0;
    BAD_CORNERS.clear();
    allowAll();
    RUNS.set(0);
    failing = false;
  }

  @Override
  public String id() {
    return "linear";
  }

  @Override
  public String label() {
    return "Linear test model";
  }

  @Override
  public String description() {
    return "Adds up the effects in the factor table.";
  }

  @Override
  public List<Setting> settings() {
    return List.of();
  }

  @Override
  public List<String> columns() {
    return List.of("station");
  }

  @Override
  public Model open(ModelSpec spec, ModelContext context) {
    Map<String, List<Term>> terms = new LinkedHashMap<>();
    for (String response : spec.responses().keySet()) {
      terms.put(
          response,
          spec.factors().stream()
              .map(
                  factor ->
                      new Term(factor, size(factor, response + "="), size(factor, response + "~")))
              .filter(term -> term.effect != 0 || term.hump != 0)
              .toList());
    }
    return (RunModel)
        request -> {
          GATE.acquire();
          RUNS.incrementAndGet();
          context.log("linear model, run " + request.number());
          if (request.number() == badRun) {
            BAD_CORNERS.add(Map.copyOf(request.levels()));
          }
          if (failing
              || badRun > 0 && BAD_CORNERS.contains(Map.copyOf(request.levels()))
              || spec.factors().stream()
                  .limit(FAILING_ROWS)
                  .anyMatch(
                      it ->
                          it.attribute("cell").equals("fails")
                              && request.level(it.name()).equals(it.high()))) {
            throw new ModelException("The licence server is down.");
          }
          SplittableRandom random = new SplittableRandom(request.seed());
          Map<String, Double> outputs = new HashMap<>();
          terms.forEach(
              (response, some) -> {
                double noise = spec.random() ? random.nextGaussian() : 0;
                outputs.put(
                    response, noise + some.stream().mapToDouble(it -> it.in(request)).sum());
              });
          return outputs;
        };
  }

  private record Term(Factor factor, double effect, double hump) {
    double in(Request request) {
      Level level = request.level(factor.name());
      if (level.equals(factor.low())) {
        return 0;
      }
      if (level.equals(factor.high())) {
        return effect;
      }
      double low = factor.low().number();
      double share = (level.number() - low) / (factor.high().number() - low);
      return effect * share + 4 * hump * share * (1 - share);
    }
  }

  private static double size(Factor factor, String prefix) {
    return Stream.of(factor.attribute("cell").split(" "))
        .filter(term -> term.startsWith(prefix))
        .mapToDouble(term -> Double.parseDouble(term.substring(prefix.length())))
        .sum();
  }
}
