// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.batch.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.BatchModel.Receiver;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;
import org.shortlist.table.SafeFiles;
import org.shortlist.table.Table.Row;
import org.shortlist.table.Tables;
import org.shortlist.table.TextFiles;

/**
 * The sheets in a study's output folder. No sheet is ever overwritten or deleted: one that must
 * make way is moved into the folder {@code sheets}.
 */
final class Exchange {
  private static final String NAME = "scenarios";
  private static final int MOST_LISTED = 10;

  /** "Save as" may leave the results in a file of another kind, beside the one that was written. */
  private static final Pattern SHEET =
      Pattern.compile("(?i)" + NAME + "(-results)?\\.(csv|tsv|txt|xls[xm]?)");

  private final SheetLayout layout;
  private final ModelContext context;
  private final Path archive;
  private final Receipts receipts;
  private final Map<Integer, Request> awaited = new HashMap<>();

  Exchange(SheetLayout layout, ModelContext context) {
    this.layout = layout;
    this.context = context;
    archive = context.outputFolder().resolve("sheets");
    receipts = new Receipts(archive.resolve("received.csv"));
  }

  SheetLayout layout() {
    return layout;
  }

  /** The sheet that is written. */
  Path sheet() {
    return context.outputFolder().resolve(NAME + "." + layout.format());
  }

  /** Where a tool may write its results if it cannot fill in the sheet. */
  Path results() {
    return context.outputFolder().resolve(NAME + "-results." + layout.format());
  }

  /** Accepts results for these runs from now on. */
  void await(List<Request> requests) {
    requests.forEach(request -> awaited.put(request.number(), request));
  }

  /** Those of some runs that have no result yet. */
  List<Request> open(List<Request> requests) {
    return requests.stream().filter(request -> awaited.containsKey(request.number())).toList();
  }

  /**
   * Reads the sheets and delivers every run that is complete or marked as failed.
   *
   * @param mayBeTorn whether a program may have died while it wrote, and cut its last number short
   */
  SheetResults gather(Receiver receiver, boolean mayBeTorn) throws InputException {
    SheetResults returned = new SheetResults(layout, receipts, awaited);
    for (Path file : present()) {
      try {
        ReturnedSheet sheet = new ReturnedSheet(file, layout);
        sheet.warnings().forEach(warning -> context.warn(warning.toString()));
        List<Row> rows = sheet.rows();
        returned.add(
            sheet,
            mayBeTorn && !rows.isEmpty() && isTorn(file) ? rows.subList(0, rows.size() - 1) : rows);
      } catch (InputException e) {
        returned.unreadable.addAll(e.faults());
      }
    }
    Map<Integer, Map<String, Double>> finished = returned.finished();
    finished.forEach(
        (run, outputs) -> {
          receiver.finished(awaited.remove(run), outputs);
          receipts.add(run, outputs);
        });
    Map<Integer, String> failed = returned.failed();
    failed.forEach(
        (run, reason) -> {
          Request request = awaited.remove(run);
          receiver.failed(request, new ModelException(reason));
          receipts.add(run, returned.entered(request));
        });
    if (!finished.isEmpty() || !failed.isEmpty()) {
      saveReceipts();
    }
    if (!returned.corrected.isEmpty()) {
      context.warn(BatchMessages.get("exchange.corrected", listed(returned.corrected)));
    }
    return returned;
  }

  /** Reports those of some runs that have no result as failed, and expects no more of them. */
  void failOpen(List<Request> requests, Receiver receiver, Function<Request, String> reason)
      throws InputException {
    List<Request> open = open(requests);
    for (Request request : open) {
      receiver.failed(awaited.remove(request.number()), new ModelException(reason.apply(request)));
      receipts.add(request.number(), Map.of());
    }
    if (!open.isEmpty()) {
      saveReceipts();
    }
  }

  private void saveReceipts() throws InputException {
    try {
      receipts.save();
    } catch (IOException e) {
      throw cannotWrite(archive, e);
    }
  }

  /**
   * Warns of entries that nothing awaits. If that is all that the sheets hold, they are set aside.
   */
  void warnOfUnused(SheetResults returned) throws InputException {
    if (returned.unused.isEmpty()) {
      return;
    }
    String runs = listed(returned.unused);
    if (returned.isCurrent() || !returned.unreadable.isEmpty()) {
      context.warn(BatchMessages.get("exchange.notAwaited", runs, sheet()));
    } else {
      context.warn(BatchMessages.get("exchange.outdated", runs, setAside()));
    }
  }

  /** Writes a new sheet, with whatever had been entered for its runs. */
  void send(List<Request> requests, Function<Request, Map<String, Double>> entered)
      throws InputException {
    List<List<String>> rows =
        requests.stream().map(request -> layout.row(request, entered.apply(request))).toList();
    setAside();
    try {
      if (layout.byHand()) {
        Tables.writeForPeople(sheet(), layout.header(), rows);
      } else {
        Tables.write(sheet(), layout.header(), rows);
      }
    } catch (IOException e) {
      throw cannotWrite(sheet(), e);
    }
  }

  /** Moves the sheets into the archive, and names them as they are there. */
  String setAside() throws InputException {
    List<String> kept = new ArrayList<>();
    int number = 0;
    for (Path file : present()) {
      try {
        number = number > 0 ? number : nextNumber();
        Path target =
            archive.resolve(String.format(Locale.ROOT, "%03d-%s", number, file.getFileName()));
        kept.add(Files.move(file, target).toString());
      } catch (IOException e) {
        throw cannotWrite(file, e);
      }
    }
    return String.join(" and ", kept);
  }

  private int nextNumber() throws IOException {
    try (Stream<Path> files = Files.list(Files.createDirectories(archive))) {
      return 1
          + files
              .map(file -> String.valueOf(file.getFileName()))
              .filter(name -> name.matches("\\d{1,9}-.*"))
              .mapToInt(name -> Integer.parseInt(name.substring(0, name.indexOf('-'))))
              .max()
              .orElse(0);
    }
  }

  private List<Path> present() throws InputException {
    try (Stream<Path> files = Files.list(context.outputFolder())) {
      return files
          .filter(file -> SHEET.matcher(String.valueOf(file.getFileName())).matches())
          .sorted()
          .toList();
    } catch (IOException e) {
      throw cannotWrite(context.outputFolder(), e);
    }
  }

  private static boolean isTorn(Path file) throws InputException {
    if (String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).contains(".xls")) {
      return false;
    }
    String text = TextFiles.read(file);
    return !text.endsWith("\n") && !text.endsWith("\r");
  }

  private static String listed(Collection<Integer> runs) {
    String numbers =
        runs.stream()
            .limit(MOST_LISTED)
            .map(run -> run == 0 ? BatchMessages.get("exchange.noNumber") : run.toString())
            .collect(Collectors.joining(", "));
    return runs.size() > MOST_LISTED
        ? BatchMessages.get("exchange.runsAndMore", numbers, runs.size() - MOST_LISTED)
        : BatchMessages.get(runs.size() == 1 ? "exchange.run" : "exchange.runs", numbers);
  }

  private static InputException cannotWrite(Path file, IOException cause) {
    return new InputException(
        Fault.inFile(
            file,
            0,
            BatchMessages.get("exchange.cannotWrite", SafeFiles.reason(cause)),
            BatchMessages.get("exchange.cannotWrite.remedy")));
  }
}
