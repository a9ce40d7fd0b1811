// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Method;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.internal.method.MethodDescriptor;
import org.shortlist.engine.internal.method.MethodTrait;
import org.shortlist.engine.internal.method.Methods;
import org.shortlist.study.Session;
import org.shortlist.text.internal.Figures;
import org.shortlist.text.internal.Json;
import org.shortlist.text.internal.Noun;
import org.shortlist.text.internal.Page;

/**
 * What a screening is likely to cost.
 *
 * @param important the guess at how many factors matter
 * @param pilots a pilot for each response, or none
 * @param forecast the search's runs; empty for a random model without a pilot
 * @param leaders the leading methods, on models that are the same for all
 * @param seconds the mean time of a run, if any has been timed
 */
record Plan(
    Session session,
    int important,
    List<Pilot> pilots,
    Optional<Forecast> forecast,
    List<MethodForecast> leaders,
    Map<Alternative, Double> alternatives,
    OptionalDouble seconds,
    boolean isComplete)
    implements Analysis {
  /** The designs that a modeller might use instead. */
  enum Alternative {
    ONE_AT_A_TIME(AnalysisMessages.get("plan.design.oneAtATime")),
    MORRIS(AnalysisMessages.get("plan.design.morris")),
    FRACTIONAL_FACTORIAL(AnalysisMessages.get("plan.design.factorial"));

    private final String label;

    Alternative(String label) {
      this.label = label;
    }
  }

  /** How a method's runs are forecast, and its best, expected and worst case. */
  enum Basis {
    TREE(Basis.NEIGHBOURS, Basis.SCATTERED, Basis.SPREAD),
    REHEARSAL(Basis.NEIGHBOURS, Basis.SCATTERED, Basis.SPREAD),
    IMITATION("plan.case.idle", "plan.case.smallEffects", "plan.case.interactions");

    private static final String NEIGHBOURS = "plan.case.neighbours";
    private static final String SCATTERED = "plan.case.scattered";
    private static final String SPREAD = "plan.case.spread";

    private final List<String> cases;

    Basis(String... keys) {
      this.cases = Stream.of(keys).map(AnalysisMessages::get).toList();
    }

    static Basis of(MethodDescriptor method) {
      if (!method.has(MethodTrait.NEEDS_SIGNS)) {
        return IMITATION;
      }
      return method.has(MethodTrait.RANDOM_MODELS) ? REHEARSAL : TREE;
    }
  }

  @Override
  public Page page() {
    Page.Builder page = new Page.Builder();
    List<List<String>> rows = new ArrayList<>();
    forecast.ifPresent(
        runs -> {
          page.standing(
              Page.Tone.NEUTRAL,
              AnalysisMessages.get(
                  "plan.expect", Noun.RUN.count((long) Math.rint(runs.expected())), method().id()));
          List<Double> counts = List.of(runs.best(), runs.expected(), runs.worst());
          for (int i = 0; i < counts.size(); i++) {
            rows.add(row(method().id() + ", " + kind().cases.get(i), counts.get(i)));
          }
        });
    page.bars(AnalysisMessages.get("column.runs"), bars());
    alternatives.forEach((alternative, runs) -> rows.add(row(alternative.label, runs)));
    int columns = seconds.isPresent() ? 3 : 2;
    page.grid(
        List.of(
                AnalysisMessages.get("column.design"),
                AnalysisMessages.get("column.runs"),
                AnalysisMessages.get("column.time"))
            .subList(0, columns),
        rows.stream().map(row -> row.subList(0, columns)).toList());
    page.paragraph(basis());
    int jobs = session.options().jobs();
    seconds.ifPresent(
        time ->
            page.paragraph(
                AnalysisMessages.get("plan.timeOfRun", Figures.time(duration(time)))
                    + (jobs > 1 ? " " + AnalysisMessages.get("plan.busyWorkers", jobs) : "")));
    if (!leaders.isEmpty()) {
      addLeaders(page);
    }
    if (!pilots.isEmpty()) {
      advice().addTo(page);
    }
    page.paragraph(isComplete ? "" : session.progress().message());
    return page.build(
        AnalysisMessages.get(
            important == 1 ? "plan.title.one" : "plan.title.many",
            session.study().title(),
            important,
            Noun.FACTOR.count(session.progress().snapshot().axis().size())));
  }

  private List<Page.Bar> bars() {
    List<Page.Bar> bars = new ArrayList<>();
    forecast.ifPresent(
        runs ->
            bars.add(
                bar(method().id(), new Effect(runs.expected(), runs.best(), runs.worst()), true)));
    alternatives.forEach((other, runs) -> bars.add(bar(other.label, Effect.exact(runs), false)));
    return bars;
  }

  private static Page.Bar bar(String label, Effect runs, boolean prominent) {
    return new Page.Bar(label, "", runs, whole(runs.estimate()), prominent);
  }

  private void addLeaders(Page.Builder page) {
    page.heading(AnalysisMessages.get("plan.methods"));
    page.bars(
        AnalysisMessages.get("plan.methodsChart"),
        leaders.stream()
            .map(
                leader ->
                    bar(
                        leader.method().method().id(),
                        Effect.exact(leader.longTail()),
                        leader.method().method() == method()))
            .toList());
    page.grid(
        List.of(
            AnalysisMessages.get("column.method"),
            AnalysisMessages.get("column.needs"),
            AnalysisMessages.get("column.runsRestIdle"),
            AnalysisMessages.get("column.runsSmallEffects")),
        leaders.stream()
            .map(
                leader ->
                    List.of(
                        leader.method().method().id(),
                        leader.method().has(MethodTrait.NEEDS_SIGNS)
                            ? AnalysisMessages.get("plan.needsSigns")
                            : AnalysisMessages.get("plan.needsNoSigns"),
                        whole(leader.idle()),
                        whole(leader.longTail())))
            .toList());
    page.paragraph(
        AnalysisMessages.get("plan.methodsNote")
            + (session.study().problem().randomness() == Randomness.NONE
                ? ""
                : " " + AnalysisMessages.get("plan.methodsNote.noSb")));
  }

  private String basis() {
    if (kind() == Basis.IMITATION && forecast.isPresent()) {
      return AnalysisMessages.get(
              session.study().problem().randomness() == Randomness.NONE
                  ? "plan.basis.madeUp"
                  : "plan.basis.madeUpWithNoise")
          + " "
          + AnalysisMessages.get("plan.basis.noBounds");
    }
    if (kind() == Basis.TREE) {
      return AnalysisMessages.get("plan.basis.idle");
    }
    return forecast
        .map(
            runs ->
                AnalysisMessages.get("plan.basis.simulated")
                    + (runs.worst() >= Rehearsal.MAX_RUNS
                        ? " "
                            + AnalysisMessages.get(
                                "plan.basis.cutOff", Noun.RUN.count(Rehearsal.MAX_RUNS))
                        : ""))
        .orElse(AnalysisMessages.get("plan.basis.noPilot"));
  }

  private static String whole(double runs) {
    return Figures.number(Math.rint(runs));
  }

  private Basis kind() {
    return Basis.of(Methods.of(session.study().problem()));
  }

  private List<String> row(String design, double runs) {
    return List.of(
        design,
        whole(runs),
        Figures.time(duration(runs * seconds.orElse(0) / session.options().jobs())));
  }

  private static Duration duration(double seconds) {
    return Duration.ofSeconds((long) seconds, Math.round(seconds % 1 * 1e9));
  }

  private Method method() {
    return session.progress().snapshot().method();
  }

  private ThresholdAdvice advice() {
    return new ThresholdAdvice(session.study().problem(), pilots);
  }

  @Override
  public void write(JsonWriter json) throws IOException {
    json.name("method").value(method().id()).name("important_guess").value(important);
    json.name("runs").beginObject();
    Json.number(json, "best", forecast.map(Forecast::best).orElse(Double.NaN));
    Json.number(json, "expected", forecast.map(Forecast::expected).orElse(Double.NaN));
    Json.number(json, "worst", forecast.map(Forecast::worst).orElse(Double.NaN));
    for (Map.Entry<Alternative, Double> alternative : alternatives.entrySet()) {
      Json.number(json, Json.word(alternative.getKey()), alternative.getValue());
    }
    json.endObject();
    json.name("methods").beginObject();
    for (MethodForecast leader : leaders) {
      json.name(leader.method().method().id()).beginObject();
      json.name("needs_signs").value(leader.method().has(MethodTrait.NEEDS_SIGNS));
      json.name("rest_idle").value(leader.idle());
      json.name("small_effects").value(leader.longTail()).endObject();
    }
    json.endObject();
    Json.number(json, "seconds_per_run", seconds.orElse(Double.NaN));
    advice().write(json);
  }
}
