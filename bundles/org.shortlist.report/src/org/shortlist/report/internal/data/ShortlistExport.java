// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.data;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Level;
import org.shortlist.engine.Response;
import org.shortlist.report.internal.FactorListing;
import org.shortlist.study.Study;
import org.shortlist.study.internal.read.Keys;

/**
 * The shortlist as the input of the next step. Every factor that has not been ruled out stays in:
 * the important, those that validation found, and the undecided. Programs read these files, so
 * names and levels stand exactly as in the study.
 */
public final class ShortlistExport {

  private final Study study;
  private final FactorListing listing;

  /** The exports of a result. */
  public ShortlistExport(Study study, FactorListing listing) {
    this.study = study;
    this.listing = listing;
  }

  /**
   * Writes {@code name,lower,upper} for each factor kept, and, if any is logarithmic, a group of
   * its own and its distribution. A factor with words for levels ranges from 0 (low) to 1 (high).
   */
  public void writeSalib(OutputStream out) throws IOException {
    List<Factor> kept =
        listing.ranked().stream().filter(this::isKept).map(Finding::factor).toList();
    boolean distributions = kept.stream().anyMatch(Factor::isLogarithmic);
    CSVPrinter printer = printer(out, CSVFormat.RFC4180.builder().setRecordSeparator('\n').get());
    for (Factor factor : kept) {
      boolean rises = factor.low().number() < factor.high().number();
      List<String> row = new ArrayList<>(List.of(factor.name(), "0", "1"));
      if (factor.isNumber()) {
        row.set(1, (rises ? factor.low() : factor.high()).text());
        row.set(2, (rises ? factor.high() : factor.low()).text());
      }
      if (distributions) {
        row.addAll(List.of(factor.name(), factor.isLogarithmic() ? "logunif" : "unif"));
      }
      printer.printRecord(row);
    }
    printer.flush();
  }

  /** Writes the study's factor table, with every other factor fixed at its base or centre. */
  public void writeTable(OutputStream out) throws IOException {
    Map<String, Function<Finding, String>> columns = new LinkedHashMap<>();
    columns.put("name", it -> it.factor().name());
    columns.put("low", it -> (isKept(it) ? it.factor().low() : it.factor().levelAt(0)).text());
    columns.put("high", it -> (isKept(it) ? it.factor().high() : it.factor().levelAt(0)).text());
    columns.put("base", it -> it.factor().base().map(Level::text).orElse(""));
    columns.put("scale", it -> it.factor().isLogarithmic() ? "log" : "");
    columns.put("sign", it -> it.factor().hasSign() ? it.factor().sign().symbol() : "");
    for (Response response : listing.snapshot().responses()) {
      String name = response.name();
      columns.put(
          "sign:" + name,
          it ->
              it.factor().sign(name) == it.factor().sign() ? "" : it.factor().sign(name).symbol());
    }
    columns.put("group", it -> it.factor().group());
    Keys.attributes(study.connector().columns())
        .forEach(column -> columns.put(column, it -> it.factor().attribute(column)));
    List<Finding> findings = listing.snapshot().findings();
    columns.values().removeIf(cell -> findings.stream().map(cell).allMatch(String::isEmpty));
    out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
    CSVPrinter printer = printer(out, CSVFormat.RFC4180);
    printer.printRecord(columns.keySet());
    for (Finding finding : findings) {
      printer.printRecord(columns.values().stream().map(cell -> cell.apply(finding)).toList());
    }
    printer.flush();
  }

  private boolean isKept(Finding finding) {
    return listing.fate(finding).compareTo(FactorListing.Fate.UNIMPORTANT) < 0;
  }

  private static CSVPrinter printer(OutputStream out, CSVFormat format) throws IOException {
    return new CSVPrinter(
        new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)), format);
  }
}
