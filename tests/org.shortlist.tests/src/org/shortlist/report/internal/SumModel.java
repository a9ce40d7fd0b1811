// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.shortlist.engine.connector.Request;
import org.shortlist.engine.connector.Setting;
import org.shortlist.study.Connectors;
import org.shortlist.study.Session;
import org.shortlist.study.SessionOptions;
import org.shortlist.study.Studies;
import org.shortlist.study.SumConnector;

/**
 * Studies of any factor table, on a model whose responses y and z are both the sum of the levels.
 */
public final class SumModel extends SumConnector {

  /** Writes a deterministic study that ignores effects up to 1, with further top-level keys. */
  public static Path write(Path folder, String name, String keys, String table) throws Exception {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve(name + ".csv"), table);
    return Files.writeString(
        folder.resolve(name + ".study"),
        """
        format = 1
        factors = "%s.csv"
        %s
        [[response]]
        name = "y"
        ignore_below = 1
        [model]
        connector = "sum"
        random = false
        """
            .formatted(name, keys));
  }

  public Session session(Path study) throws Exception {
    return Studies.open(study, Connectors.of(List.of(this)), SessionOptions.DEFAULT);
  }

  /** Runs a study, and opens it afresh from its journal. */
  public Session screened(Path study) throws Exception {
    session(study).run();
    return session(study);
  }

  @Override
  public List<Setting> settings() {
    List<Setting> settings = new ArrayList<>(super.settings());
    settings.add(Setting.of("env", Setting.Type.TEXT_MAP, "Stands for environment variables."));
    return settings;
  }

  @Override
  protected Map<String, Double> outputs(Request request, double noise) {
    double sum = super.outputs(request, noise).get("y");
    return Map.of("y", sum, "z", sum);
  }
}
