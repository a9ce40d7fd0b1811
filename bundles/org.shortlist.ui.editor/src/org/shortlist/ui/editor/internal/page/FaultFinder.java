// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.page;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.ide.IGotoMarker;
import org.shortlist.core.internal.StudyMarkers;
import org.shortlist.engine.Fault;
import org.shortlist.ui.editor.internal.draft.EditedStudy;
import org.shortlist.ui.editor.internal.draft.Topic;

/** Leads from a fault or its marker to the field, row or line in the editor that it is about. */
final class FaultFinder implements IGotoMarker {
  private final StudyEditor editor;
  private final EditedStudy draft;
  private final List<StudyPage> forms;

  FaultFinder(StudyEditor editor, EditedStudy draft, List<StudyPage> forms) {
    this.editor = editor;
    this.draft = draft;
    this.forms = forms;
  }

  @Override
  public void gotoMarker(@Nullable IMarker marker) {
    if (marker == null) {
      return;
    }
    String factor = marker.getAttribute(StudyMarkers.FACTOR, "");
    Path file = Path.of(marker.getAttribute(StudyMarkers.FILE, "")).normalize();
    int line = marker.getAttribute(StudyMarkers.LINE, 0);
    if (!factor.isEmpty()) {
      editor.showFactors().select(List.of(factor));
    } else if (draft.factors().file().equals(Optional.of(file))) {
      editor.showFactors().select(() -> draft.factors().rowAt(line).stream().toList());
    } else if (!showField(marker.getAttribute(StudyMarkers.KEY, ""))) {
      editor.show(Topic.SOURCE);
      editor.source().getAdapter(IGotoMarker.class).gotoMarker(marker);
    }
  }

  void show(Fault fault) {
    if (draft.faults().topicOf(fault) == Topic.FACTORS) {
      editor.showFactors().select(() -> draft.faults().rowOf(fault).stream().toList());
    } else if (!showField(fault.key())) {
      showLine(fault.file().equals(Optional.of(draft.file())) ? fault.line() : 1);
    }
  }

  void showLine(int line) {
    editor.show(Topic.SOURCE);
    editor.source().showLine(line);
  }

  /** Someone who is working in the source stays there. */
  private boolean showField(String key) {
    Topic topic = Topic.of(key);
    if (topic == Topic.SOURCE
        || editor.getActivePage() == Topic.SOURCE.ordinal()
        || draft.toml().isEmpty()) {
      return false;
    }
    editor.show(topic);
    return forms.get(topic.ordinal()).reveal(key) || !key.contains(".");
  }
}
