// SPDX-License-Identifier: EPL-2.0
package org.shortlist.report.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.shortlist.engine.Finding;
import org.shortlist.study.Session;
import org.shortlist.study.internal.result.ResultJson;
import org.shortlist.text.internal.Json;

/** A comparison as JSON. Scripts rely on it: members may be added, but none changed. */
public final class ComparisonJson implements Json.Members {
  private final List<Variant> variants;

  /** Compares what the sessions' journals hold. */
  public ComparisonJson(List<Session> sessions) {
    variants = Variant.of(sessions);
  }

  @Override
  public void write(JsonWriter json) throws IOException {
    json.name("studies").beginArray();
    for (Variant variant : variants) {
      json.beginObject().name("name").value(variant.label());
      json.name("file").value(variant.session().study().file().toString());
      json.name("status").value(Json.word(variant.completion()));
      json.name("method").value(variant.snapshot().method().id());
      json.name("runs").value(variant.snapshot().runs());
      Json.texts(json, "important", names(variant.snapshot().important()));
      Json.texts(json, "missed", names(variant.listing().found()));
      Json.texts(json, "warnings", variant.warnings());
      json.endObject();
    }
    json.endArray().name("factors").beginArray();
    for (String factor : Comparison.shortlisted(variants)) {
      json.beginObject().name("name").value(factor).name("studies").beginObject();
      for (Variant variant : variants) {
        writeFinding(json.name(variant.label()), variant, variant.finding(factor));
      }
      json.endObject().endObject();
    }
    json.endArray();
  }

  private static List<String> names(List<Finding> findings) {
    return findings.stream().map(finding -> finding.factor().name()).toList();
  }

  private static void writeFinding(JsonWriter json, Variant variant, Optional<Finding> found)
      throws IOException {
    if (found.isEmpty()) {
      json.nullValue();
      return;
    }
    ResultJson.writeFinding(json.beginObject(), found.get(), variant.snapshot().responses());
    json.endObject();
  }
}
