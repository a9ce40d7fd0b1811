// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.field;

import java.util.Optional;
import org.shortlist.engine.internal.method.MethodTrait;
import org.shortlist.engine.internal.method.Methods;
import org.shortlist.study.internal.read.ResponseReader;
import org.shortlist.text.internal.Figures;
import org.shortlist.ui.editor.internal.EditorMessages;
import org.shortlist.ui.editor.internal.toml.KeyPath;

/** Says in plain words what a response's thresholds will do, with the user's own numbers. */
public final class Thresholds {
  private Thresholds() {}

  /** The sentences for the response at a path. */
  public static String explain(FormValues values, KeyPath response) {
    Object given =
        values.get(response.then("name")).orElse(EditorMessages.get("thresholds.nameless"));
    Object name =
        values.get(response.then("transform")).filter("log"::equals).isPresent()
            ? EditorMessages.get("thresholds.logarithm", given)
            : given;
    Optional<Double> share = share(values, response.then("ignore_below"));
    if (share.isPresent()) {
      return shares(name, share.get(), share(values, response.then("must_find")));
    }
    Optional<Double> ignore = number(values, response.then("ignore_below"));
    if (ignore.isEmpty()
        && StudyMethod.of(values).filter(one -> one.has(MethodTrait.TAKES_SHARES)).isPresent()) {
      return shares(name, Methods.USUAL_SHARE, Optional.empty())
          + " "
          + EditorMessages.get("thresholds.unset");
    }
    if (ignore.isEmpty()) {
      return EditorMessages.get("thresholds.none", name);
    }
    double find = number(values, response.then("must_find")).orElse(2 * ignore.get());
    String low = Figures.number(ignore.get());
    return find <= ignore.get()
        ? EditorMessages.get("thresholds.one", name, low)
        : EditorMessages.get("thresholds.two", name, low, Figures.number(find));
  }

  private static String shares(Object name, double ignore, Optional<Double> find) {
    return EditorMessages.get(
        "thresholds.shares",
        name,
        Figures.percent(ignore),
        Figures.percent(find.orElse(Math.min(2 * ignore, 1))));
  }

  /** A key's value, if it is a share such as "10%". */
  public static Optional<Double> share(FormValues values, KeyPath path) {
    return values.get(path).map(Object::toString).flatMap(ResponseReader::share);
  }

  /** A key's value, if it is a number. */
  public static Optional<Double> number(FormValues values, KeyPath path) {
    return values
        .get(path)
        .filter(Number.class::isInstance)
        .map(value -> ((Number) value).doubleValue());
  }
}
