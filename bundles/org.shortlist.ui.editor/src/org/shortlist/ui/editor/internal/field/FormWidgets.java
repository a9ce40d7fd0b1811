// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.field;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.FormColors;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.forms.widgets.Section;
import org.shortlist.ui.internal.widgets.Controls;

/**
 * Makes the widgets of a form with one look, each laid out for a grid. Texts wrap to the width that
 * there is, so that no form scrolls sideways.
 *
 * @param toolkit gives the colours
 */
public record FormWidgets(FormToolkit toolkit) {
  private static final int LEAST_WIDTH = 120;
  private static final int LABEL_CHARACTERS = 20;
  private static final int HELP_CONTRAST = 68;

  /** A kit in the colours of a dialog, which lasts as long as the dialog's control. */
  public static FormWidgets ofDialog(Control control) {
    FormToolkit toolkit = new FormToolkit(control.getDisplay());
    toolkit.setBackground(null);
    toolkit.getColors().setForeground(null);
    control.addListener(SWT.Dispose, event -> toolkit.dispose());
    return new FormWidgets(toolkit);
  }

  /** A titled part of a page; returns its body. */
  public Composite section(Composite parent, String title) {
    // A rule, since the platform paints a title bar black on GTK's dense screens.
    Section section = titled(parent, title, SWT.NONE);
    toolkit.createCompositeSeparator(section);
    return body(section, 6);
  }

  /** A part of a page that opens and closes; returns its body. */
  public Composite folding(Composite parent, String title) {
    Composite body =
        body(titled(parent, title, ExpandableComposite.TWISTIE | ExpandableComposite.COMPACT), 0);
    // Else Tab would lead through the fields of a section that has never been opened.
    body.setVisible(false);
    return body;
  }

  private Section titled(Composite parent, String title, int style) {
    Section section = toolkit.createSection(parent, style);
    section.setText(LegacyActionTools.escapeMnemonics(title));
    section.setTitleBarForeground(toolkit.getColors().getForeground());
    wide().applyTo(section);
    return section;
  }

  private Composite body(Section section, int margin) {
    Composite body = toolkit.createComposite(section);
    GridLayoutFactory.fillDefaults().margins(margin, 4).spacing(8, 10).applyTo(body);
    section.setClient(body);
    return body;
  }

  /** A grid for labels on the left and values on the right. */
  public Composite rows(Composite parent) {
    Composite rows = group(parent, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 10).applyTo(rows);
    return rows;
  }

  /** A close-set grid that takes the whole width. */
  public Composite group(Composite parent, int columns) {
    Composite group = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 3).applyTo(group);
    wide().applyTo(group);
    return group;
  }

  /** The label of a row. All are equally wide, so that the values of a page line up. */
  public Label label(Composite rows, String text) {
    Label label = toolkit.createLabel(rows, text, SWT.WRAP);
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .hint(Controls.width(label, LABEL_CHARACTERS), SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  /** A row whose label stands level with the text of a box; returns the cell for that box. */
  public Composite row(Composite rows, String text) {
    Label label = label(rows, text);
    ((GridData) label.getLayoutData()).verticalIndent = text.isEmpty() ? 0 : baseline(label);
    return group(rows, 1);
  }

  /** A cell in line with the values of the rows above it. */
  public Composite indented(Composite parent) {
    return row(rows(parent), "");
  }

  /** Running text. */
  public Label paragraph(Composite parent, String text) {
    Label label = toolkit.createLabel(parent, "", SWT.WRAP);
    Controls.setText(label, text);
    wide().applyTo(label);
    return label;
  }

  /** Running text that stands back, in a light and in a dark theme. */
  public Label help(Composite parent, String text) {
    Label label = paragraph(parent, text);

    label.setForeground(
        new Color(
            FormColors.blend(
                label.getForeground().getRGB(), label.getBackground().getRGB(), HELP_CONTRAST)));
    return label;
  }

  /** A box for one line. */
  public Text text(Composite parent) {
    Text text = new Text(parent, SWT.BORDER);
    toolkit.adapt(text, true, true);
    text.setBackground(null);
    wide().align(SWT.FILL, SWT.CENTER).applyTo(text);
    return text;
  }

  /** A box for several lines, which Tab leaves. */
  public Text lines(Composite parent, int count) {
    Text text = new Text(parent, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL);
    toolkit.adapt(text, true, false);
    text.setBackground(null);
    wide().hint(LEAST_WIDTH, count * text.getLineHeight()).applyTo(text);
    text.addListener(
        SWT.Traverse,
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    return text;
  }

  /** A list to choose from. Scrolling the page across it does not change the choice. */
  public Combo combo(Composite parent) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    combo.addListener(SWT.FocusIn, event -> FormToolkit.ensureVisible(combo));
    GridDataFactory.swtDefaults()
        .grab(true, false)
        .minSize(Controls.width(combo, 20), 0)
        .applyTo(combo);
    return combo;
  }

  /** A push button. */
  public Button button(Composite parent, String text, Runnable action) {
    Button button = toolkit.createButton(parent, text, SWT.PUSH);
    button.setBackground(null);
    button.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.swtDefaults().applyTo(button);
    return button;
  }

  /** A link that does something. */
  public Hyperlink link(Composite parent, String text, Runnable action) {
    Hyperlink link = toolkit.createHyperlink(parent, text, SWT.NONE);
    link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> action.run()));
    GridDataFactory.swtDefaults().applyTo(link);
    return link;
  }

  /** How far a label must drop to stand level with the text in the box beside it. */
  private static int baseline(Label label) {
    Text probe = new Text(label.getParent(), SWT.BORDER);
    int drop = (probe.computeSize(SWT.DEFAULT, SWT.DEFAULT).y - probe.getLineHeight()) / 2;
    probe.dispose();
    return Math.max(0, drop);
  }

  /** Takes the whole width, and asks for little. */
  public static GridDataFactory wide() {
    return GridDataFactory.fillDefaults().grab(true, false).hint(LEAST_WIDTH, SWT.DEFAULT);
  }
}
