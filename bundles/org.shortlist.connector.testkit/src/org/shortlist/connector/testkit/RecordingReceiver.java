// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.LinkedHashMap;
import java.util.Map;
import org.shortlist.engine.connector.BatchModel;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;

/** Remembers what a model delivers. It fails on a second delivery, or one from another thread. */
public final class RecordingReceiver implements BatchModel.Receiver {
  private final Thread owner = Thread.currentThread();
  private final Map<Integer, Map<String, Double>> finished = new LinkedHashMap<>();
  private final Map<Integer, ModelException> failed = new LinkedHashMap<>();

  @Override
  public void finished(Request request, Map<String, Double> outputs) {
    checkDelivery(request);
    finished.put(request.number(), Map.copyOf(outputs));
  }

  @Override
  public void failed(Request request, ModelException cause) {
    checkDelivery(request);
    failed.put(request.number(), cause);
  }

  private void checkDelivery(Request request) {
    assertSame(owner, Thread.currentThread(), "Results must come on the calling thread");
    assertFalse(has(request), "Run " + request.number() + " was delivered twice");
  }

  /** Whether a run has finished or failed. */
  public boolean has(Request request) {
    return finished.containsKey(request.number()) || failed.containsKey(request.number());
  }

  /** The outputs of the finished runs, by number. */
  public Map<Integer, Map<String, Double>> outputs() {
    return Map.copyOf(finished);
  }

  /** Why runs failed, by number. */
  public Map<Integer, ModelException> failures() {
    return Map.copyOf(failed);
  }
}
