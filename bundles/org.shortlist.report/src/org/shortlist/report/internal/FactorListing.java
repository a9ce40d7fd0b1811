// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Response;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.text.internal.EffectFigures;
import org.shortlist.text.internal.Figures;
import org.shortlist.text.internal.Noun;
import org.shortlist.text.internal.Summary;

/**
 * A result's factors as every view, picture and report lists them: what the search made of each,
 * joined with what validation found afterwards. All counts come from here, so they agree.
 * Immutable.
 */
public final class FactorListing {
  private final Snapshot snapshot;
  private final Map<String, String> missed;
  private final Set<String> borderline = new HashSet<>();
  private final Set<String> interacting = new HashSet<>();
  private final List<Finding> ranked;
  private final List<EffectFigures> figures;
  private final int[] counts = new int[Fate.values().length];

  /** What has become of a factor, in the order in which factors are listed. */
  public enum Fate {
    IMPORTANT(ReportMessages.get("factorListing.important")),
    FOUND(ReportMessages.get("factorListing.foundByValidation")),
    BORDERLINE(ReportMessages.get("factorListing.borderline")),
    UNDECIDED(ReportMessages.get("factorListing.undecided")),
    UNIMPORTANT(ReportMessages.get("factorListing.unimportant")),
    FIXED(ReportMessages.get("factorListing.fixed"));

    private final String words;

    Fate(String words) {
      this.words = words;
    }

    /** What readers are told. */
    public String words() {
      return words;
    }

    /** Whether it puts a factor on the shortlist. */
    public boolean isShortlisted() {
      return this == IMPORTANT || this == FOUND;
    }
  }

  /**
   * Lists a result. {@code missed} says how each factor that validation found acts, by its name.
   */
  public FactorListing(Snapshot snapshot, Map<String, String> missed) {
    this.snapshot = snapshot;
    this.missed = Map.copyOf(missed);
    snapshot.borderline().forEach(finding -> borderline.add(finding.factor().name()));
    snapshot
        .interacting()
        .forEach(row -> interacting.add(snapshot.findings().get(row).factor().name()));
    ranked = snapshot.ranking().stream().sorted(Comparator.comparing(this::fate)).toList();
    ranked.forEach(finding -> counts[fate(finding).ordinal()]++);
    figures =
        IntStream.range(0, snapshot.responses().size())
            .mapToObj(response -> EffectFigures.of(snapshot, response))
            .toList();
  }

  /** Lists a result that has not been validated. */
  public static FactorListing of(Snapshot snapshot) {
    return new FactorListing(snapshot, Map.of());
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  /** Every factor, by its fate and then by the size of its effect. */
  public List<Finding> ranked() {
    return ranked;
  }

  /** The same, but with the important factors in the order of their effects on one response. */
  public List<Finding> ranked(int response) {
    if (figures.size() == 1) {
      return ranked;
    }
    List<Finding> order = new ArrayList<>(ranked);
    order
        .subList(0, count(Fate.IMPORTANT))
        .sort(
            Comparator.comparing((Finding it) -> it.verdicts().get(response) != Verdict.IMPORTANT)
                .thenComparingDouble(
                    it ->
                        it.verdicts().get(response) == Verdict.IMPORTANT
                            ? -Math.abs(it.effects().get(response).estimate())
                            : 0));
    return order;
  }

  /** The important factors, and then those that validation found. */
  public List<Finding> shortlist() {
    return ranked.subList(0, count(Fate.IMPORTANT) + count(Fate.FOUND));
  }

  /** The factors that validation found. */
  public List<Finding> found() {
    return ranked.subList(count(Fate.IMPORTANT), shortlist().size());
  }

  /** How many factors have a fate. */
  public int count(Fate fate) {
    return counts[fate.ordinal()];
  }

  /** What has become of a factor. */
  public Fate fate(Finding finding) {
    String name = finding.factor().name();
    if (finding.factor().isDummy()) {
      return Fate.FIXED;
    }
    if (finding.verdict() == Verdict.IMPORTANT) {
      return Fate.IMPORTANT;
    }
    if (missed.containsKey(name)) {
      return Fate.FOUND;
    }
    if (finding.verdict() == Verdict.UNIMPORTANT) {
      return Fate.UNIMPORTANT;
    }
    return borderline.contains(name) ? Fate.BORDERLINE : Fate.UNDECIDED;
  }

  /** A factor's fate in words, with the responses for which it matters unless those are all. */
  public String verdict(Finding finding) {
    Fate fate = fate(finding);
    if (fate == Fate.UNDECIDED && finding.effects().stream().anyMatch(Effect::isEstimated)) {
      return ReportMessages.get("factorListing.notYetProven");
    }
    List<String> matters = mattersFor(finding);
    return matters.isEmpty() || matters.size() == figures.size()
        ? fate.words()
        : ReportMessages.get("factorListing.fateFor", fate.words(), String.join(", ", matters));
  }

  /** The names of the responses for which the search found a factor important. */
  public List<String> mattersFor(Finding finding) {
    List<Response> responses = snapshot.problem().responses();
    return IntStream.range(0, responses.size())
        .filter(r -> finding.verdicts().get(r) == Verdict.IMPORTANT)
        .mapToObj(r -> responses.get(r).name())
        .toList();
  }

  /** How a factor acts, if its effect does not tell the whole story; else empty. */
  public String remark(Finding finding) {
    String name = finding.factor().name();
    return missed.getOrDefault(
        name, interacting.contains(name) ? ReportMessages.get("factorListing.interacting") : "");
  }

  /** A factor's effect. The search's figure for one that it missed is withheld, being refuted. */
  public Effect effect(Finding finding, int response) {
    Fate fate = fate(finding);
    return fate == Fate.FOUND || fate == Fate.FIXED
        ? Effect.UNKNOWN
        : finding.effects().get(response);
  }

  /** How the effects on a response are written. */
  public EffectFigures figures(int response) {
    return figures.get(response);
  }

  /** Such as "7 important, 2 borderline, 83 unimportant". Other fates show only if they occur. */
  public String tally() {
    return Stream.of(Fate.values())
        .filter(fate -> fate == Fate.IMPORTANT || count(fate) > 0)
        .map(fate -> Figures.number(count(fate)) + " " + fate.words())
        .collect(Collectors.joining(", "));
  }

  /** How many factors matter, as the start of a sentence. */
  public String headline() {
    if (count(Fate.FOUND) == 0) {
      return Summary.headline(snapshot);
    }
    return ReportMessages.get(
        shortlist().size() == 1 ? "factorListing.headline.one" : "factorListing.headline.many",
        Figures.number(shortlist().size()),
        Noun.FACTOR.count(ranked.size()),
        Figures.number(count(Fate.FOUND)));
  }
}
