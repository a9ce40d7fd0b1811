package org.shortlist.analysis.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.shortlist.engine.Method;
import org.shortlist.engine.Response;
import org.shortlist.study.Session;
import org.shortlist.study.internal.text.Figures;
import org.shortlist.study.internal.text.Json;
import org.shortlist.study.internal.text.Page;

/**
 * What a screening is likely to cost.
 *
 * @param important the guess at how many factors matter
 * @param pilots a pilot for each response, or none
 * @param forecast the search's runs; empty for a random model without a pilot
 * @param seconds the mean time of a run, if any has been timed
 */
record Plan(
    Session session,
    int important,
    List<Pilot> pilots,
    Optional<Forecast> forecast,
    Map<Alternative, Double> alternatives,
    OptionalDouble seconds,
    boolean isComplete)
    implements Analysis {
  private static final double SHARE_TO_IGNORE = 0.02;

  /** The designs that a modeller might use instead. */
  enum Alternative {
    ONE_AT_A_TIME("One factor at a time"),
    MORRIS("Morris, 10 or more trajectories"),
    FRACTIONAL_FACTORIAL("Fractional factorial, resolution IV");

    private final String label;

    Alternative(String label) {
      this.label = label;
    }
  }

  @Override
  public Page page() {
    Page.Builder page = new Page.Builder();
    List<List<String>> rows = new ArrayList<>();
    forecast.ifPresent(
        runs -> {
          rows.add(row(method().id() + ", best: they are neighbours", runs.best()));
          rows.add(row(method().id() + ", expected: they are scattered", runs.expected()));
          rows.add(row(method().id() + ", worst: they are evenly spread", runs.worst()));
        });
    alternatives.forEach((alternative, runs) -> rows.add(row(alternative.label, runs)));
    int columns = seconds.isPresent() ? 3 : 2;
    page.grid(
        List.of("Design", "Runs", "Time").subList(0, columns),
        rows.stream().map(row -> row.subList(0, columns)).toList());
    page.paragraph(basis());
    int jobs = session.options().jobs();
    seconds.ifPresent(
        time ->
            page.paragraph(
                "A run takes about "
                    + Figures.time(duration(time))
                    + "."
                    + (jobs > 1
                        ? " The times assume that all "
                            + jobs
                            + " workers stay busy, which a search achieves only in part."
                        : "")));
    if (!pilots.isEmpty()) {
      addThresholds(page);
    }
    page.paragraph(isComplete ? "" : session.progress().message());
    return page.build(
        session.study().name()
            + ": the cost if "
            + important
            + " of "
            + Figures.count(session.progress().snapshot().axis().size(), "factor")
            + (important == 1 ? " matters" : " matter"));
  }

  private String basis() {
    if (method() == Method.SB) {
      return "The counts assume that the other factors have no effect. Many small effects add up in a group, and cost further splits.";
    }
    return forecast
        .map(
            runs ->
                "The counts are means of simulated screenings with the pilot's noise, which five"
                    + " replications measure only roughly. The other designs are replicated to"
                    + " reach the same error rates for each factor."
                    + (runs.worst() >= Rehearsal.MAX_RUNS
                        ? " Simulations were cut off at "
                            + Figures.count(Rehearsal.MAX_RUNS, "run")
                            + ": widen the gap between the thresholds."
                        : ""))
        .orElse(
            "The search's runs depend on the model's noise, which takes a pilot to measure. The other designs are shown without replications.");
  }

  private void addThresholds(Page.Builder page) {
    List<List<String>> rows = new ArrayList<>();
    for (int r = 0; r < pilots.size(); r++) {
      Pilot pilot = pilots.get(r);
      Response response = responses().get(r);
      rows.add(
          List.of(
              response.name(),
              Figures.signed(pilot.change()),
              Figures.number(pilot.noise()),
              Figures.number(suggestion(pilot)),
              response.hasThresholds() ? Figures.number(response.ignoreBelow()) : ""));
    }
    page.heading("Thresholds");
    page.grid(
        List.of(
            "Response", "All low to all high", "Noise of a run", "Suggested ignore_below", "Yours"),
        rows);
    page.paragraph(
        "The suggestion is 2% of the whole change, with must_find at twice that. A threshold from the decision that you face is better.");
  }

  private static double suggestion(Pilot pilot) {
    return new BigDecimal(SHARE_TO_IGNORE * Math.abs(pilot.change()), new MathContext(2))
        .doubleValue();
  }

  private List<String> row(String design, double runs) {
    return List.of(
        design,
        Figures.number(Math.rint(runs)),
        Figures.time(duration(runs * seconds.orElse(0) / session.options().jobs())));
  }

  private static Duration duration(double seconds) {
    return Duration.ofSeconds((long) seconds, Math.round(seconds % 1 * 1e9));
  }

  private Method method() {
    return session.progress().snapshot().method();
  }

  private List<Response> responses() {
    return session.study().problem().responses();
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
    Json.number(json, "seconds_per_run", seconds.orElse(Double.NaN));
    json.name("responses").beginObject();
    for (int r = 0; r < pilots.size(); r++) {
      Pilot pilot = pilots.get(r);
      json.name(responses().get(r).name())
          .beginObject()
          .name("change")
          .value(pilot.change())
          .name("noise")
          .value(pilot.noise());
      json.name("suggested_ignore_below")
          .value(suggestion(pilot))
          .name("suggested_must_find")
          .value(2 * suggestion(pilot))
          .endObject();
    }
    json.endObject();
  }
}
