// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import org.shortlist.text.internal.Figures;
import org.shortlist.text.internal.Noun;
import org.shortlist.text.internal.Page;

/**
 * What a validation will take if it finds nothing, counting runs that the journal already holds.
 *
 * @param least about the fewest runs
 * @param most the most runs
 * @param forEachMissed about how many more runs, at the least, each missed factor takes
 * @param fixed whether the replications are known beforehand
 */
public record ValidationCost(int least, int most, int forEachMissed, boolean fixed)
    implements Analysis {
  @Override
  public Page page() {
    return new Page(
        AnalysisMessages.get("validationCost.title"), List.of(new Page.Paragraph(words())));
  }

  @Override
  public boolean isComplete() {
    return true;
  }

  @Override
  public void write(JsonWriter json) throws IOException {
    json.name("cost").beginObject().name("least").value(least).name("most").value(most);
    json.name("for_each_missed").value(forEachMissed).endObject();
  }

  /** The cost in a sentence or two. */
  public String words() {
    if (most == 0) {
      return AnalysisMessages.get("validationCost.nothingToTest");
    }
    String runs =
        fixed
            ? AnalysisMessages.get("validationCost.atMost", Noun.RUN.count(most))
            : AnalysisMessages.get(
                "validationCost.about", Figures.number(least), Noun.RUN.count(most));
    return forEachMissed == 0
        ? runs
        : AnalysisMessages.get(
            "validationCost.eachMissed", runs, Noun.FURTHER_RUN.count(forEachMissed));
  }
}
