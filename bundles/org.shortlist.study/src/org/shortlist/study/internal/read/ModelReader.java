// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Method;
import org.shortlist.engine.Randomness;
import org.shortlist.engine.Response;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Setting;
import org.shortlist.engine.connector.Settings;
import org.shortlist.engine.internal.method.Methods;
import org.shortlist.study.Connectors;

/** Reads {@code [model]}: the keys that every model has, and those of its connector. */
final class ModelReader {
  private final Section section;
  private final FaultCollector faults;
  private final Settings common;

  ModelReader(Section section, FaultCollector faults) {
    this.section = section;
    this.faults = faults;
    this.common = section.read(Keys.MODEL);
    files().forEach(file -> section.exists("files", file));
    if (retries() < 0) {
      faults.atKey(section.key("retries"), "retries is negative.", "Give 0 or more.");
    }
  }

  int retries() {
    return Section.count(common, "retries");
  }

  List<String> files() {
    return common.list("files");
  }

  /** A model counts as random unless the study says otherwise, which choosing {@code sb} does. */
  Randomness randomness(Method method) {
    if (section.names().contains("random")
        ? !common.flag("random")
        : Methods.impliesExactModel(method)) {
      return Randomness.NONE;
    }
    return common.flag("common_random_numbers") ? Randomness.COMMON : Randomness.INDEPENDENT;
  }

  Optional<Connector> connector(Connectors connectors) {
    if (!common.has("connector")) {
      return Optional.empty();
    }
    String id = common.text("connector");
    Optional<Connector> connector = connectors.find(id);
    if (connector.isEmpty()) {
      List<String> ids = connectors.ids();
      if (ids.contains(id)) {
        faults.atKey(
            section.key("connector"),
            "The connector " + id + " is installed but cannot be loaded.",
            "See the error log, and install it again.");
      } else {
        faults.atKey(
            section.key("connector"),
            "No connector named \"" + id + "\" is installed.",
            Spelling.suggest(id, ids)
                + "Install it, or choose from "
                + String.join(", ", ids)
                + ".");
      }
    }
    return connector;
  }

  ModelSpec spec(
      Connector connector,
      List<Factor> factors,
      List<Response> responses,
      boolean random,
      int format) {
    List<Setting> known = new ArrayList<>(Keys.MODEL);
    known.addAll(connector.settings());
    section.rejectOthers(known, "read");
    Section read = section.table("read");
    Map<String, Settings> outputs = new LinkedHashMap<>();
    for (Response response : responses) {
      Section keys = read.table(response.name());
      keys.rejectOthers(connector.responseSettings());
      outputs.put(response.name(), keys.read(connector.responseSettings()));
    }
    for (String name : read.names()) {
      if (!outputs.containsKey(name) && !outputs.isEmpty()) {
        faults.atKey(
            read.key(name),
            "[model.read." + name + "] names no response.",
            Spelling.suggest(name, outputs.keySet())
                + "Add a [[response]] of this name, or remove the table.");
      }
    }
    return new ModelSpec(
        faults.studyFile().toAbsolutePath().resolveSibling(".").normalize(),
        section.read(connector.settings()),
        factors,
        outputs,
        random,
        format);
  }
}
