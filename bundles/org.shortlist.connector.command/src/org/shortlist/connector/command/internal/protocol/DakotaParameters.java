// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;

/** Writes Dakota's parameters file, in the standard or the APREPRO form of Dakota 6.24. */
final class DakotaParameters {
  static final String SEED = "seed";

  private final StringBuilder text = new StringBuilder();
  private final boolean aprepro;

  private DakotaParameters(boolean aprepro) {
    this.aprepro = aprepro;
  }

  static String text(ModelSpec spec, Request request, boolean aprepro) {
    DakotaParameters file = new DakotaParameters(aprepro);
    List<Factor> factors = spec.factors();
    List<Integer> continuous = new ArrayList<>();
    file.head(factors.size() + (spec.random() ? 1 : 0), "variables", "DAKOTA_VARS");
    for (int i = 0; i < factors.size(); i++) {
      Factor factor = factors.get(i);
      file.item(file.spell(factor, request.level(factor.name())), factor.name());
      if (factor.isNumber() && !factor.isInteger()) {
        continuous.add(i);
      }
    }
    if (spec.random()) {
      file.item(Integer.toString(request.seed()), SEED);
    }
    file.head(spec.responses().size(), "functions", "DAKOTA_FNS");
    int function = 0;
    for (String response : spec.responses().keySet()) {
      file.item("1", "ASV_" + ++function + ":" + response);
    }
    file.head(continuous.size(), "derivative_variables", "DAKOTA_DER_VARS");
    for (int i = 0; i < continuous.size(); i++) {
      int row = continuous.get(i);
      file.item(Integer.toString(row + 1), "DVV_" + (i + 1) + ":" + factors.get(row).name());
    }
    file.head(0, "analysis_components", "DAKOTA_AN_COMPS");
    file.head(request.number(), "eval_id", "DAKOTA_EVAL_ID");
    file.head(0, "metadata", "DAKOTA_METADATA");
    return file.text.toString();
  }

  private String spell(Factor factor, Level level) {
    if (!factor.isNumber() || !level.isNumber()) {
      return aprepro ? '"' + level.text() + '"' : level.text();
    }
    return level.isInteger() ? level.text() : String.format(Locale.ROOT, "%.15e", level.number());
  }

  private void head(int value, String standardTag, String apreproTag) {
    item(Integer.toString(value), aprepro ? apreproTag : standardTag);
  }

  private void item(String value, String tag) {
    text.append(" ".repeat(20))
        .append(
            aprepro
                ? String.format(Locale.ROOT, "{ %-15s = %23s }", tag, value)
                : String.format(Locale.ROOT, "%23s %s", value, tag))
        .append('\n');
  }
}
