package org.shortlist.ui.editor.internal.field;

import java.util.Optional;
import org.shortlist.study.internal.text.Figures;
import org.shortlist.ui.editor.internal.Messages;
import org.shortlist.ui.editor.internal.toml.KeyPath;

/** Says in plain words what a response's thresholds will do, with the user's own numbers. */
public final class Thresholds {
  private Thresholds() {}

  /** The sentences for the response at a path. */
  public static String explain(Values values, KeyPath response) {
    Object name = values.get(response.then("name")).orElse(Messages.get("thresholds.nameless"));
    Optional<Double> ignore = number(values, response.then("ignore_below"));
    if (ignore.isEmpty()) {
      return Messages.get("thresholds.none", name);
    }
    double find = number(values, response.then("must_find")).orElse(2 * ignore.get());
    String low = Figures.number(ignore.get());
    return find <= ignore.get()
        ? Messages.get("thresholds.one", name, low)
        : Messages.get("thresholds.two", name, low, Figures.number(find));
  }

  /** A key's value, if it is a number. */
  public static Optional<Double> number(Values values, KeyPath path) {
    return values
        .get(path)
        .filter(Number.class::isInstance)
        .map(value -> ((Number) value).doubleValue());
  }
}
