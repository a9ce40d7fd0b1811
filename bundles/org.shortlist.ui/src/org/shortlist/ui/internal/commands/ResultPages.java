// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shortlist.engine.Finding;
import org.shortlist.report.internal.FactorListing;
import org.shortlist.report.internal.Reports;
import org.shortlist.text.internal.Page;
import org.shortlist.text.internal.Summary;
import org.shortlist.ui.internal.ResultState;
import org.shortlist.ui.internal.UiMessages;

/** The pages that only the workbench shows. */
final class ResultPages {
  private ResultPages() {}

  /** The result in words, under all that qualifies it. */
  static Page summary(ResultState state) {
    Page.Builder doubts = new Page.Builder();
    if (!state.outOfDate().isEmpty()) {
      doubts.standing(Page.Tone.DOUBT, state.outOfDate());
    }
    state.verdict().ifPresent(verdict -> doubts.standing(verdict.tone(), verdict.text()));
    FactorListing listing = state.listing();
    for (Finding found : listing.found()) {
      doubts.paragraph(
          UiMessages.get("resultPages.summaryFound", found.factor().name(), listing.remark(found)));
    }
    doubts.paragraph(state.progress().message());
    List<String> warnings = state.progress().warnings();
    if (!warnings.isEmpty()) {
      doubts.standing(Page.Tone.DOUBT, String.join("\n\n", warnings));
    }
    if (listing.count(FactorListing.Fate.FOUND) > 0) {
      doubts.heading(UiMessages.get("resultPages.summarySearch"));
    }
    List<Page.Block> blocks = new ArrayList<>(doubts.build("").blocks());
    blocks.addAll(
        Summary.of(
                state.session().study().title(),
                state.session().progress().snapshot(),
                state.session().progress().runsAhead())
            .blocks());
    return new Page(
        UiMessages.get("shared.statusOf", state.session().study().title(), listing.headline()),
        blocks);
  }

  /** The files that a report or an export has written, each with what it is for. */
  static Page files(String title, String verdict, List<Path> files) {
    Page.Builder page = new Page.Builder();
    page.standing(Page.Tone.GOOD, verdict);
    page.paragraph(UiMessages.get("resultPages.reportFolder", files.get(0).getParent()));
    page.grid(
        List.of(UiMessages.get("resultPages.file"), UiMessages.get("resultPages.fileHolds")),
        files.stream()
            .map(file -> String.valueOf(file.getFileName()))
            .map(name -> List.of(name, holds(name)))
            .toList());
    return page.build(title);
  }

  /** Why the model failed. The message's first line is the verdict. */
  static Page failure(String title, String message) {
    Page.Builder page = new Page.Builder();
    page.standing(Page.Tone.BAD, message.lines().findFirst().orElse(""));
    message.lines().skip(1).forEach(page::paragraph);
    return page.build(title);
  }

  /** What a file of the report is for, told by the end of its name. */
  private static String holds(String name) {
    return switch (name.substring(name.lastIndexOf(Reports.STEM_END) + Reports.STEM_END.length())) {
      case ".html" -> UiMessages.get("resultPages.holdsPage");
      case ".xlsx" -> UiMessages.get("resultPages.holdsWorkbook");
      case Reports.SALIB_END -> UiMessages.get("resultPages.holdsSalib");
      case Reports.NEXT_TABLE_END -> UiMessages.get("resultPages.holdsNextTable");
      default -> UiMessages.get("resultPages.holdsSheet");
    };
  }
}
