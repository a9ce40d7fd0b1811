// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.shortlist.analysis.internal.Assumption;
import org.shortlist.analysis.internal.Loss;
import org.shortlist.analysis.internal.Validation;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Snapshot;
import org.shortlist.text.internal.Json;
import org.shortlist.text.internal.Page;

/** What a validation adds to a result, in the views and in the report. */
public final class ValidatedResult {
  private ValidatedResult() {}

  /** A result's factors, with those that its validation found. */
  public static FactorListing listing(Snapshot snapshot, Optional<Validation> validation) {
    Map<String, String> missed = new HashMap<>();
    validation.ifPresent(
        present ->
            present.missed().forEach(factor -> missed.putIfAbsent(factor.name(), factor.how())));
    return new FactorListing(snapshot, missed);
  }

  /** Its verdict in one line. */
  public static Page.Standing standing(Validation validation) {
    String key =
        switch (validation.worst()) {
          case HOLDS -> "validatedResult.passed";
          case DOUBTFUL -> "validatedResult.inDoubt";
          case FAILS -> "validatedResult.failed";
          case UNTESTED -> "validatedResult.notValidated";
        };
    return new Page.Standing(
        tone(validation.worst()), ReportMessages.get(key, validation.headline()));
  }

  /** Its page, headed by the verdict and a chart of what explains each response's variation. */
  public static Page page(String title, Validation validation) {
    Page.Builder head = new Page.Builder();
    for (Loss loss : validation.losses()) {
      Effect share = loss.share();
      double rest = Math.max(0, share.estimate() - loss.knownShare());
      head.bars(
          ReportMessages.get("validatedResult.variance", loss.response()),
          List.of(
              bar(
                  ReportMessages.get("validatedResult.variance.kept"),
                  new Effect(1 - share.estimate(), 1 - share.upper(), 1 - share.lower()),
                  true),
              bar(
                  ReportMessages.get("validatedResult.variance.known"),
                  Effect.exact(loss.knownShare()),
                  false),
              bar(
                  ReportMessages.get("validatedResult.variance.unexplained"),
                  new Effect(
                      rest,
                      Math.max(0, share.lower() - loss.knownShare()),
                      Math.max(0, share.upper() - loss.knownShare())),
                  validation.missed().stream()
                      .anyMatch(it -> it.response().equals(loss.response())))));
    }
    List<Page.Block> blocks = new ArrayList<>(List.of(standing(validation)));
    blocks.addAll(head.build(title).blocks());
    validation.page().blocks().stream()
        .filter(block -> !(block instanceof Page.Standing))
        .forEach(blocks::add);
    return new Page(title, blocks);
  }

  /** The tone of a table's cell, if it is the verdict on an assumption. */
  public static Optional<Page.Tone> toneOf(String cell) {
    return Stream.of(Assumption.Standing.values())
        .filter(
            standing ->
                Json.word(standing)
                    .equals(
                        cell.replace(ReportMessages.get("validatedResult.notTested"), "untested")))
        .findFirst()
        .map(ValidatedResult::tone);
  }

  private static Page.Bar bar(String label, Effect share, boolean prominent) {
    return new Page.Bar(
        label, "", share, String.format(Locale.ROOT, "%.1f%%", 100 * share.estimate()), prominent);
  }

  private static Page.Tone tone(Assumption.Standing standing) {
    return switch (standing) {
      case HOLDS -> Page.Tone.GOOD;
      case DOUBTFUL -> Page.Tone.DOUBT;
      case FAILS -> Page.Tone.BAD;
      case UNTESTED -> Page.Tone.NEUTRAL;
    };
  }
}
