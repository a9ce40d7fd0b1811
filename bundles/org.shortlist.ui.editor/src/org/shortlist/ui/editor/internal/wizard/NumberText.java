// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.wizard;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.shortlist.draft.internal.format.Stretch;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.internal.widgets.Controls;

/**
 * A text that cannot be edited, whose numbers are marked and can be picked with a click or Space.
 */
final class NumberText {
  /** The widget lays out a whole line at once, and would stall on a longer one. */
  private static final int LONGEST_LINE = 20_000;

  private static final int LEAST_SIZE = 120;
  private static final int MARGIN = 4;

  private final StyledText widget;
  private String text = "";

  /** A number to mark: filled if it is chosen, and else underlined. */
  record Mark(int start, int end, boolean chosen) {}

  /**
   * Adds the text to a grid.
   *
   * @param marks gives those of a line, in order
   * @param pick takes the offset that was picked, and whether Shift was held
   */
  NumberText(
      Composite parent,
      String name,
      Function<Stretch, List<Mark>> marks,
      BiConsumer<Integer, Boolean> pick) {
    widget = new StyledText(parent, SWT.BORDER | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
    widget.setFont(JFaceResources.getTextFont());
    widget.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
    Controls.setName(widget, name);
    GridDataFactory.fillDefaults().grab(true, true).hint(LEAST_SIZE, LEAST_SIZE).applyTo(widget);
    widget.addLineStyleListener(
        event -> {
          Stretch line =
              new Stretch(text, event.lineOffset, event.lineOffset + event.lineText.length());
          event.styles =
              text.isEmpty()
                  ? new StyleRange[0]
                  : marks.apply(line).stream().map(this::style).toArray(StyleRange[]::new);
        });
    widget.addListener(
        SWT.MouseUp,
        event -> {
          int offset = widget.getOffsetAtPoint(new Point(event.x, event.y));
          if (event.button == 1
              && offset >= 0
              && !text.isEmpty()
              && (shifted(event) || widget.getSelectionCount() == 0)) {
            widget.setSelection(offset);
            pick.accept(offset, shifted(event));
          }
        });
    widget.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == ' ' && !text.isEmpty()) {
            pick.accept(widget.getCaretOffset(), shifted(event));
          }
        });
  }

  private static boolean shifted(Event event) {
    return (event.stateMask & SWT.SHIFT) != 0;
  }

  private StyleRange style(Mark mark) {
    StyleRange style = new StyleRange();
    style.start = mark.start();
    style.length = mark.end() - mark.start();
    style.underline = !mark.chosen();
    if (mark.chosen()) {
      style.background = widget.getDisplay().getSystemColor(SWT.COLOR_LIST_SELECTION);
      style.foreground = widget.getDisplay().getSystemColor(SWT.COLOR_LIST_SELECTION_TEXT);
    }
    return style;
  }

  /** Shows another text. */
  void show(String content) {
    boolean fits = content.lines().allMatch(line -> line.length() <= LONGEST_LINE);
    text = "";
    widget.setText(fits ? content : EditorMessages.get("numberText.tooWide"));
    text = fits ? content : "";
    widget.redraw();
  }

  /** Scrolls to an offset, and puts the caret there. */
  void reveal(int offset) {
    if (!text.isEmpty()) {
      widget.setSelection(offset);
    }
  }

  /** Shows marks that have changed. */
  void refresh() {
    widget.redrawRange(0, widget.getCharCount(), true);
  }

  StyledText control() {
    return widget;
  }
}
