// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.run;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.shortlist.study.Session;
import org.shortlist.study.internal.StudyMessages;

/** A session's listeners. One that throws is logged, and never costs a run. */
final class Watchers {
  private final List<Session.Listener> listeners = new CopyOnWriteArrayList<>();

  void add(Session.Listener listener) {
    listeners.add(listener);
  }

  void remove(Session.Listener listener) {
    listeners.remove(listener);
  }

  void tell(Consumer<Session.Listener> news) {
    for (Session.Listener listener : listeners) {
      try {
        news.accept(listener);
      } catch (RuntimeException e) {
        System.getLogger(Watchers.class.getName())
            .log(System.Logger.Level.WARNING, StudyMessages.get("watchers.listenerFailed"), e);
      }
    }
  }
}
