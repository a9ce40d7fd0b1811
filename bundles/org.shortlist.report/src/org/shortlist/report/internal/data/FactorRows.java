// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Response;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.report.internal.FactorListing;

/** A row for each factor, in the order of the factor table: its levels, verdict and effects. */
public final class FactorRows {
  private FactorRows() {}

  /** The table of a result. Factors that validation found are important, and have no effect. */
  public static DataTable of(FactorListing listing) {
    Snapshot snapshot = listing.snapshot();
    Map<String, ExportCell> ranks = new HashMap<>();
    listing
        .shortlist()
        .forEach(found -> ranks.put(found.factor().name(), ExportCell.of(ranks.size() + 1)));
    ExportColumns<Finding> columns = new ExportColumns<>();
    columns.add("name", found -> ExportCell.text(found.factor().name()));
    columns.add(
        "verdict",
        found ->
            switch (listing.fate(found)) {
              case FIXED -> ExportCell.text("dummy");
              case FOUND -> ExportCell.word(Verdict.IMPORTANT);
              default -> ExportCell.word(found.verdict());
            });
    columns.add("rank", found -> ranks.getOrDefault(found.factor().name(), ExportCell.EMPTY));
    List<Response> responses = snapshot.responses();
    for (int i = 0; i < responses.size(); i++) {
      int index = i;
      String response = responses.get(i).name();
      columns.addEffect(
          response,
          found ->
              found.factor().isDummy() ? found.effects().get(index) : listing.effect(found, index));
      if (responses.size() > 1) {
        columns.add("verdict:" + response, found -> ExportCell.word(found.verdicts().get(index)));
      }
      columns.add(
          "sign:" + response, found -> ExportCell.text(found.factor().sign(response).symbol()));
    }
    columns.add("low", found -> ExportCell.of(found.factor().low()));
    columns.add("high", found -> ExportCell.of(found.factor().high()));
    columns.add("unit", found -> ExportCell.text(found.factor().attribute("unit")));
    columns.add("group", found -> ExportCell.text(found.factor().group()));
    columns.add("description", found -> ExportCell.text(found.factor().attribute("description")));
    if (listing.count(FactorListing.Fate.FOUND) > 0) {
      columns.add(
          "found_by_validation",
          found ->
              ExportCell.text(
                  listing.fate(found) == FactorListing.Fate.FOUND ? listing.remark(found) : ""));
    }
    return columns.table("Factors", snapshot.findings());
  }
}
