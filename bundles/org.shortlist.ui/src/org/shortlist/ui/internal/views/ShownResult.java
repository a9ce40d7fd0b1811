// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.views;

import java.util.List;
import org.shortlist.engine.Response;
import org.shortlist.engine.Snapshot;
import org.shortlist.report.internal.FactorListing;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.ui.internal.ResultState;

/** What a view has on show: a result, and the response that its pictures are of. */
record ShownResult(ResultState result, int response) {
  Session session() {
    return result.session();
  }

  Progress progress() {
    return result.progress();
  }

  Snapshot snapshot() {
    return progress().snapshot();
  }

  FactorListing listing() {
    return result.listing();
  }

  List<Response> responses() {
    return snapshot().responses();
  }
}
