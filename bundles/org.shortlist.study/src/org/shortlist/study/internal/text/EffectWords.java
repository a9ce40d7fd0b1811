package org.shortlist.study.internal.text;

import org.shortlist.engine.Effect;
import org.shortlist.engine.Response;

/** Effects as people read them: changes, or ratios for a response screened by its logarithm. */
public final class EffectWords {
  private EffectWords() {}

  /** The head of a column of effects. */
  public static String heading(Response response) {
    return response.logarithmic()
        ? "Ratio of " + response.name() + ", high to low"
        : "Effect on " + response.name();
  }

  /** An effect as the number to show under that {@link #heading}. */
  public static double shown(Response response, double effect) {
    return response.logarithmic() ? Math.exp(effect) : effect;
  }

  /** An estimate under that heading, such as "+4.2" or "1.35"; empty for NaN. */
  public static String estimate(Response response, double effect) {
    return response.logarithmic() ? Figures.number(Math.exp(effect)) : Figures.signed(effect);
  }

  /** An interval under that heading; see {@link Figures#interval}. */
  public static String interval(Response response, Effect effect) {
    return Figures.interval(
        new Effect(
            effect.estimate(), end(response, effect.lower()), end(response, effect.upper())));
  }

  private static double end(Response response, double end) {
    return Double.isFinite(end) ? shown(response, end) : end;
  }

  /** A threshold or limit in a sentence, such as "4.2" or "a ratio of 1.051". */
  public static String size(Response response, double magnitude) {
    return (response.logarithmic() ? "a ratio of " : "")
        + Figures.number(shown(response, magnitude));
  }
}
