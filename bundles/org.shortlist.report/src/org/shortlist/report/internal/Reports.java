// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.shortlist.analysis.internal.Validation;
import org.shortlist.analysis.internal.Validator;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Snapshot;
import org.shortlist.report.internal.data.CsvExport;
import org.shortlist.report.internal.data.DataTable;
import org.shortlist.report.internal.data.FactorRows;
import org.shortlist.report.internal.data.RunRows;
import org.shortlist.report.internal.data.ShortlistExport;
import org.shortlist.report.internal.data.StepRows;
import org.shortlist.report.internal.data.WorkbookExport;
import org.shortlist.report.internal.html.ReportPage;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.table.SafeFiles;

/** Writes the report on a study from what its journal holds. It makes no run. */
public final class Reports {
  /** What follows the study's name in the name of every file. */
  public static final String STEM_END = "-report";

  /** What follows that for the SALib parameter file. */
  public static final String SALIB_END = "-salib.txt";

  /** And for the next study's factor table. */
  public static final String NEXT_TABLE_END = "-next-factors.csv";

  private Reports() {}

  /** Where a report goes unless the user says otherwise. */
  public static Path usualFolder(Session session) {
    return session.outputFolder().resolve("report");
  }

  /** Writes the report under the study's title. */
  public static List<Path> write(Session session, Path folder) throws InputException {
    return write(session, folder, session.study().title(), "");
  }

  /**
   * Writes the page, the workbook, the CSV files and the exports. Their names start with the
   * study's and {@code -report}, so that a report written beside its study replaces no factor
   * table.
   *
   * @param title the heading of the page
   * @param outOfDate how the study has changed since this result; else empty
   * @return the files, the page first
   * @throws InputException if the study has not been run, or a file cannot be written
   */
  public static List<Path> write(Session session, Path folder, String title, String outOfDate)
      throws InputException {
    Progress progress = session.progress();
    Snapshot snapshot = progress.snapshot();
    if (Completion.of(session, progress) == Completion.NOT_RUN) {
      throw new InputException(notRun(session, progress));
    }
    String stem = session.study().name() + STEM_END;
    Optional<Validation> validation = Validator.last(session);
    FactorListing listing = ValidatedResult.listing(snapshot, validation);
    String page = new ReportPage(session, progress, listing, validation).write(title, outOfDate);
    List<DataTable> tables =
        List.of(
            FactorRows.of(listing),
            StepRows.of(snapshot),
            RunRows.of(snapshot.problem(), session.runs()));
    List<Path> files = new ArrayList<>();
    files.add(
        save(folder, stem + ".html", out -> out.write(page.getBytes(StandardCharsets.UTF_8))));
    files.add(save(folder, stem + ".xlsx", out -> WorkbookExport.write(tables, out)));
    for (DataTable table : tables) {
      String name = stem + "-" + table.name().toLowerCase(Locale.ROOT) + ".csv";
      files.add(save(folder, name, out -> CsvExport.write(table, out)));
    }
    files.addAll(export(session, folder, listing));
    return files;
  }

  /** Writes the shortlist for the next step: as a SALib parameter file, and as a factor table. */
  public static List<Path> export(Session session, Path folder) throws InputException {
    Progress progress = session.progress();
    if (Completion.of(session, progress) == Completion.NOT_RUN) {
      throw new InputException(notRun(session, progress));
    }
    return export(
        session, folder, ValidatedResult.listing(progress.snapshot(), Validator.last(session)));
  }

  private static List<Path> export(Session session, Path folder, FactorListing listing)
      throws InputException {
    String stem = session.study().name() + STEM_END;
    ShortlistExport export = new ShortlistExport(session.study(), listing);
    return List.of(
        save(folder, stem + SALIB_END, export::writeSalib),
        save(folder, stem + NEXT_TABLE_END, export::writeTable));
  }

  private static Fault notRun(Session session, Progress progress) {
    return Fault.inFile(
        session.study().file(),
        0,
        ReportMessages.get("reports.nothingToReport", session.outputFolder()),
        (ReportMessages.get(
                "reports.nothingToReport.remedy", String.join(" ", progress.warnings())))
            .strip());
  }

  /** Replaces a file in one step, so that a failure leaves the earlier one whole. */
  private static Path save(Path folder, String name, SafeFiles.Content content)
      throws InputException {
    Path file = folder.resolve(name);

    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      SafeFiles.replace(file, content);
      return file;
    } catch (IOException e) {
      throw new InputException(
          Fault.inFile(
              file,
              0,
              ReportMessages.get("reports.cannotWrite", SafeFiles.reason(e)),
              ReportMessages.get("reports.cannotWrite.remedy")));
    }
  }
}
