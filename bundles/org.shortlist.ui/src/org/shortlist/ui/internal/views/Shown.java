package org.shortlist.ui.internal.views;

import java.util.List;
import org.shortlist.engine.Response;
import org.shortlist.engine.Snapshot;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;

/** What a view has on show. Its progress is read once, so that all parts of the view agree. */
record Shown(Session session, Progress progress, int response) {
  Snapshot snapshot() {
    return progress.snapshot();
  }

  List<Response> responses() {
    return snapshot().responses();
  }

  String responseName() {
    return responses().get(response).name();
  }
}
