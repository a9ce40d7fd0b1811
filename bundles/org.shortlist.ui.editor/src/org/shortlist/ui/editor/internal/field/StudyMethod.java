// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.field;

import java.util.Optional;
import org.shortlist.engine.Method;
import org.shortlist.engine.internal.method.MethodDescriptor;
import org.shortlist.engine.internal.method.MethodTrait;
import org.shortlist.engine.internal.method.Methods;
import org.shortlist.study.internal.read.Keys;
import org.shortlist.ui.editor.internal.toml.KeyPath;

/** Which method a study's keys lead to, even while the study has errors. */
public final class StudyMethod {
  /** Where a study says its format. */
  public static final KeyPath FORMAT = KeyPath.of("format");

  private StudyMethod() {}

  /** The method named, or the one that {@code auto} takes; empty where that rests on the model. */
  public static Optional<MethodDescriptor> of(FormValues values) {
    Optional<MethodDescriptor> named =
        values
            .get(KeyPath.of("method", "name"))
            .flatMap(id -> Method.of(id.toString()))
            .flatMap(Methods::find);
    if (named.isPresent() || takesBlankAsPlus(values)) {
      return named;
    }
    return Methods.all().stream().filter(one -> !one.has(MethodTrait.NEEDS_SIGNS)).findFirst();
  }

  /** Whether the study is of the format in which a blank sign is {@code +}. */
  public static boolean takesBlankAsPlus(FormValues values) {
    return Thresholds.number(values, FORMAT).filter(n -> n < Keys.SIGNLESS_FORMAT).isPresent();
  }
}
