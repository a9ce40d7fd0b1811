// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.html;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Method;
import org.shortlist.engine.MethodOptions;
import org.shortlist.engine.Problem;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.Scenario;
import org.shortlist.engine.connector.Setting;
import org.shortlist.engine.connector.Settings;
import org.shortlist.engine.internal.method.MethodOption;
import org.shortlist.engine.internal.method.Methods;
import org.shortlist.study.Session;
import org.shortlist.study.Study;
import org.shortlist.text.internal.EffectWords;
import org.shortlist.text.internal.Figures;

/** The sections that let a reader repeat the study: its settings and its seeds. */
final class StudyFacts {
  private static final int MOST_SEEDS = 100;

  private final Markup html;
  private final Session session;
  private final Study study;
  private final Problem problem;

  StudyFacts(Markup html, Session session) {
    this.html = html;
    this.session = session;
    study = session.study();
    problem = study.problem();
  }

  void settings() {
    html.start("dl", "class", "facts");
    fact("Study file", String.valueOf(study.file().getFileName()));
    long dummies = problem.factors().stream().filter(Factor::isDummy).count();
    fact(
        "Factor table",
        study.factorTable().getFileName()
            + ", with "
            + Figures.count(problem.factors().size(), "factor")
            + (dummies == 0 ? "" : ", of which " + Figures.number(dummies) + " held fixed"));
    session
        .progress()
        .snapshot()
        .responses()
        .forEach(response -> fact("Response", describe(response)));
    method();
    study.maxRuns().ifPresent(runs -> fact("Most runs", Figures.number(runs)));
    fact("Model", study.connector().label());
    connector("", study.connector().settings(), study.model().settings());
    study
        .model()
        .responses()
        .forEach(
            (name, keys) -> connector(name + ": ", study.connector().responseSettings(), keys));
    html.end();
  }

  private static String describe(Response response) {
    return response.hasThresholds()
        ? "%s, ignoring up to %s and finding from %s"
            .formatted(
                response.name(),
                EffectWords.size(response, response.ignoreBelow()),
                EffectWords.size(response, response.mustFind()))
        : response.name() + ", with no thresholds";
  }

  private void method() {
    MethodOptions options = problem.options();
    Method used = session.progress().snapshot().method();
    fact("Method", used.id() + (options.method() == Method.AUTO ? ", chosen automatically" : ""));
    if (Methods.of(problem).takes(MethodOption.ALPHA) && problem.randomness() != Randomness.NONE) {
      fact(
          "Error rates asked for",
          "alpha %s and power %s, %s"
              .formatted(
                  Figures.number(options.alpha()),
                  Figures.number(options.power()),
                  options.familywise() ? "for all factors together" : "for each factor"));
    }
    options.mirror().ifPresent(mirror -> fact("Mirror runs", mirror ? "yes" : "no"));
    options.initialReplications().ifPresent(n -> fact("First replications", Figures.number(n)));
    options.top().ifPresent(n -> fact("Stop after", Figures.count(n, "important factor")));
    options.batchSize().ifPresent(n -> fact("Batch size", Figures.count(n, "run")));
    if (options.levels() != 2) {
      fact("Levels", Figures.number(options.levels()));
    }
    if (options.halving()) {
      fact("Splits", "in the middle");
    }
  }

  /** Lists the keys that bear on the outputs. A map may hold passwords, so it shows only names. */
  private void connector(String prefix, List<Setting> described, Settings given) {
    for (Setting setting : described) {
      if (setting.affectsOutputs() && given.has(setting.name())) {
        String value =
            switch (setting.type()) {
              case TEXT_LIST -> String.join(" ", given.list(setting.name()));
              case TEXT_MAP -> String.join(", ", given.map(setting.name()).keySet());
              default -> String.valueOf(given.values().get(setting.name()));
            };
        html.start("dt").element("code", prefix + setting.name()).end().element("dd", value);
      }
    }
  }

  void seeds() {
    String origin = "The study's seed is " + problem.seed() + ". ";
    html.paragraph(
        switch (problem.randomness()) {
          case NONE -> origin + "The model is deterministic, so each scenario was run once.";
          case INDEPENDENT ->
              origin + "Each run has a seed of its own, derived from it. The workbook lists them.";
          case COMMON ->
              origin
                  + "With common random numbers, all scenarios of a replication share one seed,"
                  + " derived from it. The workbook gives the seed of every run.";
        });
    if (problem.randomness() == Randomness.COMMON) {
      html.start("ol", "class", "seeds");
      replicationSeeds().forEach(seed -> html.element("li", String.valueOf(seed)));
      html.end();
    }
  }

  /** The seeds of the first replications, as far as the journal has runs of them. */
  private List<Integer> replicationSeeds() {
    Set<Integer> used =
        session.runs().stream().map(run -> run.run().seed()).collect(Collectors.toSet());
    Scenario any = Scenario.of(problem.factors().size(), new BitSet());
    return IntStream.range(0, MOST_SEEDS)
        .mapToObj(replication -> problem.run(any, replication).seed())
        .takeWhile(used::contains)
        .toList();
  }

  private void fact(String name, String value) {
    html.element("dt", name).element("dd", value);
  }
}
