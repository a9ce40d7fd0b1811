// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.shortlist.connector.testkit.RecordingContext;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;
import org.shortlist.engine.Sign;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.RunModel;
import org.shortlist.engine.connector.Settings;
import org.shortlist.study.Studies;
import org.shortlist.study.Study;
import org.shortlist.testing.Checkout;

/** An example's model, run by brute force and without any screening method. */
final class ExampleModel {
  private final ModelSpec spec;
  private final RunModel model;
  private final String response;
  private final Map<Integer, Double> corners = new HashMap<>();

  /** Opens the model of a study with some settings changed, to measure its first response. */
  ExampleModel(Study study, Map<String, Object> changed) throws Exception {
    ModelSpec usual = study.model();
    Map<String, Object> settings = new HashMap<>(usual.settings().values());
    settings.putAll(changed);
    spec =
        new ModelSpec(
            usual.studyFolder(), new Settings(settings), usual.factors(), usual.responses(), true);
    Connector connector = study.connector();
    model = (RunModel) connector.open(spec, new RecordingContext(usual.studyFolder()));
    response = study.problem().responses().get(0).name();
  }

  static Path file(String name) {
    return Checkout.ROOT.resolve("examples").resolve(name);
  }

  static Study study(String name) throws Exception {
    return Studies.read(file(name), Studies.connectorsOnClassPath());
  }

  /**
   * Adds a replication of a factor's effect: the mean of changing it alone at the corner where the
   * response is least and at that where it is greatest, which cancels two-factor interactions.
   */
  void replicate(Factor factor, SummaryStatistics effect) throws Exception {
    int seed = (int) effect.getN() + 1;
    double rise =
        run(false, factor, seed)
            - corner(false, seed)
            + corner(true, seed)
            - run(true, factor, seed);
    effect.addValue(factor.sign(response) == Sign.MINUS ? -rise / 2 : rise / 2);
  }

  static double standardError(SummaryStatistics effect) {
    return effect.getStandardDeviation() / Math.sqrt(effect.getN());
  }

  double corner(boolean greatest, int seed) throws Exception {
    int key = greatest ? seed : -seed;
    if (!corners.containsKey(key)) {
      corners.put(key, run(greatest, null, seed));
    }
    return corners.get(key);
  }

  private double run(boolean greatest, Factor changed, int seed) throws Exception {
    Map<String, Level> levels = new LinkedHashMap<>();
    for (Factor factor : spec.factors()) {
      boolean high = greatest ^ factor.sign(response) == Sign.MINUS ^ factor.equals(changed);
      levels.put(factor.name(), high ? factor.high() : factor.low());
    }
    return model.run(new Request(1, seed, levels, spec.studyFolder())).get(response);
  }
}
