// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.shortlist.analysis.internal.ValidationCost;
import org.shortlist.analysis.internal.Validator;
import org.shortlist.engine.InputException;
import org.shortlist.study.Session;
import org.shortlist.study.Study;
import org.shortlist.text.internal.Figures;
import org.shortlist.text.internal.Noun;
import org.shortlist.ui.internal.UiMessages;

/** Asks how many runs the user will spend on testing a shortlist. */
final class ValidateDialog extends Dialog {
  private final Study study;
  private final List<ValidationCost> costs;
  private Validator.Depth depth = Validator.Depth.QUICK;

  ValidateDialog(Shell parent, Study study, List<ValidationCost> costs) {
    super(parent);
    this.study = study;
    this.costs = costs;
  }

  /** What each depth will take, in their order. */
  static List<ValidationCost> costs(Session session) throws InputException {
    List<ValidationCost> costs = new ArrayList<>();
    for (Validator.Depth depth : Validator.Depth.values()) {
      costs.add(Validator.cost(session, depth, OptionalInt.empty()));
    }
    return costs;
  }

  Validator.Depth depth() {
    return depth;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(UiMessages.get("validateDialog.title", study.name()));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    paragraph(area, UiMessages.get("validateDialog.intro"), 0, false);
    choice(
        area,
        Validator.Depth.QUICK,
        UiMessages.get("validateDialog.quick"),
        UiMessages.get("validateDialog.quickHelp"));
    choice(
        area,
        Validator.Depth.CONFIRM,
        UiMessages.get("validateDialog.confirm"),
        UiMessages.get("validateDialog.confirmHelp"));
    choice(
        area,
        Validator.Depth.FULL,
        UiMessages.get("validateDialog.full"),
        UiMessages.get("validateDialog.fullHelp"));
    ValidationCost first = costs.get(0);
    String noise =
        costs.stream().allMatch(ValidationCost::fixed)
            ? ""
            : UiMessages.get("validateDialog.noise") + " ";
    if (first.forEachMissed() > 0 || !noise.isEmpty()) {
      paragraph(
          area,
          noise
              + (first.forEachMissed() == 0
                  ? ""
                  : UiMessages.get("validateDialog.missed", Noun.RUN.count(first.forEachMissed()))),
          0,
          true);
    }
    return area;
  }

  private void choice(Composite area, Validator.Depth value, String label, String help) {
    Button button = new Button(area, SWT.RADIO);
    button.setText(UiMessages.get("shared.statusOf", label, runs(costs.get(value.ordinal()))));
    button.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    GridDataFactory.swtDefaults().indent(0, convertHeightInCharsToPixels(1) / 2).applyTo(button);
    button.setSelection(value == depth);
    button.addListener(SWT.Selection, event -> depth = button.getSelection() ? value : depth);
    paragraph(area, help, convertWidthInCharsToPixels(4), false);
  }

  private static String runs(ValidationCost cost) {
    String most = Noun.RUN.count(cost.most());
    if (cost.most() == 0) {
      return UiMessages.get("validateDialog.nothing");
    }
    return cost.fixed()
        ? UiMessages.get("validateDialog.atMost", most)
        : UiMessages.get("validateDialog.between", Figures.number(cost.least()), most);
  }

  private void paragraph(Composite area, String text, int indent, boolean apart) {
    Label label = new Label(area, SWT.WRAP);
    label.setText(text);
    GridDataFactory.fillDefaults()
        .indent(indent, apart ? convertHeightInCharsToPixels(1) / 2 : 0)
        .hint(convertWidthInCharsToPixels(75), SWT.DEFAULT)
        .applyTo(label);
  }
}
