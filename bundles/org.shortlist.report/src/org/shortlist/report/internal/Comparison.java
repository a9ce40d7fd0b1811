// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Level;
import org.shortlist.engine.Response;
import org.shortlist.engine.Verdict;
import org.shortlist.study.Session;
import org.shortlist.text.internal.EffectFigures;
import org.shortlist.text.internal.EffectWords;
import org.shortlist.text.internal.Figures;
import org.shortlist.text.internal.Noun;
import org.shortlist.text.internal.Page;

/**
 * The shortlists of several variants of a model side by side, as in Table 2 of Kleijnen, Bettonvil
 * and Persson (2003).
 */
public final class Comparison {
  private static final String NOT_APPLICABLE = "n/a";

  private static final int MOST_NAMED = 6;
  private static final int MOST_CHARTED = 20;

  private final List<Variant> variants;
  private final Page.Builder page = new Page.Builder();

  private Comparison(List<Variant> variants) {
    this.variants = variants;
  }

  /** Compares what the sessions' journals hold. It makes no run. */
  public static Page of(List<Session> sessions) {
    return new Comparison(Variant.of(sessions)).build();
  }

  /** The factors on any shortlist: the first study's in its order, then the next one's others. */
  public static List<String> shortlisted(List<Variant> variants) {
    return variants.stream()
        .flatMap(variant -> variant.listing().shortlist().stream())
        .map(finding -> finding.factor().name())
        .distinct()
        .toList();
  }

  private Page build() {
    addVerdict();
    page.grid(
        List.of(
            ReportMessages.get("column.study"),
            ReportMessages.get("column.status"),
            ReportMessages.get("comparison.method"),
            ReportMessages.get("comparison.factors"),
            ReportMessages.get("comparison.shortlist"),
            ReportMessages.get("comparison.runs")),
        variants.stream().map(Comparison::overview).toList());
    variants.forEach(variant -> page.paragraph(caution(variant)));
    List<String> factors = shortlisted(variants);
    if (factors.isEmpty()) {
      page.paragraph(ReportMessages.get("comparison.noneImportant"));
    } else {
      variants.stream()
          .flatMap(variant -> variant.responses().stream())
          .distinct()
          .forEach(response -> effects(response, factors));
      page.paragraph(ReportMessages.get("comparison.legend"));
      page.paragraph(differentLevels(factors));
    }
    warnings();
    return page.build(ReportMessages.get("comparison.title", variants.size()));
  }

  private static List<String> overview(Variant variant) {
    boolean run = variant.completion() != Completion.NOT_RUN;
    return List.of(
        variant.label(),
        variant.completion().word(),
        variant.snapshot().method().id(),
        Figures.number(variant.liveFactors()),
        run ? Figures.number(variant.listing().shortlist().size()) : "",
        Figures.number(variant.snapshot().runs()));
  }

  /** Why a study's column cannot be taken as it stands; empty if it can. */
  private static String caution(Variant variant) {
    String undecided = Noun.FACTOR.count(variant.snapshot().count(Verdict.UNDECIDED));
    return switch (variant.completion()) {
      case FINISHED -> "";
      case PAUSED, FAILED ->
          ReportMessages.get("comparison.unfinished", variant.label(), undecided);
      case NOT_RUN ->
          ReportMessages.get(
              "comparison.notRun", variant.label(), variant.session().outputFolder());
    };
  }

  private void warnings() {
    List<String> warnings =
        variants.stream()
            .flatMap(
                variant -> variant.warnings().stream().map(text -> variant.label() + ": " + text))
            .toList();
    if (!warnings.isEmpty()) {
      page.heading(ReportMessages.get("comparison.warnings"));
      warnings.forEach(page::paragraph);
    }
  }

  private void effects(String response, List<String> shortlisted) {
    List<Effect> shown =
        shortlisted.stream()
            .flatMap(factor -> important(factor, response))
            .map(outcome -> Effect.exact(outcome.effect().estimate()))
            .toList();
    List<Response> scales =
        variants.stream()
            .flatMap(variant -> variant.snapshot().responses().stream())
            .filter(it -> it.name().equals(response))
            .toList();
    boolean ratios = scales.stream().allMatch(Response::logarithmic);
    EffectFigures figures = EffectFigures.of(scales.get(0).withLogarithm(ratios), shown, shown);
    List<List<String>> rows = new ArrayList<>();
    shortlisted.stream()
        .filter(factor -> important(factor, response).findAny().isPresent())
        .sorted(Comparator.comparingDouble(factor -> -size(factor, response)))
        .forEach(
            factor -> rows.add(row(factor, variant -> cell(variant, factor, response, figures))));
    page.heading(ReportMessages.get("comparison.effectsOn", response));
    if (rows.isEmpty()) {
      page.paragraph(ReportMessages.get("comparison.noneForResponse"));
      return;
    }
    page.bars("", bars(rows, response));
    page.grid(row(ReportMessages.get("column.factor"), Variant::label), rows);
    page.paragraph(differentThresholds(response));
    if (!ratios && scales.stream().anyMatch(Response::logarithmic)) {
      page.standing(Page.Tone.DOUBT, ReportMessages.get("comparison.mixedScales", response));
    }
  }

