// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.Model;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.RunModel;
import org.shortlist.engine.connector.Setting;

/**
 * A model in this process: y is the sum of the levels, plus noise, and z is twice the first level.
 */
public class SumConnector implements Connector {
  public final List<Request> requests = Collections.synchronizedList(new ArrayList<>());

  @Override
  public String id() {
    return "sum";
  }

  @Override
  public String label() {
    return "Sum";
  }

  @Override
  public String description() {
    return "Adds up the levels.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.of("noise", Setting.Type.NUMBER, "The noise's deviation.").withDefault(0.0),
        Setting.of("data", Setting.Type.FILE, "A file that the model depends on."),
        Setting.of("patience", Setting.Type.INTEGER, "Changes nothing.").withoutEffectOnOutputs());
  }

  @Override
  public Model open(ModelSpec spec, ModelContext context) {
    return (RunModel)
        request -> {
          requests.add(request);
          before(request);
          return outputs(request, spec.settings().number("noise"));
        };
  }

  /** Lets a test fail or delay a run. */
  protected void before(Request request) throws ModelException, InterruptedException {}

  protected Map<String, Double> outputs(Request request, double noise) {
    double sum =
        request.levels().values().stream()
            .mapToDouble(level -> level.isNumber() ? level.number() : 0)
            .sum();
    double error =
        new Random(request.seed() * 0x9E3779B97F4A7C15L + Double.hashCode(sum)).nextGaussian();
    return Map.of(
        "y", sum + noise * error, "z", 2 * request.levels().values().iterator().next().number());
  }
}
