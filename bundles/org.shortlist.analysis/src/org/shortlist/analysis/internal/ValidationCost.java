package org.shortlist.analysis.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import org.shortlist.study.internal.text.Figures;
import org.shortlist.study.internal.text.Page;

/**
 * What a validation will take if it finds nothing, counting runs that the journal already holds.
 *
 * @param least about the fewest runs
 * @param most the most runs
 * @param forEachMissed about how many more scenarios each missed factor takes
 * @param replicated whether a scenario takes several runs, as the model is random
 */
public record ValidationCost(int least, int most, int forEachMissed, boolean replicated)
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
    return (replicated && least < most
            ? "Validation takes "
                + Figures.number(least)
                + " to "
                + Figures.count(most, "run")
                + ", as the noise requires"
            : "Validation takes at most " + Figures.count(most, "run"))
        + (forEachMissed == 0
            ? "."
            : ", if nothing was missed. Each missed factor takes about "
                + Figures.count(forEachMissed, replicated ? "more scenario" : "more run")
                + " to name.");
  }
}
