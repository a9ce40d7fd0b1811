// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.local;

import java.util.Map;
import org.shortlist.connector.command.internal.launch.Launcher;
import org.shortlist.connector.command.internal.process.Execution;
import org.shortlist.connector.command.internal.process.RunLog;
import org.shortlist.connector.command.internal.protocol.Protocol;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.RunModel;

/** A model that is started anew for each run. */
public record ProcessModel(Launcher launcher, Protocol protocol, ModelContext context)
    implements RunModel {
  @Override
  public Map<String, Double> run(Request request) throws ModelException, InterruptedException {
    return Execution.run(
        launcher.prepare(request, protocol),
        new RunLog(request.log(), context::log),
        launcher.timeout(),
        protocol.expect(request, context));
  }
}
