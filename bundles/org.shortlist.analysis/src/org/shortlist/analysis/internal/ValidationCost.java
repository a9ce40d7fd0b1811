// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import org.shortlist.text.internal.Figures;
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
    return new Page("The cost of validating", List.of(new Page.Paragraph(words())));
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
      return "No factor was discarded, so this depth has nothing to test.";
    }
    String runs =
        fixed
            ? "Validation takes at most "
                + Figures.count(most, "run")
                + ", unless it finds something to follow."
            : "Validation takes about "
                + Figures.number(least)
                + " to "
                + Figures.count(most, "run")
                + ", as the noise requires, unless it finds something to follow.";
    return forEachMissed == 0
        ? runs
        : runs
            + " Naming a missed factor takes "
            + Figures.count(forEachMissed, "further run")
            + " or more.";
  }
}
