package org.shortlist.report.internal.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Response;
import org.shortlist.engine.Snapshot;

/** A row for each factor, in the order of the factor table: its levels, verdict and effects. */
public final class FactorRows {
  private FactorRows() {}

  /** The table of a snapshot. */
  public static DataTable of(Snapshot snapshot) {
    Map<String, Cell> ranks = new HashMap<>();
    snapshot
        .important()
        .forEach(found -> ranks.put(found.factor().name(), Cell.of(ranks.size() + 1)));
    Columns<Finding> columns = new Columns<>();
    columns.add("name", found -> Cell.text(found.factor().name()));
    columns.add(
        "verdict",
        found -> found.factor().isDummy() ? Cell.text("dummy") : Cell.word(found.verdict()));
    columns.add("rank", found -> ranks.getOrDefault(found.factor().name(), Cell.EMPTY));
    List<Response> responses = snapshot.responses();
    for (int i = 0; i < responses.size(); i++) {
      int index = i;
      String response = responses.get(i).name();
      columns.addEffect(response, found -> found.effects().get(index));
      if (responses.size() > 1) {
        columns.add("verdict:" + response, found -> Cell.word(found.verdicts().get(index)));
      }
      columns.add("sign:" + response, found -> Cell.text(found.factor().sign(response).symbol()));
    }
    columns.add("low", found -> Cell.of(found.factor().low()));
    columns.add("high", found -> Cell.of(found.factor().high()));
    columns.add("unit", found -> Cell.text(found.factor().attribute("unit")));
    columns.add("group", found -> Cell.text(found.factor().group()));
    columns.add("description", found -> Cell.text(found.factor().attribute("description")));
    return columns.table("Factors", snapshot.findings());
  }
}
