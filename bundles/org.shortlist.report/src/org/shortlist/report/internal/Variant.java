// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shortlist.analysis.internal.Validation;
import org.shortlist.analysis.internal.Validator;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Response;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.text.internal.Page;

/** One study in a comparison. Its factors and responses are matched with the others' by name. */
public final class Variant {
  private final String label;
  private final Session session;
  private final Progress progress;
  private final Completion completion;
  private final Optional<Validation> validation;

  private final FactorListing listing;
  private final Map<String, Finding> findings = new HashMap<>();

  private Variant(String label, Session session) {
    this.label = label;
    this.session = session;
    progress = session.progress();
    completion = Completion.of(session, progress);
    validation = Validator.last(session);
    listing = ValidatedResult.listing(snapshot(), validation);

    snapshot().findings().forEach(finding -> findings.put(finding.factor().name(), finding));
  }

  /** The sessions as they stand now, under the shortest labels that tell them apart. */
  public static List<Variant> of(List<Session> sessions) {
    List<Function<Session, String>> namings =
        List.of(
            session -> session.study().name(),
            session -> folderOf(session.study().file()) + "/" + session.study().name(),
            session ->
                ReportMessages.get(
                    "variant.nameInFolder",
                    session.study().name(),
                    session.outputFolder().getFileName()));
    List<String> labels =
        namings.stream()
            .map(naming -> sessions.stream().map(naming).toList())
            .filter(names -> names.stream().distinct().count() == names.size())
            .findFirst()
            .orElse(sessions.stream().map(namings.get(0)).toList());
    List<Variant> variants = new ArrayList<>();
    for (int i = 0; i < sessions.size(); i++) {
      String label = labels.get(i);
      boolean shared = Collections.frequency(labels, label) > 1;
      variants.add(new Variant(shared ? label + " (" + (i + 1) + ")" : label, sessions.get(i)));
    }
    return variants;
  }

  private static String folderOf(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return absolute.getName(Math.max(0, absolute.getNameCount() - 2)).toString();
  }

  /** The heading of its column. */
  public String label() {
    return label;
  }

  public Session session() {
    return session;
  }

  public Completion completion() {
    return completion;
  }

  public Snapshot snapshot() {
    return progress.snapshot();
  }

  /** Its factors, with those that validation found. */
  public FactorListing listing() {
    return listing;
  }

  /** Its warnings, and its validation's verdict if that is one. */
  public List<String> warnings() {
    Stream<String> verdict =
        validation
            .map(ValidatedResult::standing)
            .filter(it -> it.tone().compareTo(Page.Tone.DOUBT) >= 0)
            .map(Page.Standing::text)
            .stream();
    return Stream.concat(progress.warnings().stream(), verdict).toList();
  }

  /** What is known of a factor; empty if it is a dummy here, or absent. */
  public Optional<Finding> finding(String factor) {
    return findings.containsKey(factor) && !findings.get(factor).factor().isDummy()
        ? Optional.of(findings.get(factor))
        : Optional.empty();
  }

  /** How many factors are not dummies. */
  public int liveFactors() {
    return snapshot().axis().size();
  }

  /** A factor's verdict and effect for a response; empty if the study lacks either. */
  public Optional<Outcome> outcome(String factor, String response) {
    int index = responses().indexOf(response);
    return finding(factor)
        .filter(finding -> index >= 0)
        .map(finding -> new Outcome(fate(finding, index), listing.effect(finding, index)));
  }

  private FactorListing.Fate fate(Finding finding, int response) {
    String name = responses().get(response);
    if (finding.verdicts().get(response) != Verdict.IMPORTANT
        && validation.stream()
            .flatMap(it -> it.missed().stream())
            .anyMatch(
                it -> it.name().equals(finding.factor().name()) && it.response().equals(name))) {
      return FactorListing.Fate.FOUND;
    }
    return switch (finding.verdicts().get(response)) {
      case IMPORTANT -> FactorListing.Fate.IMPORTANT;
      case UNIMPORTANT -> FactorListing.Fate.UNIMPORTANT;
      case UNDECIDED ->
          snapshot().finished() && snapshot().runsToSettle().isPresent()
              ? FactorListing.Fate.BORDERLINE
              : FactorListing.Fate.UNDECIDED;
    };
  }

  /** The names of its responses. */
  public List<String> responses() {
    return snapshot().problem().responses().stream().map(Response::name).toList();
  }

  /** What a study found of one factor and one response. */
  public record Outcome(FactorListing.Fate fate, Effect effect) {}
}
