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
import org.shortlist.report.internal.ReportMessages;
import org.shortlist.study.Session;
import org.shortlist.study.Study;
import org.shortlist.text.internal.EffectWords;
import org.shortlist.text.internal.Figures;
import org.shortlist.text.internal.Noun;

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
    fact(ReportMessages.get("studyFacts.studyFile"), String.valueOf(study.file().getFileName()));
    long dummies = problem.factors().stream().filter(Factor::isDummy).count();
    fact(
        ReportMessages.get("studyFacts.factorTable"),
        dummies == 0
            ? ReportMessages.get(
                "studyFacts.table",
                study.factorTable().getFileName(),
                Noun.FACTOR.count(problem.factors().size()))
            : ReportMessages.get(
                "studyFacts.tableWithFixed",
                study.factorTable().getFileName(),
                Noun.FACTOR.count(problem.factors().size()),
                Figures.number(dummies)));
    session
        .progress()
        .snapshot()
        .responses()
        .forEach(response -> fact(ReportMessages.get("studyFacts.response"), describe(response)));
    method();
    study
        .maxRuns()
        .ifPresent(runs -> fact(ReportMessages.get("studyFacts.maxRuns"), Figures.number(runs)));
    fact(ReportMessages.get("studyFacts.model"), study.connector().label());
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
        ? ReportMessages.get(
            "studyFacts.withThresholds",
            response.name(),
            EffectWords.size(response, response.ignoreBelow()),
            EffectWords.size(response, response.mustFind()))
        : ReportMessages.get("studyFacts.withoutThresholds", response.name());
  }

  private void method() {
    MethodOptions options = problem.options();
    Method used = session.progress().snapshot().method();
    fact(
        ReportMessages.get("studyFacts.method"),
        options.method() == Method.AUTO
            ? ReportMessages.get("studyFacts.chosenByAuto", used.id())
            : used.id());
    if (Methods.of(problem).takes(MethodOption.ALPHA) && problem.randomness() != Randomness.NONE) {
      fact(
          ReportMessages.get("studyFacts.errorRates"),
          ReportMessages.get(
              options.familywise()
                  ? "studyFacts.errorRates.familywise"
                  : "studyFacts.errorRates.each",
              Figures.number(options.alpha()),
              Figures.number(options.power())));
    }
    options
        .mirror()
        .ifPresent(
            mirror ->
                fact(
                    ReportMessages.get("studyFacts.mirror"),
                    mirror
                        ? ReportMessages.get("studyFacts.yes")
                        : ReportMessages.get("studyFacts.no")));
    options
        .initialReplications()
        .ifPresent(
            n -> fact(ReportMessages.get("studyFacts.initialReplications"), Figures.number(n)));
    options
        .top()
        .ifPresent(n -> fact(ReportMessages.get("studyFacts.top"), Noun.IMPORTANT_FACTOR.count(n)));
    options
        .batchSize()
        .ifPresent(n -> fact(ReportMessages.get("studyFacts.batchSize"), Noun.RUN.count(n)));
    if (options.levels() != 2) {
      fact(ReportMessages.get("studyFacts.levels"), Figures.number(options.levels()));
    }
    if (options.halving()) {
      fact(ReportMessages.get("studyFacts.splits"), ReportMessages.get("studyFacts.splits.middle"));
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
    String key =
        switch (problem.randomness()) {
          case NONE -> "studyFacts.seeds.none";
          case INDEPENDENT -> "studyFacts.seeds.independent";
          case COMMON -> "studyFacts.seeds.common";
        };
    html.paragraph(ReportMessages.get(key, problem.seed()));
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
