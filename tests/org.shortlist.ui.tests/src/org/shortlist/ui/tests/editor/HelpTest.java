// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.runtime.Platform;
import org.eclipse.help.HelpSystem;
import org.eclipse.help.IHelpResource;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.shortlist.ui.internal.HelpContext;
import org.shortlist.ui.internal.ShortlistUi;
import org.shortlist.ui.tests.support.CleanWorkbench;
import org.shortlist.ui.tests.support.Fixtures;
import org.shortlist.ui.tests.support.Ui;
import org.shortlist.ui.tests.support.Views;

/** F1 leads from each place to pages that are generated from docs/. */
@ExtendWith(CleanWorkbench.class)
class HelpTest {
  @Test
  void everyContextLeadsToPagesAndHeadingsOfTheManual() throws IOException {
    for (HelpContext context : HelpContext.values()) {
      assertNotNull(HelpSystem.getContext(context.id()), context.id());
      for (IHelpResource topic : HelpSystem.getContext(context.id()).getRelatedTopics()) {
        URI link = URI.create(topic.getHref());
        URL page =
            Platform.getBundle("org.shortlist.doc")
                .getEntry(link.getPath().replace("/org.shortlist.doc/", ""));
        assertNotNull(page, topic.getHref());
        try (InputStream in = page.openStream()) {
          String html = new String(in.readAllBytes(), StandardCharsets.UTF_8);
          assertTrue(
              link.getFragment() == null || html.contains("id=\"" + link.getFragment() + "\""),
              topic.getHref());
        }
      }
    }
  }

  @Test
  void eachViewAndEachPageOfTheEditorHasItsOwn() throws Exception {
    assertHelp(HelpContext.SHORTLIST_VIEW, Views.activate(ShortlistUi.SHORTLIST_VIEW));
    assertHelp(HelpContext.BIFURCATION_VIEW, Views.activate(ShortlistUi.BIFURCATION_VIEW));
    assertHelp(HelpContext.RUNS_VIEW, Views.activate(ShortlistUi.RUNS_VIEW));
    Editor editor = Editor.open(Fixtures.study(Fixtures.project("p"), "s", 8));
    assertHelp(HelpContext.MODEL_PAGE, editor.root());
    assertHelp(HelpContext.RESPONSES_PAGE, editor.page("Responses"));
    assertHelp(HelpContext.FACTORS_PAGE, editor.page("Factors"));
    assertHelp(HelpContext.METHOD_PAGE, editor.page("Method"));
    assertHelp(HelpContext.SOURCE_PAGE, Ui.all(editor.page("Source"), StyledText.class).get(0));
  }

  @Test
  void eachWizardHasItsOwnAndAnswersF1() throws Exception {
    Wizards study = Wizards.open(ShortlistUi.STUDY_WIZARD);
    assertHelp(HelpContext.NEW_STUDY_WIZARD, study.page());
    if (Util.isGtk()) {
      Event f1 = new Event();
      f1.keyCode = SWT.F1;
      Forms.text(study.page(), "Study name").notifyListeners(SWT.KeyDown, f1);
      Ui.waitFor("the help tray", () -> study.dialog().getTray() != null);
    }
    study.click("Cancel");
    assertHelp(HelpContext.EXAMPLE_WIZARD, Wizards.open(ShortlistUi.EXAMPLE_WIZARD).page());
  }

  /** The help system takes the nearest context at or above the focus. */
  private static void assertHelp(HelpContext expected, Control focus) {
    Object found = null;
    for (Control at = focus; found == null && at != null; at = at.getParent()) {
      found = at.getData("org.eclipse.ui.help");
    }
    assertEquals(expected.id(), found);
  }
}
