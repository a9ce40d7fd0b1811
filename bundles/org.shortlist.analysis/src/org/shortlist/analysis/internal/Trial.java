// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Run;
import org.shortlist.engine.Sign;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.study.Session;
import org.shortlist.text.internal.Figures;
import org.shortlist.text.internal.Json;
import org.shortlist.text.internal.Noun;
import org.shortlist.text.internal.Page;

/** Tries a model in three runs: all low, all high, and all low again with another seed. */
public final class Trial implements Analysis {
  private static final double ROUNDING = 1e-9;

  /** A change counts from so many times the difference between two seeds. */
  private static final double NOISE_MARGIN = 3;

  private final Session session;
  private final Problem problem;
  private final List<Run> runs;
  private final Map<Run, double[]> outputs;

  /** Makes the runs, or takes them from the journal. */
  public Trial(Session session) throws InputException, ModelException {
    this.session = session;
    this.problem = session.study().problem();
    Extremes extremes = Extremes.of(problem, 0);
    Run low = problem.run(extremes.low(), 0);
    Run again =
        isRandom()
            ? problem.run(extremes.low(), 1)
            : new Run(extremes.low(), low.seed() % Integer.MAX_VALUE + 1);
    this.runs = List.of(low, problem.run(extremes.high(), 0), again);
    this.outputs = session.measure(runs);
  }

  /** Tries a model, and says what was read and what looks wrong. */
  public static Page run(Session session) throws InputException, ModelException {
    Trial trial = new Trial(session);
    List<Page.Block> blocks = new ArrayList<>();
    Page.Tone tone =
        !trial.warnings().isEmpty()
            ? Page.Tone.DOUBT
            : trial.isComplete() ? Page.Tone.GOOD : Page.Tone.NEUTRAL;
    blocks.add(new Page.Standing(tone, AnalysisMessages.get("trial.standing", trial.outcome())));
    blocks.addAll(trial.page().blocks());
    trial.warnings().forEach(warning -> blocks.add(new Page.Standing(Page.Tone.DOUBT, warning)));
    return new Page(session.study().title(), blocks);
  }

  @Override
  public boolean isComplete() {
    return outputs.size() == runs.size();
  }

  @Override
  public Page page() {
    Page.Builder page = new Page.Builder();
    page.paragraph(
        AnalysisMessages.get(
            "trial.study",
            Noun.FACTOR.count(problem.factors().size()),
            Noun.RESPONSE.count(problem.responses().size()),
            session.progress().snapshot().method().id()));
    if (isComplete()) {
      List<List<String>> rows = new ArrayList<>();
      for (int r = 0; r < problem.responses().size(); r++) {
        rows.add(
            List.of(
                problem.responses().get(r).name(),
                Figures.number(given(0, r)),
                Figures.number(given(1, r)),
                Figures.signed(given(1, r) - given(0, r)),
                Figures.number(given(2, r))));
      }
      page.grid(
          List.of(
              AnalysisMessages.get("column.response"),
              AnalysisMessages.get("column.allLow"),
              AnalysisMessages.get("column.allHigh"),
              AnalysisMessages.get("column.change"),
              AnalysisMessages.get("column.otherSeed")),
          rows);
      if (!runs.get(0).scenario().high().isEmpty()) {
        page.paragraph(AnalysisMessages.get("trial.reversed", problem.responses().get(0).name()));
      }
    } else {
      page.paragraph(session.progress().message());
    }
    return page.build(AnalysisMessages.get("trial.title", session.study().name(), outcome()));
  }

  private String outcome() {
    List<String> warnings = warnings();
    return AnalysisMessages.get(
        !isComplete()
            ? "trial.outcome.waiting"
            : warnings.isEmpty() ? "trial.outcome.answers" : "trial.outcome.warnings",
        Noun.WARNING.count(warnings.size()));
  }

  /** What the study's files and the three runs cast doubt on. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(session.progress().warnings());
    if (!isComplete()) {
      return warnings;
    }
    boolean varies = false;
    for (int r = 0; r < problem.responses().size(); r++) {
      Response response = problem.responses().get(r);
      double change = output(1, r) - output(0, r);
      double noise = Math.abs(output(2, r) - output(0, r));
      varies |= noise > 0;
      if (!isRandom() && noise > ROUNDING * Math.abs(output(0, r))) {
        warnings.add(
            AnalysisMessages.get(
                "trial.notDeterministic",
                response.name(),
                Figures.number(Math.abs(given(2, r) - given(0, r)))));
      }
      if (!response.hasThresholds()
          && !response.relative()
          && problem.options().top().isEmpty()
          && session.study().maxRuns().isEmpty()) {
        addOnce(
            warnings,
            AnalysisMessages.get("trial.noThreshold", response.name()),
            "trial.noThreshold.advice");
      }
      addDoubtOfChange(warnings, r, change, noise);
    }
    if (isRandom() && !varies) {
      warnings.add(AnalysisMessages.get("trial.notRandom"));
    }
    return warnings;
  }

  /** With unknown signs, effects may cancel or sum to a fall without anything being wrong. */
  private void addDoubtOfChange(List<String> warnings, int index, double change, double noise) {
    Response response = problem.responses().get(index);
    String name = response.name();
    boolean signed =
        index == 0
            && problem.factors().stream()
                .allMatch(factor -> factor.isDummy() || factor.sign(name) != Sign.UNKNOWN);
    if (change == 0) {
      addOnce(warnings, AnalysisMessages.get("trial.noChange", name), "trial.noChange.advice");
    } else if (signed && change < -NOISE_MARGIN * noise) {
      addOnce(warnings, AnalysisMessages.get("trial.fell", name), "trial.fell.advice");
    } else if (signed
        && response.hasThresholds()
        && Math.abs(change) + NOISE_MARGIN * noise <= response.ignoreBelow()) {
      addOnce(warnings, AnalysisMessages.get("trial.smallTotal", name), "trial.smallTotal.advice");
    }
  }

  /** The study's reader, or the search that sees the same runs, may have said as much. */
  private static void addOnce(List<String> warnings, String doubt, String adviceKey) {
    if (warnings.stream()
        .noneMatch(warning -> warning.startsWith(doubt) || warning.contains(": " + doubt))) {
      warnings.add(AnalysisMessages.get(adviceKey, doubt));
    }
  }

  @Override
  public void write(JsonWriter json) throws IOException {
    json.name("responses").beginObject();
    for (int r = 0; isComplete() && r < problem.responses().size(); r++) {
      json.name(problem.responses().get(r).name()).beginObject();
      json.name("all_low")
          .value(given(0, r))
          .name("all_high")
          .value(given(1, r))
          .name("all_low_again")
          .value(given(2, r))
          .endObject();
    }
    json.endObject();
    Json.texts(json, "warnings", warnings());
  }

  private boolean isRandom() {
    return problem.randomness() != Randomness.NONE;
  }

  /** An output as the model gave it, where {@link #output} may be its logarithm. */
  private double given(int run, int response) {
    return session.runs().stream()
        .filter(record -> record.failure().isEmpty() && record.run().equals(runs.get(run)))
        .findFirst()
        .orElseThrow()
        .outputs()
        .get(problem.responses().get(response).name());
  }

  private double output(int run, int response) {
    return outputs.get(runs.get(run))[response];
  }
}
