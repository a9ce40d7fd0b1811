// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.batch.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.shortlist.engine.Fault;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.Model;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Setting;

/** Exchanges sheets of scenarios with a person, or with a tool that only has a batch mode. */
public final class BatchConnector implements Connector {
  static final String FORMAT = "format";
  static final String COMMAND = "command";
  static final String TIMEOUT = "timeout";

  /** Few rounds, and few runs more than a search would take one at a time. */
  private static final int USUAL_ROUND = 50;

  @Override
  public String id() {
    return "batch";
  }

  @Override
  public String label() {
    return BatchMessages.get("batchConnector.label");
  }

  @Override
  public String description() {
    return BatchMessages.get("batchConnector.description");
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.of(FORMAT, Setting.Type.TEXT, BatchMessages.get("batchConnector.help.format"))
            .withChoices("csv", "xlsx")
            .withDefault("csv")
            .withoutEffectOnOutputs(),
        Setting.of(
            COMMAND, Setting.Type.TEXT_LIST, BatchMessages.get("batchConnector.help.command")),
        Setting.of(TIMEOUT, Setting.Type.NUMBER, BatchMessages.get("batchConnector.help.timeout"))
            .withoutEffectOnOutputs());
  }

  @Override
  public List<Fault> check(ModelSpec spec) {
    List<Fault> faults = new ArrayList<>(new SheetLayout(spec).check());
    if (spec.settings().has(COMMAND)) {
      faults.addAll(new SheetProgram(spec).check());
    }
    return faults;
  }

  @Override
  public List<Path> files(ModelSpec spec) {
    return spec.settings().has(COMMAND) ? new SheetProgram(spec).files() : List.of();
  }

  @Override
  public OptionalInt batchSize(ModelSpec spec) {
    return OptionalInt.of(USUAL_ROUND);
  }

  @Override
  public Model open(ModelSpec spec, ModelContext context) {
    Exchange exchange = new Exchange(new SheetLayout(spec), context);
    return spec.settings().has(COMMAND)
        ? new ToolModel(exchange, new SheetProgram(spec), context)
        : new ManualModel(exchange);
  }
}
