// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.shortlist.ui.editor.internal.page.StudyEditor;
import org.shortlist.ui.tests.support.Ui;
import org.shortlist.ui.tests.support.Views;

/** An open study editor, worked through its widgets. */
record Editor(StudyEditor part) {
  static Editor open(IFile study) throws PartInitException {
    IDE.openEditor(Ui.page(), study);
    return active();
  }

  static Editor active() {
    Forms.settle();
    return new Editor(assertInstanceOf(StudyEditor.class, Ui.page().getActiveEditor()));
  }

  Control root() {
    return part.getHeaderForm().getForm();
  }

  /** Clicks a page's tab, and returns the page. */
  Control page(String title) {
    Ui.page().activate(part);
    CTabFolder tabs = tabs();
    Event click = new Event();
    click.item =
        List.of(tabs.getItems()).stream()
            .filter(tab -> tab.getText().equals(title))
            .findFirst()
            .orElseThrow();
    tabs.setSelection(List.of(tabs.getItems()).indexOf(click.item));
    tabs.notifyListeners(SWT.Selection, click);
    Forms.settle();
    return tabs.getSelection().getControl();
  }

  String pageInFront() {
    return tabs().getSelection().getText();
  }

  /** The count of errors or warnings in the header; empty if there are none. */
  String verdict() {
    Forms.settle();
    String message = part.getHeaderForm().getForm().getMessage();
    return message == null ? "" : message;
  }

  AbstractTextEditor source() {
    return part.getAdapter(AbstractTextEditor.class);
  }

  IDocument document() {
    return source().getDocumentProvider().getDocument(source().getEditorInput());
  }

  void save() {
    Ui.page().saveEditor(part, false);
    Forms.settle();
    assertFalse(part.isDirty());
  }

  Table table() {
    return Ui.all(root(), Table.class).get(0);
  }

  List<String> column(String title) {
    return Views.column(table(), title);
  }

  List<String> selectedNames() {
    return List.of(table().getSelection()).stream().map(item -> item.getText(1)).toList();
  }

  void select(int... places) {
    table().setSelection(places);
    table().notifyListeners(SWT.Selection, new Event());
  }

  void filter(String words) {
    Ui.all(root(), Text.class).stream()
        .filter(text -> "Filter".equals(text.getMessage()))
        .forEach(text -> text.setText(words));
  }

  void sortBy(String title) {
    List.of(table().getColumns()).stream()
        .filter(column -> column.getText().equals(title))
        .forEach(column -> column.notifyListeners(SWT.Selection, new Event()));
  }

  /** Walks to a cell with the arrow keys. */
  void moveTo(int place, String title) {
    select(place);
    List<String> titles = List.of(table().getColumns()).stream().map(one -> one.getText()).toList();
    titles.forEach(any -> key(table(), SWT.ARROW_LEFT));
    titles.subList(1, titles.indexOf(title)).forEach(any -> key(table(), SWT.ARROW_RIGHT));
  }

  /** Types into a cell, and leaves it open. */
  Text typeInto(int place, String title, String value) {
    moveTo(place, title);
    key(table(), SWT.CR);
    Text box = box();
    box.setText(value);
    return box;
  }

  /** The cell that is open for typing. */
  Text box() {
    return Ui.all(table(), Text.class).stream().filter(Text::getVisible).findFirst().orElseThrow();
  }

  void enter(int place, String title, String value) {
    leave(typeInto(place, title, value), SWT.TRAVERSE_RETURN);
  }

  static void leave(Text box, int how) {
    Event event = new Event();
    event.detail = how;
    box.notifyListeners(SWT.Traverse, event);
  }

  private static void key(Control control, int code) {
    Event event = new Event();
    event.keyCode = code;
    control.notifyListeners(SWT.KeyDown, event);
  }

  private CTabFolder tabs() {
    return Ui.all(root(), CTabFolder.class).get(0);
  }
}
