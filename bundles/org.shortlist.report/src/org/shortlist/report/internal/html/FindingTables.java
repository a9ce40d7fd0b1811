// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal.html;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Level;
import org.shortlist.engine.Response;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.report.internal.FactorListing;
import org.shortlist.report.internal.ReportMessages;
import org.shortlist.text.internal.DecimalPoints;
import org.shortlist.text.internal.Figures;
import org.shortlist.text.internal.Json;
import org.shortlist.text.internal.Noun;

/** The report's two tables of factors: the shortlist, and the appendix that lists them all. */
final class FindingTables {
  private static final int MOST_UNPROVEN = 10;

  /** A longer appendix starts folded, and so stays out of print unless the reader opens it. */
  private static final int MOST_UNFOLDED = 150;

  private final Markup html;
  private final FactorListing listing;
  private final Snapshot snapshot;

  private final List<Response> responses;

  /**
   * How the figures of one table line up.
   *
   * @param upperEnds for each response, the characters of its longest upper end of an interval
   */
  private record Alignment(
      DecimalPoints low, DecimalPoints high, boolean intervals, List<Integer> upperEnds) {}

  FindingTables(Markup html, FactorListing listing) {
    this.html = html;
    this.listing = listing;
    snapshot = listing.snapshot();
    responses = snapshot.responses();
  }

  void shortlist() {
    List<Finding> shortlist = listing.shortlist();
    if (shortlist.isEmpty()) {
      html.paragraph(ReportMessages.get("findingTables.noneImportant"));
    } else {
      html.paragraph(
          ReportMessages.get(
                  responses.stream().anyMatch(Response::logarithmic)
                      ? "findingTables.legend.ratio"
                      : "findingTables.legend.effect")
              + " "
              + ReportMessages.get("findingTables.legend.interval")
              + (responses.size() > 1 ? " " + ReportMessages.get("findingTables.legend.bold") : ""),
          "class",
          "aside");
      ranking(shortlist, true);
    }
    List<Finding> unproven =
        listing.ranked().stream()
            .skip(shortlist.size())
            .limit(
                Math.min(
                    MOST_UNPROVEN,
                    listing.count(FactorListing.Fate.BORDERLINE)
                        + listing.count(FactorListing.Fate.UNDECIDED)))
            .filter(finding -> finding.effects().stream().anyMatch(Effect::isEstimated))
            .toList();
    if (!unproven.isEmpty()) {
      html.element(
          "h3",
          listing.count(FactorListing.Fate.BORDERLINE) > 0
              ? ReportMessages.get("findingTables.borderline")
              : ReportMessages.get("findingTables.undecided"));
      ranking(unproven, false);
    }
  }

  private void ranking(List<Finding> findings, boolean numbered) {
    Alignment columns = startTable("shortlist", "", ReportMessages.get("column.factor"), findings);
    int rank = 0;
    for (Finding finding : findings) {
      FactorListing.Fate fate = listing.fate(finding);
      html.start("tr")
          .start("td")
          .element(
              "span", numbered ? Figures.number(++rank) : "?", "class", "rank " + Json.word(fate))
          .end();
      html.start("td", "class", "factor").element("b", finding.factor().name());
      unit(finding);
      if (!finding.factor().attribute("description").isEmpty()) {
        html.element("small", finding.factor().attribute("description"));
      }
      if (!listing.remark(finding).isEmpty()) {
        html.element(
            "small",
            (fate == FactorListing.Fate.FOUND ? fate.words() + ": " : "") + listing.remark(finding),
            "class",
            "remark " + Json.word(fate));
      }
      html.end();
      levelsAndEffects(finding, columns);
      html.end();
    }
    html.end().end().end();
  }

  void all() {
    int count = snapshot.findings().size();
    if (count <= MOST_UNFOLDED) {
      html.start("details", "open", "");
    } else {
      html.paragraph(ReportMessages.get("findingTables.seeWorkbook"), "class", "aside");
      html.start("details");
    }
    html.element(
        "summary", ReportMessages.get("findingTables.inTableOrder", Noun.FACTOR.count(count)));
    html.paragraph(ReportMessages.get("findingTables.groupOnly"), "class", "aside");
    Alignment columns =
        startTable(
            "compact",
            ReportMessages.get("column.factor"),
            ReportMessages.get("column.verdict"),
            snapshot.findings());
    for (Finding finding : snapshot.findings()) {
      html.start("tr").start("td", "class", "factor").text(finding.factor().name());
      unit(finding);
      html.end();
      html.element(
          "td", listing.verdict(finding), "class", "verdict " + Json.word(listing.fate(finding)));
      levelsAndEffects(finding, columns);
      html.end();
    }
    html.end().end().end().end();
  }

  /** Leaves three elements open: the wrapper, the table and its body. */
  private Alignment startTable(String style, String first, String second, List<Finding> findings) {
    boolean intervals =
        findings.stream()
            .anyMatch(
                finding ->
                    IntStream.range(0, responses.size())
                        .anyMatch(
                            r ->
                                !listing
                                    .figures(r)
                                    .interval(listing.effect(finding, r))
                                    .isEmpty()));
    html.start("div", "class", "wide").start("table", "class", style).start("thead").start("tr");
    html.element("th", first).element("th", second);
    html.element("th", ReportMessages.get("column.low"), "class", "number")
        .element("th", ReportMessages.get("column.high"), "class", "number");
    for (Response response : responses) {
      html.element(
          "th", ReportMessages.get("findingTables.effectOn", response.name()), "class", "number");
      if (intervals) {
        html.element("th", ReportMessages.get("column.interval"), "class", "number");
      }
    }
    html.end().end().start("tbody");
    return new Alignment(
        points(findings, Factor::low),
        points(findings, Factor::high),
        intervals,
        IntStream.range(0, responses.size())
            .mapToObj(
                r ->
                    findings.stream()
                        .mapToInt(
                            it -> listing.figures(r).plain(listing.effect(it, r).upper()).length())
                        .max()
                        .orElse(0))
            .toList());
  }

  private static DecimalPoints points(List<Finding> findings, Function<Factor, Level> level) {
    return DecimalPoints.of(findings.stream().map(finding -> level.apply(finding.factor()).text()));
  }

  private void unit(Finding finding) {
    String unit = finding.factor().attribute("unit");
    if (!unit.isEmpty()) {
      html.text(" ").element("span", "(" + unit + ")", "class", "unit");
    }
  }

  private void level(Level level, DecimalPoints points) {
    html.element("td", points.pad(level.text()), "class", level.isNumber() ? "number" : "level");
  }

  /** Its last figure has the same width in every row, so that the first lines up too. */
  private void interval(String words, int width) {
    int last = words.lastIndexOf(' ') + 1;
    html.start("td", "class", "number interval").text(words.substring(0, last));
    if (!words.isEmpty()) {
      html.element("span", words.substring(last), "style", "min-width:" + width + "ch");
    }
    html.end();
  }

  private void levelsAndEffects(Finding finding, Alignment columns) {
    level(finding.factor().low(), columns.low);
    level(finding.factor().high(), columns.high);
    for (int r = 0; r < responses.size(); r++) {
      Effect effect = listing.effect(finding, r);
      html.start("td", "class", "number");
      html.element(
              finding.verdicts().get(r) == Verdict.IMPORTANT ? "b" : "span",
              listing.figures(r).signed(effect.estimate()))
          .end();
      if (columns.intervals) {
        interval(listing.figures(r).interval(effect), columns.upperEnds.get(r));
      }
    }
  }
}
