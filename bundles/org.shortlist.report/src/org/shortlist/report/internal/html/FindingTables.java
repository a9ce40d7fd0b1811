package org.shortlist.report.internal.html;

import java.util.List;
import java.util.Locale;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Response;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.study.internal.text.Figures;

/** The report's two tables of factors: the shortlist, and the appendix that lists them all. */
final class FindingTables {
  /** A longer appendix starts folded, and so stays out of print unless the reader opens it. */
  private static final int MOST_UNFOLDED = 150;

  private final Markup html;
  private final Snapshot snapshot;
  private final List<Response> responses;

  FindingTables(Markup html, Snapshot snapshot) {
    this.html = html;
    this.snapshot = snapshot;
    responses = snapshot.responses();
  }

  void shortlist() {
    List<Finding> important = snapshot.important();
    if (important.isEmpty()) {
      html.paragraph("No factor has been found important.");
      return;
    }
    html.paragraph(
        "An effect is the change in the response when the factor goes from its low to its high"
            + " level."
            + (responses.size() > 1 ? " Effects in bold are the important ones." : ""),
        "class",
        "aside");
    startTable("shortlist", "", "Factor");
    int rank = 0;
    for (Finding finding : important) {
      html.start("tr").start("td").element("span", Figures.number(++rank), "class", "rank").end();
      html.start("td", "class", "factor").element("b", finding.factor().name());
      String description = finding.factor().attribute("description");
      if (!description.isEmpty()) {
        html.element("small", description);
      }
      html.end();
      levelsAndEffects(finding);
      html.end();
    }
    html.end().end().end();
  }

  void all() {
    int count = snapshot.findings().size();
    if (count <= MOST_UNFOLDED) {
      html.start("details", "open", "");
    } else {
      html.paragraph(
          "The workbook that goes with this report lists every factor.", "class", "aside");
      html.start("details");
    }
    html.element("summary", Figures.count(count, "factor") + ", in the order of the factor table");
    html.paragraph(
        "A factor that was measured only within a group has a range, and no estimate of its own.",
        "class",
        "aside");
    startTable("compact", "Factor", "Verdict");
    for (Finding finding : snapshot.findings()) {
      Factor factor = finding.factor();
      String verdict =
          factor.isDummy() ? "dummy" : finding.verdict().name().toLowerCase(Locale.ROOT);
      html.start("tr").element("td", factor.name(), "class", "factor");
      html.element("td", verdict, "class", "verdict " + verdict);
      levelsAndEffects(finding);
      html.end();
    }
    html.end().end().end().end();
  }

  /** Leaves three elements open: the wrapper, the table and its body. */
  private void startTable(String style, String first, String second) {
    html.start("div", "class", "wide").start("table", "class", style).start("thead").start("tr");
    html.element("th", first).element("th", second).element("th", "Low → high");
    for (Response response : responses) {
      html.element("th", "Effect on " + response.name(), "class", "number");
    }
    html.end().end().start("tbody");
  }

  private void levelsAndEffects(Finding finding) {
    Factor factor = finding.factor();
    html.start("td", "class", "levels");
    html.text(factor.isDummy() ? factor.low().text() : factor.low() + " → " + factor.high());
    if (!factor.attribute("unit").isEmpty()) {
      html.text(" ").element("span", factor.attribute("unit"));
    }
    html.end();
    for (int r = 0; r < responses.size(); r++) {
      html.start("td", "class", "number");
      if (!factor.isDummy()) {
        effect(finding.effects().get(r), finding.verdicts().get(r) == Verdict.IMPORTANT);
      }
      html.end();
    }
  }

  private void effect(Effect effect, boolean important) {
    if (effect.isEstimated()) {
      html.element(important ? "b" : "span", Figures.signed(effect.estimate())).text(" ");
    }
    String interval = Figures.interval(effect);
    if (!interval.isEmpty()) {
      html.element("small", interval);
    }
  }
}
