// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.shortlist.analysis.internal.Assumption.Standing;
import org.shortlist.text.internal.Page;

/**
 * What a validation found.
 *
 * @param depth how far it went
 * @param runs how many runs it rests on
 * @param judgements the verdict on each assumption that it came to
 * @param losses for each response, what fixing the discarded factors loses; empty if none was
 *     discarded, or if release 1.0 stored it
 * @param missed the discarded factors that were found to matter, largest first
 * @param remainingLosses the losses if those are kept too; empty if there are none
 * @param headline the outcome in a few words, such as "2 factors were missed"
 * @param page all of it in plain words
 * @param isComplete false if runs are still missing
 */
public record Validation(
    Validator.Depth depth,
    int runs,
    Map<Assumption, Judgement> judgements,
    List<Loss> losses,
    List<MissedFactor> missed,
    List<Loss> remainingLosses,
    String headline,
    Page page,
    boolean isComplete)
    implements Analysis {
  /** A verdict on an assumption, and the reasons for it. */
  public record Judgement(Standing standing, List<String> reasons) {}

  static Validation unfinished(String name, Validator.Depth depth, String message) {
    String headline = AnalysisMessages.get("validation.unfinished");
    Page page =
        new Page(
            name + ": " + headline,
            List.of(
                new Page.Paragraph(message),
                new Page.Paragraph(AnalysisMessages.get("validation.validateAgain"))));
    return new Validation(
        depth, 0, Map.of(), List.of(), List.of(), List.of(), headline, page, false);
  }

  /** The verdict on an assumption, with its reasons. */
  public Judgement judgement(Assumption assumption) {
    return judgements.getOrDefault(assumption, new Judgement(Standing.UNTESTED, List.of()));
  }

  /** The verdict on an assumption. */
  public Standing standing(Assumption assumption) {
    return judgement(assumption).standing();
  }

  /** The overall verdict: untested if nothing was tested, and else the worst. */
  public Standing worst() {
    return judgements.values().stream()
        .map(Judgement::standing)
        .max(Standing::compareTo)
        .orElse(Standing.UNTESTED);
  }

  @Override
  public void write(JsonWriter json) throws IOException {
    ValidationJson.write(this, json);
  }
}
