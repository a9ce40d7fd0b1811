// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.omnetpp.internal;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.RunModel;
import org.shortlist.engine.connector.Settings;

/** A process for each run. A run counts only if it ran to its end with every factor in place. */
final class OmnetppModel implements RunModel {
  private static final int MOST_NAMED = 5;

  private final ModelSpec spec;
  private final ModelContext context;
  private final ParameterLines lines;

  OmnetppModel(ModelSpec spec, ModelContext context, ParameterLines lines) {
    this.spec = spec;
    this.context = context;
    this.lines = lines;
  }

  @Override
  public Map<String, Double> run(Request request) throws ModelException, InterruptedException {
    Map<String, String> values = lines.values(request.levels());
    Map<String, String> entries = new LinkedHashMap<>(values);
    if (spec.random()) {
      entries.put("seed-set", Integer.toString(request.seed()));
    }
    CmdenvRun.Outcome outcome =
        new CmdenvRun(spec).run(entries, request.folder(), request.log(), context::log);
    if (outcome.isCutShort()) {
      throw new ModelException(
          (outcome.ending().isEmpty()
                  ? OmnetppMessages.get("omnetppModel.cutShort.noReason")
                  : OmnetppMessages.get("omnetppModel.cutShort", outcome.ending()))
              + " "
              + OmnetppMessages.get("omnetppModel.cutShort.remedy"));
    }
    Map<String, String> unreached =
        lines.unreached(values, outcome.results().parameters(), context::warn);
    if (!unreached.isEmpty()) {
      throw new ModelException(
          unreached.values().stream().limit(MOST_NAMED).collect(Collectors.joining(" ")));
    }
    Map<String, Double> outputs = new HashMap<>();
    for (Map.Entry<String, Settings> response : spec.responses().entrySet()) {
      outputs.put(
          response.getKey(),
          read(response.getKey(), response.getValue(), outcome.results().scalars()));
    }
    return outputs;
  }

  private static double read(String response, Settings read, List<ScalarFile.Scalar> scalars)
      throws ModelException {
    String name = read.has(OmnetppConnector.SCALAR) ? read.text(OmnetppConnector.SCALAR) : response;
    String module = read.text(OmnetppConnector.MODULE);
    KeyPattern pattern = new KeyPattern(module);
    List<ScalarFile.Scalar> found =
        scalars.stream()
            .filter(one -> one.name().equals(name) && pattern.matches(one.module()))
            .toList();
    if (found.isEmpty()) {
      throw new ModelException(
          OmnetppMessages.get("omnetppModel.noScalar", module, name)
              + " "
              + (scalars.isEmpty()
                  ? OmnetppMessages.get("omnetppModel.noScalar.noneAtAll")
                  : OmnetppMessages.get("omnetppModel.noScalar.examples", nearest(name, scalars))));
    }
    if (found.size() > 1 && !read.has(OmnetppConnector.TAKE)) {
      throw new ModelException(
          OmnetppMessages.get(
              "omnetppModel.severalScalars",
              name,
              found.size(),
              found.get(0).module(),
              found.get(1).module(),
              response));
    }
    for (ScalarFile.Scalar one : found) {
      if (Double.isNaN(one.value())) {
        throw new ModelException(OmnetppMessages.get("omnetppModel.notFinite", name, one.module()));
      }
    }
    DoubleSummaryStatistics all =
        found.stream().mapToDouble(ScalarFile.Scalar::value).summaryStatistics();
    return switch (read.has(OmnetppConnector.TAKE) ? read.text(OmnetppConnector.TAKE) : "") {
      case "sum" -> all.getSum();
      case "min" -> all.getMin();
      case "max" -> all.getMax();
      default -> all.getAverage();
    };
  }

  /** A few scalars, those with a name like the missing one first. */
  private static String nearest(String name, List<ScalarFile.Scalar> scalars) {
    return scalars.stream()
        .sorted(Comparator.comparing(one -> !one.name().contains(name)))
        .limit(MOST_NAMED)
        .map(one -> OmnetppMessages.get("omnetppModel.scalarOfModule", one.name(), one.module()))
        .collect(Collectors.joining(", "));
  }
}
