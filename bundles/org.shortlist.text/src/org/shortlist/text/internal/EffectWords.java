// SPDX-License-Identifier: EPL-2.0
package org.shortlist.text.internal;

import org.shortlist.engine.Response;

/** Effects in headings and sentences. {@link EffectFigures} writes them in columns. */
public final class EffectWords {
  private EffectWords() {}

  /** The head of a column of effects. */
  public static String heading(Response response) {
    return response.logarithmic()
        ? TextMessages.get("effectWords.ratioOf", response.name())
        : TextMessages.get("effectWords.effectOn", response.name());
  }

  /** An effect as the number to show under that {@link #heading}. */
  public static double shown(Response response, double effect) {
    return response.logarithmic() ? Math.exp(effect) : effect;
  }

  /** A threshold or limit in a sentence, such as "4.2" or "a ratio of 1.051". */
  public static String size(Response response, double magnitude) {
    return response.logarithmic()
        ? TextMessages.get("effectWords.ratio", Figures.number(shown(response, magnitude)))
        : Figures.number(shown(response, magnitude));
  }
}
