// SPDX-License-Identifier: EPL-2.0
package org.shortlist.examples.internal.chain;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.shortlist.engine.connector.Setting;
import org.shortlist.engine.connector.Settings;
import org.shortlist.examples.internal.ExamplesMessages;
import org.shortlist.examples.internal.SimulationConnector;
import org.shortlist.examples.internal.SimulationInputs;
import org.shortlist.examples.internal.Streams;

/** Connects the example supply chain, in any of its three layouts. */
public final class SupplyChainConnector extends SimulationConnector {
  @Override
  public String id() {
    return "supply-chain";
  }

  @Override
  public String label() {
    return ExamplesMessages.get("supplyChainConnector.label");
  }

  @Override
  public String description() {
    return ExamplesMessages.get("supplyChainConnector.description");
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.of(
                "layout",
                Setting.Type.TEXT,
                ExamplesMessages.get("supplyChainConnector.help.layout"))
            .withChoices("old", "current", "next")
            .withDefault("old"),
        Setting.of(
                "warm_up_weeks",
                Setting.Type.INTEGER,
                ExamplesMessages.get("supplyChainConnector.help.warmUpWeeks"))
            .withDefault(4L),
        Setting.of(
                "weeks",
                Setting.Type.INTEGER,
                ExamplesMessages.get("supplyChainConnector.help.weeks"))
            .withDefault(16L));
  }

  @Override
  protected SimulationInputs inputs(Settings settings) {
    return layout(settings).inputs();
  }

  @Override
  protected List<String> outputs() {
    return Ledger.OUTPUTS;
  }

  @Override
  protected Map<String, Double> simulate(
      Settings settings, Map<String, Double> values, Streams streams) throws InterruptedException {
    return new SupplyChain(layout(settings), values, streams)
        .run(settings.integer("warm_up_weeks"), settings.integer("weeks"));
  }

  private static Layout layout(Settings settings) {
    return Layout.valueOf(settings.text("layout").toUpperCase(Locale.ROOT));
  }
}
