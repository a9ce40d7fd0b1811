package org.shortlist.report.internal.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shortlist.engine.Response;
import org.shortlist.engine.Snapshot;
import org.shortlist.engine.Verdict;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.study.internal.text.Figures;
import org.shortlist.study.internal.text.Page;
import org.shortlist.study.internal.text.Summary;

/** Lays out the page: the answer first, then the evidence, then what is needed to repeat it. */
public final class ReportPage {
  /** Tells the browser to run no script and fetch nothing, whatever the page holds. */
  private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'";

  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

  private final Markup html = new Markup();
  private final Session session;
  private final Progress progress;
  private final Snapshot snapshot;

  private record Section(String title, Runnable body) {
    String id() {
      return title.toLowerCase(Locale.ROOT).replace(' ', '-');
    }
  }

  private ReportPage(Session session, Progress progress) {
    this.session = session;
    this.progress = progress;
    snapshot = progress.snapshot();
  }

  /** The page on a session at one moment, with the validation of its shortlist if there is one. */
  public static String of(
      String title, Session session, Progress progress, Optional<Page> validation) {
    return "<!DOCTYPE html>\n" + new ReportPage(session, progress).write(title, validation);
  }

  private Markup write(String title, Optional<Page> validation) {
    FindingTables findings = new FindingTables(html, snapshot);
    ChartFigures charts = new ChartFigures(html, snapshot);
    StudyFacts facts = new StudyFacts(html, session);
    List<Section> sections =
        List.of(
            new Section("Shortlist", () -> shortlist(findings)),
            new Section("Effects", charts::effects),
            new Section("Search tree", () -> TreeFigure.write(html, snapshot)),
            new Section("Upper limit", charts::limits),
            new Section("Diagnostics", this::diagnostics),
            new Section("Validation", () -> validation(validation)),
            new Section("Settings", facts::settings),
            new Section("Seeds", facts::seeds),
            new Section("All factors", findings::all));
    html.start("html", "lang", "en");
    head(title);
    html.start("body").start("main");
    masthead(title, validation);
    html.start("nav");
    sections.forEach(section -> html.element("a", section.title(), "href", "#" + section.id()));
    html.end();
    for (Section section : sections) {
      html.start("section", "id", section.id()).element("h2", section.title());
      section.body().run();
      html.end();
    }
    return html.end().end().end();
  }

  private void head(String title) {
    html.start("head").empty("meta", "charset", "utf-8");
    html.empty("meta", "http-equiv", "Content-Security-Policy", "content", POLICY);
    html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.element("title", title + ": factor screening report");
    try (InputStream css =
        Objects.requireNonNull(ReportPage.class.getResourceAsStream("report.css"))) {
      html.styleSheet(new String(css.readAllBytes(), StandardCharsets.UTF_8)).end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void masthead(String title, Optional<Page> validation) {
    html.start("header");
    html.paragraph("Factor screening report · " + DATE.format(LocalDate.now()), "class", "eyebrow");
    html.element("h1", title);
    html.paragraph(Summary.headline(snapshot), "class", "lead");
    validation.ifPresent(
        page -> html.paragraph("Validation: " + verdict(page) + ".", "class", "aside"));
    if (!snapshot.finished()) {
      html.paragraph(
          "This is an interim result. The search is unfinished, with "
              + Figures.count(snapshot.count(Verdict.UNDECIDED), "factor")
              + " undecided, so the shortlist may grow."
              + (progress.status() == Progress.Status.FAILED ? " It stopped at a failed run." : ""),
          "class",
          "alert");
    }
    html.start("div", "class", "tiles");
    tile(snapshot.count(Verdict.IMPORTANT), "on the shortlist");
    tile(snapshot.axis().size(), "factors screened");
    tile(snapshot.runs(), "model runs");
    int warnings = progress.warnings().size();
    tile(warnings, warnings == 1 ? "warning" : "warnings");
    html.end().end();
  }

  /** A validation's title is the study's name and its verdict. */
  private String verdict(Page validation) {
    return validation.title().replaceFirst("^" + Pattern.quote(session.study().name() + ": "), "");
  }

  private void tile(int number, String label) {
    html.start("div").element("b", Figures.number(number)).element("span", label).end();
  }

  private void shortlist(FindingTables findings) {
    findings.shortlist();
    html.start("dl", "class", "facts");
    List<Response> responses = snapshot.responses();
    for (int r = 0; r < responses.size(); r++) {
      String which = responses.size() == 1 ? "The other factors" : "For " + responses.get(r).name();
      fact(which, Summary.rest(snapshot, r));
    }
    fact(
        "Thresholds",
        responses.stream()
            .filter(Response::hasThresholds)
            .map(ReportPage::thresholds)
            .collect(Collectors.joining(" ")));
    fact("Guarantee", snapshot.guarantee());
    fact("Cost", Summary.cost(progress));
    html.end();
  }

  private static String thresholds(Response response) {
    return "An effect on %s of %s or less may be ignored (ignore_below); one of %s or more must be found (must_find)."
        .formatted(
            response.name(),
            Figures.number(response.ignoreBelow()),
            Figures.number(response.mustFind()));
  }

  private void fact(String name, String text) {
    if (!text.isBlank()) {
      html.element("dt", name).element("dd", text);
    }
  }

  private void diagnostics() {
    if (progress.warnings().isEmpty()) {
      html.paragraph("The runs gave no cause for a warning.");
    }
    html.list(progress.warnings(), "warnings").list(snapshot.notes(), "notes");
  }

  private void validation(Optional<Page> validation) {
    validation.ifPresentOrElse(
        page -> PageBlocks.write(html, page),
        () ->
            html.paragraph(
                "This shortlist has not been validated: no further runs have tested the"
                    + " assumptions that it rests on."));
  }
}
