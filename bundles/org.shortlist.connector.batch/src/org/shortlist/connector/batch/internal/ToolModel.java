// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.batch.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.BatchModel;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;

/** Exchange with a program. If it fails part of the way, the rows that it did fill in are kept. */
final class ToolModel implements BatchModel {
  private final Exchange exchange;
  private final SheetProgram tool;
  private final ModelContext context;

  ToolModel(Exchange exchange, SheetProgram tool, ModelContext context) {
    this.exchange = exchange;
    this.tool = tool;
    this.context = context;
  }

  @Override
  public void collect(List<Request> outstanding, Receiver receiver) throws InputException {
    exchange.await(outstanding);
    // A row that cannot be used is no error here: the program is simply asked for it again.
    exchange.warnOfUnused(exchange.gather(receiver, true));
  }

  @Override
  public void run(List<Request> requests, Receiver receiver)
      throws InputException, InterruptedException {
    exchange.await(requests);
    int most = exchange.layout().mostRows();
    for (int from = 0; from < requests.size(); from += most) {
      runSheet(requests.subList(from, Math.min(from + most, requests.size())), receiver);
    }
  }

  private void runSheet(List<Request> requests, Receiver receiver)
      throws InputException, InterruptedException {
    exchange.send(requests, request -> Map.of());
    Optional<String> failure = runTool();
    SheetResults returned = exchange.gather(receiver, failure.isPresent());
    exchange.failOpen(
        requests, receiver, request -> failure.orElseGet(() -> whyNot(request, returned)));
  }

  /** Runs it on the sheet, and tells why it failed if it did. */
  private Optional<String> runTool() throws InputException, InterruptedException {
    try {
      tool.run(exchange.sheet(), exchange.results(), context);
      return Optional.empty();
    } catch (ModelException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private String whyNot(Request request, SheetResults returned) {
    if (returned.refused.containsKey(request.number())) {
      return returned.refused.get(request.number()).toString();
    }
    if (!returned.unreadable.isEmpty()) {
      return returned.unreadable.get(0).toString();
    }
    List<String> missing =
        exchange.layout().responses().stream()
            .filter(name -> !returned.entered(request).containsKey(name))
            .toList();
    return BatchMessages.get(
        "toolModel.notFilledIn", String.join(", ", missing), request.number(), exchange.sheet());
  }
}
