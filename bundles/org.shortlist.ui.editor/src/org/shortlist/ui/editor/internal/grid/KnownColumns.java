// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.draft.EditedStudy;
import org.shortlist.ui.editor.internal.toml.KeyPath;

/** The columns to which Shortlist gives a meaning. */
final class KnownColumns {
  private static final List<String> KNOWN =
      List.of(
          "name",
          "low",
          "high",
          "sign",
          "group",
          "base",
          "scale",
          "unit",
          "description",
          "cell",
          "cost");

  private KnownColumns() {}

  /** What a column is for. */
  static String help(String column) {
    String name = column.toLowerCase(Locale.ROOT);
    return EditorMessages.find("column." + (name.startsWith("sign:") ? "signOf" : name))
        .orElseGet(() -> EditorMessages.get("column.other"));
  }

  /** Those that the table does not have yet. */
  static List<String> missing(EditedStudy draft) {
    List<String> columns = new ArrayList<>(KNOWN);
    draft.connector().ifPresent(connector -> columns.addAll(connector.columns()));
    columns.addAll(signsOfResponses(draft));
    columns.removeIf(name -> draft.factors().sheet().column(name) >= 0);
    return columns.stream().distinct().toList();
  }

  private static List<String> signsOfResponses(EditedStudy draft) {
    List<String> columns = new ArrayList<>();
    draft
        .toml()
        .ifPresent(
            toml -> {
              KeyPath responses = KeyPath.of("response");
              for (int at = 0; at < toml.length(responses); at++) {
                columns.add("sign:" + toml.string(responses.then(at).then("name")));
              }
            });
    return columns.size() > 1 ? columns : List.of();
  }
}
