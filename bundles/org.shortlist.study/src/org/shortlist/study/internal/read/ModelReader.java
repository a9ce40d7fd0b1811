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
import org.shortlist.study.internal.StudyMessages;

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
      faults.atKey(
          section.key("retries"),
          StudyMessages.get("modelReader.negativeRetries"),
          StudyMessages.get("modelReader.negativeRetries.remedy"));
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
            StudyMessages.get("modelReader.brokenConnector", id),
            StudyMessages.get("modelReader.brokenConnector.remedy"));
      } else {
        faults.atKey(
            section.key("connector"),
            StudyMessages.get("modelReader.noConnector", id),
            Spelling.suggest(id, ids)
                + StudyMessages.get("modelReader.noConnector.remedy", String.join(", ", ids)));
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
            StudyMessages.get("modelReader.unknownResponse", name),
            Spelling.suggest(name, outputs.keySet())
                + StudyMessages.get("modelReader.unknownResponse.remedy"));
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
