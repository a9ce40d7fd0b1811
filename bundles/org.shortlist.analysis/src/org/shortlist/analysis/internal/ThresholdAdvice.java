// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Response;
import org.shortlist.engine.Sign;
import org.shortlist.engine.internal.method.MethodTrait;
import org.shortlist.engine.internal.method.Methods;
import org.shortlist.text.internal.Figures;
import org.shortlist.text.internal.Json;
import org.shortlist.text.internal.Page;

/**
 * The thresholds that a plan suggests.
 *
 * @param pilots a pilot for each response, or none
 */
record ThresholdAdvice(Problem problem, List<Pilot> pilots) {
  private static final double SHARE_TO_IGNORE = 0.02;

  void addTo(Page.Builder page) {
    List<List<String>> rows = new ArrayList<>();
    for (int r = 0; r < pilots.size(); r++) {
      Pilot pilot = pilots.get(r);
      Response response = problem.responses().get(r);
      rows.add(
          List.of(
              response.logarithmic()
                  ? AnalysisMessages.get("thresholdAdvice.logarithm", response.name())
                  : response.name(),
              Figures.signed(pilot.change()),
              Figures.number(pilot.noise()),
              Figures.number(suggestion(r)),
              yours(response)));
    }
    page.heading(AnalysisMessages.get("thresholdAdvice.heading"));
    page.grid(
        List.of(
            AnalysisMessages.get("column.response"),
            AnalysisMessages.get("column.lowToHigh"),
            AnalysisMessages.get("column.noise"),
            AnalysisMessages.get("column.suggested"),
            AnalysisMessages.get("column.yours")),
        rows);
    page.paragraph(
        (IntStream.range(0, pilots.size()).allMatch(r -> Double.isNaN(suggestion(r)))
                ? AnalysisMessages.get("thresholdAdvice.signsUnknown")
                : AnalysisMessages.get("thresholdAdvice.suggestion"))
            + " "
            + AnalysisMessages.get("thresholdAdvice.decideYourself"));
  }

  /** NaN where unknown signs make the pilot's change meaningless. Format 1 keeps its number. */
  private double suggestion(int response) {
    String name = problem.responses().get(response).name();
    if ((!Methods.of(problem).has(MethodTrait.NEEDS_SIGNS) || problem.options().signsAreHints())
        && problem.factors().stream()
            .anyMatch(factor -> !factor.isDummy() && factor.sign(name) == Sign.UNKNOWN)) {
      return Double.NaN;
    }
    double change = Math.abs(pilots.get(response).change());
    return new BigDecimal(SHARE_TO_IGNORE * change, new MathContext(2)).doubleValue();
  }

  private static String yours(Response response) {
    if (response.relative()) {
      return Figures.percent(response.ignoreBelow());
    }
    return response.hasThresholds() ? Figures.number(response.ignoreBelow()) : "";
  }

  void write(JsonWriter json) throws IOException {
    json.name("responses").beginObject();
    for (int r = 0; r < pilots.size(); r++) {
      Pilot pilot = pilots.get(r);
      json.name(problem.responses().get(r).name())
          .beginObject()
          .name("change")
          .value(pilot.change())
          .name("noise")
          .value(pilot.noise());
      Json.number(json, "suggested_ignore_below", suggestion(r));
      Json.number(json, "suggested_must_find", 2 * suggestion(r));
      json.endObject();
    }
    json.endObject();
  }
}
