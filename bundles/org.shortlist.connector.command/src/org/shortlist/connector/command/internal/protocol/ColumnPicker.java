// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.columns.PrintedColumn;
import org.shortlist.connector.command.internal.columns.PrintedColumn.Entry;
import org.shortlist.connector.command.internal.columns.PrintedColumn.Kind;
import org.shortlist.connector.command.internal.columns.PrintedTable;
import org.shortlist.connector.command.internal.process.RunLog;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.table.Table;
import org.shortlist.table.Tables;

/** Reads a response from a column of a table. */
final class ColumnPicker extends DocumentPicker {
  private static final Pattern DIGITS = Pattern.compile("[-+]?\\d[\\d.,]*([eE][-+]?\\d+)?");

  private final String column;
  private final Optional<String> row;

  /** Reads every row of data, or only those that start with some label. */
  ColumnPicker(String column, Optional<String> row, String source, Reduction values) {
    super(source, values);
    this.column = column;
    this.row = row;
  }

  @Override
  public void pickFromStream() throws ModelException {
    pick(document());
  }

  @Override
  public void pickFrom(Path file) throws ModelException {
    if (!source.matches("(?i).*\\.xls[xm]?")) {
      pick(ModelOutputs.text(file));
      return;
    }
    try {
      Table sheet = Tables.read(file, column);
      pick(new PrintedColumn(PrintedTable.of(sheet), column), sheet);
    } catch (InputException e) {
      throw ModelOutputs.unreadable(source, e);
    }
  }

  private void pick(String text) throws ModelException {
    try {
      PrintedTable table = PrintedTable.of(text, source, column);
      PrintedColumn found = new PrintedColumn(table, column);
      if (found.header().isEmpty()) {
        NearestLines nearest = new NearestLines(column);
        nearest.offer(text);
        String lines = nearest.quoted().isEmpty() ? "" : RunLog.NEAREST + nearest.quoted();
        String first =
            text.lines()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse(CommandMessages.get("columnPicker.nothing"));
        throw new ModelException(
            CommandMessages.get("columnPicker.noColumn", source, column, RunLog.excerpt(first))
                + lines);
      }
      // What 1.500 means depends on the separator too.
      pick(found, Tables.parse(table.separator() == ';' ? "a;b" : "a,b", Path.of(source)));
    } catch (InputException e) {
      throw ModelOutputs.unreadable(source, e);
    }
  }

  /** Takes the entries, whose numbers are spelled as in another table's dialect. */
  private void pick(PrintedColumn found, Table dialect) throws ModelException {
    if (found.isAmbiguous()) {
      throw new ModelException(CommandMessages.get("columnPicker.duplicateColumn", source, column));
    }
    List<Entry> entries = found.entries();
    Table numbers =
        dialect.with(
            List.of(column, ""),
            entries.stream().map(entry -> List.of(entry.cell(), entry.neighbour())).toList());
    boolean onlySummaries = entries.stream().allMatch(entry -> entry.kind() == Kind.SUMMARY);
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      Table.Row cells = numbers.rows().get(i);
      boolean wanted =
          row.map(label -> isLabelled(entry, label))
              .orElseGet(
                  () -> onlySummaries || counts(entry, entry == entries.get(entries.size() - 1)));
      if (wanted) {
        values.add(() -> number(entry, numbers, cells));
      }
    }
    if (values.isEmpty()) {
      List<String> labels = entries.stream().map(Entry::label).toList();
      throw new ModelException(
          row.isEmpty() || labels.isEmpty()
              ? CommandMessages.get("columnPicker.noRows", source, column)
              : CommandMessages.get(
                  "columnPicker.noRow", source, row.get(), ModelOutputs.list(labels)));
    }
    if (row.isEmpty() && !values.wantsFirst() && !found.leftOut().isEmpty()) {
      values.warn(
          CommandMessages.get(
              "columnPicker.notRow",
              shape(found.leftOut().get(0).text()),
              shape(source),
              values.response()));
    }
  }

  private static boolean isLabelled(Entry entry, String label) {
    return entry.label().replaceFirst(":$", "").equalsIgnoreCase(label.replaceFirst(":$", ""));
  }

  /** A total is what its user may well mean by the last row, but no part of a sum or mean. */
  private boolean counts(Entry entry, boolean last) {
    if (entry.kind() == Kind.DATA || entry.kind() == Kind.UNCERTAIN) {
      return true;
    }
    boolean used = entry.kind() == Kind.SUMMARY && last && values.wantsLast();
    String name =
        entry.label().isEmpty()
            ? CommandMessages.get("columnPicker.totalsRow")
            : CommandMessages.get("columnPicker.namedRow", shape(entry.label()));
    if (!values.isSettled()) {
      values.warn(
          CommandMessages.get(
              used ? "columnPicker.totalsRead" : "columnPicker.totalsLeftOut",
              name,
              shape(source),
              values.response()));
    }
    return used;
  }

  /** Numbers differ from run to run, and each new text would be a new warning. */
  private static String shape(String text) {
    return DIGITS.matcher(RunLog.excerpt(text)).replaceAll("N").replaceAll("\\s+", " ");
  }

  private double number(Entry entry, Table numbers, Table.Row cells) throws ModelException {
    String place = CommandMessages.get("columnPicker.seeLine", entry.line(), source);
    if (entry.kind() == Kind.UNCERTAIN) {
      throw new ModelException(CommandMessages.get("columnPicker.misfit", column, place));
    }
    try {
      return ModelOutputs.number(values.response(), numbers.number(cells, 0));
    } catch (InputException e) {
      throw new ModelException(
          CommandMessages.get(
              "columnPicker.unusable", values.response(), e.faults().get(0).message(), place),
          e);
    } catch (ModelException e) {
      throw new ModelException(e.getMessage() + " " + place, e);
    }
  }
}
