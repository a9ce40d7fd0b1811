package org.shortlist.analysis.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shortlist.analysis.internal.Assumption.Standing;
import org.shortlist.study.internal.text.Figures;
import org.shortlist.study.internal.text.Json;
import org.shortlist.study.internal.text.Page;

/** A verdict on each assumption behind a shortlist, with the figures that led to it. */
public final class Validation implements Analysis {
  private final Validator.Depth depth;
  private final Evidence evidence;
  private final int runs;
  private final Page page;
  private final boolean complete;

  private Validation(
      Validator.Depth depth, Evidence evidence, int runs, Page page, boolean complete) {
    this.depth = depth;
    this.evidence = evidence;
    this.runs = runs;
    this.page = page;
    this.complete = complete;
  }

  static Validation unfinished(String name, Validator.Depth depth, String message) {
    Page page =
        new Page(
            name + ": the validation is not finished",
            List.of(new Page.Paragraph(message), new Page.Paragraph("Then validate again.")));
    return new Validation(depth, new Evidence(0), 0, page, false);
  }

  static Validation of(String name, Validator.Depth depth, Evidence evidence, int runs) {
    Page.Builder verdicts = new Page.Builder();
    verdicts.heading("Verdicts");
    verdicts.grid(
        List.of("Assumption", "Verdict"),
        Stream.of(Assumption.values())
            .map(
                assumption -> List.of(assumption.claim(), Json.word(evidence.standing(assumption))))
            .toList());
    Stream.of(Assumption.values())
        .flatMap(assumption -> evidence.reasons(assumption).stream())
        .distinct()
        .forEach(verdicts::paragraph);
    verdicts.paragraph(
        "This took "
            + Figures.count(runs, "run")
            + ". With normal noise, a sound shortlist is rejected at most "
            + Figures.percent(evidence.alpha())
            + " of the time."
            + (depth == Validator.Depth.FULL
                ? ""
                : " A deeper validation tests more, at more cost."));
    List<Page.Block> blocks = new ArrayList<>(evidence.details().build("").blocks());
    blocks.addAll(verdicts.build("").blocks());
    String outcome =
        switch (worst(evidence)) {
          case FAILS -> "an assumption fails";
          case DOUBTFUL -> "no assumption fails, but some are in doubt";
          case HOLDS, UNTESTED -> "the tested assumptions hold";
        };
    return new Validation(depth, evidence, runs, new Page(name + ": " + outcome, blocks), true);
  }

  private static Standing worst(Evidence evidence) {
    return Stream.of(Assumption.values())
        .map(evidence::standing)
        .max(Standing::compareTo)
        .orElseThrow();
  }

  Standing standing(Assumption assumption) {
    return evidence.standing(assumption);
  }

  Standing worst() {
    return worst(evidence);
  }

  @Override
  public Page page() {
    return page;
  }

  @Override
  public boolean isComplete() {
    return complete;
  }

  @Override
  public void write(JsonWriter json) throws IOException {
    json.name("depth")
        .value(Json.word(depth))
        .name("verdict")
        .value(Json.word(worst()))
        .name("runs")
        .value(runs);
    json.name("assumptions").beginObject();
    for (Assumption assumption : Assumption.values()) {
      json.name(Json.word(assumption))
          .beginObject()
          .name("verdict")
          .value(Json.word(standing(assumption)));
      Json.texts(json, "reasons", evidence.reasons(assumption));
      json.endObject();
    }
    json.endObject();
  }
}
