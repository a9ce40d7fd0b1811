// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.batch.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  @Override
  public String id() {
    return "batch";
  }

  @Override
  public String label() {
    return "Batch exchange";
  }

  @Override
  public String description() {
    return "Writes each round of runs to a sheet, for you or a batch tool to fill in. It suits"
        + " simulators that cannot be called for one run at a time.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.of(
                FORMAT,
                Setting.Type.TEXT,
                "The kind of sheet. Choose xlsx if you fill it in with Excel.")
            .withChoices("csv", "xlsx")
            .withDefault("csv")
            .withoutEffectOnOutputs(),
        Setting.of(
            COMMAND,
            Setting.Type.TEXT_LIST,
            "A program, and its arguments, that fills in each sheet. It gets the sheet as {sheet} or else"
                + " as its last argument. Without one, the study pauses for you to do it."),
        Setting.of(
                TIMEOUT,
                Setting.Type.NUMBER,
                "The seconds that the command may take for a sheet. By default there is no limit.")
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
  public Model open(ModelSpec spec, ModelContext context) {
    Exchange exchange = new Exchange(new SheetLayout(spec), context);
    return spec.settings().has(COMMAND)
        ? new ToolModel(exchange, new SheetProgram(spec), context)
        : new ManualModel(exchange);
  }
}
