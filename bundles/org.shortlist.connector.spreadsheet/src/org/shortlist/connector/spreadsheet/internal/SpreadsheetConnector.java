// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal;

import java.util.List;
import java.util.Optional;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.Model;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Proposer;
import org.shortlist.engine.connector.Setting;

/** Runs an Excel workbook as the model, without Excel and without changing the file. */
public final class SpreadsheetConnector implements Connector {
  static final String WORKBOOK = "workbook";
  private static final String CHECK_SAVED_VALUES = "check_saved_values";

  @Override
  public String id() {
    return "spreadsheet";
  }

  @Override
  public String label() {
    return SpreadsheetMessages.get("spreadsheetConnector.label");
  }

  @Override
  public String description() {
    return SpreadsheetMessages.get("spreadsheetConnector.description");
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.of(
                WORKBOOK,
                Setting.Type.FILE,
                SpreadsheetMessages.get("spreadsheetConnector.help.workbook"))
            .required(),
        Setting.of(
                CHECK_SAVED_VALUES,
                Setting.Type.FLAG,
                SpreadsheetMessages.get("spreadsheetConnector.help.checkSavedValues"))
            .withDefault(true)
            .withoutEffectOnOutputs());
  }

  @Override
  public List<Setting> responseSettings() {
    return List.of(
        Setting.of(
            Binding.CELL,
            Setting.Type.TEXT,
            SpreadsheetMessages.get("spreadsheetConnector.help.cell")));
  }

  @Override
  public List<Fault> check(ModelSpec spec) {
    try {
      return audit(bind(spec), spec);
    } catch (InputException e) {
      return e.faults();
    }
  }

  @Override
  public Model open(ModelSpec spec, ModelContext context) throws InputException {
    Binding binding = bind(spec);
    // The file may have been saved again since it was checked.
    List<Fault> faults = audit(binding, spec);
    if (faults.stream().anyMatch(Fault::isError)) {
      throw new InputException(faults);
    }
    return new WorkbookModel(binding);
  }

  @Override
  public Optional<Proposer> proposer() {
    return Optional.of(new WorkbookProposer());
  }

  private static Binding bind(ModelSpec spec) throws InputException {
    return Binding.of(
        BookCache.read(spec.studyFolder().resolve(spec.settings().text(WORKBOOK))), spec);
  }

  private static List<Fault> audit(Binding binding, ModelSpec spec) {
    boolean compare =
        !spec.settings().has(CHECK_SAVED_VALUES) || spec.settings().flag(CHECK_SAVED_VALUES);
    return Audit.of(binding, spec.random(), compare);
  }
}
