// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal;

import java.nio.file.Path;
import org.shortlist.connector.testkit.ConnectorContract;
import org.shortlist.connector.testkit.SpecBuilder;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.examples.internal.fab.WaferFabConnector;

class WaferFabContractTest extends ConnectorContract {
  @Override
  protected Connector connector() {
    return new WaferFabConnector();
  }

  @Override
  protected ModelSpec study(Path folder) {
    return new SpecBuilder(connector(), folder)
        .factor("agvs", "0", "10")
        .response("cycle_time")
        .response("throughput")
        .random(true)
        .build();
  }
}
