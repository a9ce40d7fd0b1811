// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.page;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;

/** Colours a study's comments, texts and headers, in tones that read on light and on dark. */
@NonNullByDefault({})
final class TomlColours extends TextSourceViewerConfiguration {
  TomlColours(IPreferenceStore preferences) {
    super(preferences);
  }

  static boolean isDark(RGB colour) {
    return colour.getHSB()[2] < 0.5;
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    boolean dark = isDark(viewer.getTextWidget().getBackground().getRGB());
    Token comment =
        new Token(new TextAttribute(dark ? new Color(135, 170, 135) : new Color(63, 117, 85)));
    Token text =
        new Token(new TextAttribute(dark ? new Color(125, 185, 255) : new Color(30, 70, 200)));
    EndOfLineRule header =
        new EndOfLineRule("[", new Token(new TextAttribute(null, null, SWT.BOLD)));
    header.setColumnConstraint(0);
    RuleBasedScanner scanner = new RuleBasedScanner();
    scanner.setRules(
        new EndOfLineRule("#", comment),
        new SingleLineRule("\"", "\"", text, '\\'),
        new SingleLineRule("'", "'", text),
        header);
    DefaultDamagerRepairer repairer = new DefaultDamagerRepairer(scanner);
    PresentationReconciler reconciler = new PresentationReconciler();
    reconciler.setDamager(repairer, IDocument.DEFAULT_CONTENT_TYPE);
    reconciler.setRepairer(repairer, IDocument.DEFAULT_CONTENT_TYPE);
    return reconciler;
  }

  /** None, since the inherited one would check the spelling of keys. */
  @Override
  public IReconciler getReconciler(ISourceViewer viewer) {
    return null;
  }
}
