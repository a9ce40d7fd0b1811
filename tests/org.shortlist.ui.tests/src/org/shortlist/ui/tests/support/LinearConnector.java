package org.shortlist.ui.tests.support;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.shortlist.engine.Factor;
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
 * on the response y. Tests can count its runs, hold them back, and make them fail.
 */
public class LinearConnector implements Connector {
  private static final int ALL = Integer.MAX_VALUE / 2;
  private static final Semaphore GATE = new Semaphore(ALL);
  private static final AtomicInteger RUNS = new AtomicInteger();
  private static volatile boolean failing;

  /** Lets only so many more runs through. The next ones wait. */
  public static void allow(int runs) {
    GATE.drainPermits();
    GATE.release(runs);
  }

  public static void allowMore(int runs) {
    GATE.release(runs);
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

  static void reset() {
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
  public Model open(ModelSpec spec, ModelContext context) {
    Map<String, List<Factor>> active = new LinkedHashMap<>();
    for (String response : spec.responses().keySet()) {
      active.put(response, spec.factors().stream().filter(f -> effect(f, response) != 0).toList());
    }
    return (RunModel)
        request -> {
          GATE.acquire();
          RUNS.incrementAndGet();
          context.log("linear model, run " + request.number());
          if (failing) {
            throw new ModelException("The licence server is down.");
          }
          SplittableRandom random = new SplittableRandom(request.seed());
          Map<String, Double> outputs = new HashMap<>();
          active.forEach(
              (response, factors) ->
                  outputs.put(
                      response,
                      (spec.random() ? random.nextGaussian() : 0)
                          + factors.stream().mapToDouble(f -> term(f, response, request)).sum()));
          return outputs;
        };
  }

  private static double term(Factor factor, String response, Request request) {
    double low = factor.low().number();
    double share = (request.level(factor.name()).number() - low) / (factor.high().number() - low);
    return factor.isDummy() ? 0 : share * effect(factor, response);
  }

  private static double effect(Factor factor, String response) {
    String cell = factor.attribute("cell");
    return cell.startsWith(response + "=")
        ? Double.parseDouble(cell.substring(response.length() + 1))
        : 0;
  }
}
