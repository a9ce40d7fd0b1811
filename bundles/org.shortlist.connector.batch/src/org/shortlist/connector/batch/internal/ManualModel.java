// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.batch.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.BatchModel;
import org.shortlist.engine.connector.Request;

/**
 * Exchange by hand: it writes a sheet and pauses, and takes whatever is filled in at the next
 * start.
 */
final class ManualModel implements BatchModel {
  private static final int MOST_FAULTS = 20;

  private final Exchange exchange;
  private int openRuns;

  ManualModel(Exchange exchange) {
    this.exchange = exchange;
  }

  @Override
  public void collect(List<Request> outstanding, Receiver receiver) throws InputException {
    exchange.await(outstanding);
    SheetResults returned = exchange.gather(receiver, false);
    exchange.warnOfUnused(returned);
    refuse(returned);
  }

  @Override
  public void run(List<Request> requests, Receiver receiver) throws InputException {
    exchange.await(requests);
    // The user may have saved the sheet since it was collected.
    SheetResults returned = exchange.gather(receiver, false);
    refuse(returned);
    List<Request> open =
        exchange.open(requests).stream().limit(exchange.layout().mostRows()).toList();
    openRuns = open.size();
    if (!open.isEmpty() && !returned.asksFor(open)) {
      exchange.send(open, returned::entered);
    }
  }

  @Override
  public String instructions() {
    return BatchMessages.get(
        openRuns == 1 ? "manualModel.fillIn.one" : "manualModel.fillIn.many",
        String.join(", ", exchange.layout().responses()),
        openRuns,
        exchange.sheet());
  }

  private static void refuse(SheetResults returned) throws InputException {
    // A lost column refuses every row for the same reason.
    Map<String, Fault> faults = new LinkedHashMap<>();
    Stream.concat(returned.unreadable.stream(), returned.refused.values().stream())
        .forEach(fault -> faults.put(fault.toString(), fault));
    if (!faults.isEmpty()) {
      throw new InputException(faults.values().stream().limit(MOST_FAULTS).toList());
    }
  }
}