  /** Whether the shortlists agree, as far as they can be compared. */
  private void addVerdict() {
    List<String> all = shortlisted(variants);
    List<String> disputed =
        all.stream()
            .filter(
                factor ->
                    variants.stream()
                        .flatMap(
                            variant ->
                                variant.finding(factor).map(variant.listing()::fate).stream())
                        .anyMatch(fate -> !fate.isShortlisted()))
            .toList();
    if (variants.stream().anyMatch(variant -> variant.completion() != Completion.FINISHED)) {
      page.standing(Page.Tone.DOUBT, ReportMessages.get("comparison.mayChange"));
    } else if (disputed.isEmpty()) {
      page.standing(Page.Tone.GOOD, ReportMessages.get("comparison.agree"));
    } else {
      page.standing(
          Page.Tone.DOUBT,
          ReportMessages.get(
              "comparison.differ",
              disputed.size(),
              Noun.FACTOR.count(all.size()),
              Figures.some(disputed, MOST_NAMED)));
    }
  }

  /** A bar for each study under each of a table's first factors. */
  private List<Page.Bar> bars(List<List<String>> rows, String response) {
    List<Page.Bar> bars = new ArrayList<>();
    for (List<String> row : rows.subList(0, Math.min(rows.size(), MOST_CHARTED))) {
      for (int i = 0; i < variants.size(); i++) {
        Optional<Variant.Outcome> outcome = variants.get(i).outcome(row.get(0), response);
        bars.add(
            new Page.Bar(
                row.get(0),
                variants.get(i).label(),
                outcome
                    .filter(it -> it.fate() != FactorListing.Fate.FOUND)
                    .map(Variant.Outcome::effect)
                    .orElse(Effect.UNKNOWN),
                row.get(i + 1),
                outcome.filter(it -> it.fate().isShortlisted()).isPresent()));
      }
    }
    return bars;
  }

  private String differentThresholds(String response) {
    Map<String, Response> byStudy = new LinkedHashMap<>();
    for (Variant variant : variants) {
      variant.snapshot().responses().stream()
          .filter(candidate -> candidate.name().equals(response))
          .forEach(found -> byStudy.put(variant.label(), found));
    }
    String each =
        byStudy.entrySet().stream()
            .map(study -> thresholds(study.getKey(), study.getValue()))
            .collect(Collectors.joining("; "));
    return Set.copyOf(byStudy.values()).size() == 1
        ? ""
        : ReportMessages.get("comparison.thresholdsDiffer", each);
  }

  private static String thresholds(String study, Response response) {
    return response.hasThresholds()
        ? ReportMessages.get(
            "comparison.thresholds",
            study,
            EffectWords.size(response, response.ignoreBelow()),
            EffectWords.size(response, response.mustFind()))
        : ReportMessages.get("comparison.noThresholds", study);
  }

  private List<String> row(String first, Function<Variant, String> cell) {
    return Stream.concat(Stream.of(first), variants.stream().map(cell)).toList();
  }

  private Stream<Variant.Outcome> important(String factor, String response) {
    return variants.stream()
        .flatMap(variant -> variant.outcome(factor, response).stream())
        .filter(outcome -> outcome.fate().isShortlisted());
  }

  /** The largest size of a factor's effect among the studies in which it is important. */
  private double size(String factor, String response) {
    return important(factor, response)
        .mapToDouble(outcome -> Math.abs(outcome.effect().estimate()))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private static String cell(
      Variant variant, String factor, String response, EffectFigures figures) {
    Optional<Variant.Outcome> outcome = variant.outcome(factor, response);
    if (outcome.isEmpty()) {
      return NOT_APPLICABLE;
    }
    if (variant.completion() == Completion.NOT_RUN) {
      return Completion.NOT_RUN.word();
    }
    FactorListing.Fate fate = outcome.get().fate();
    return fate == FactorListing.Fate.IMPORTANT && outcome.get().effect().isEstimated()
        ? figures.signed(outcome.get().effect().estimate())
        : fate.words();
  }

  private String differentLevels(List<String> factors) {
    List<String> differing = factors.stream().filter(this::levelsDiffer).toList();
    return differing.isEmpty()
        ? ""
        : ReportMessages.get("comparison.levelsDiffer", String.join(", ", differing));
  }

  private boolean levelsDiffer(String name) {
    List<Factor> factors =
        variants.stream()
            .flatMap(variant -> variant.finding(name).stream())
            .map(Finding::factor)
            .toList();
    Factor first = factors.get(0);
    return factors.stream()
        .anyMatch(other -> !same(first.low(), other.low()) || !same(first.high(), other.high()));
  }

  private static boolean same(Level one, Level other) {
    return one.equals(other) || one.number() == other.number();
  }
}
