package org.shortlist.report.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Finding;
import org.shortlist.study.Session;
import org.shortlist.study.internal.text.Json;
import org.shortlist.study.internal.text.ResultJson;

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
      json.name("status").value(ResultJson.word(variant.standing()));
      json.name("method").value(variant.snapshot().method().id());
      json.name("runs").value(variant.snapshot().runs());
      Json.texts(json, "important", Comparison.shortlisted(List.of(variant)));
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

  private static void writeFinding(JsonWriter json, Variant variant, Optional<Finding> found)
      throws IOException {
    if (found.isEmpty()) {
      json.nullValue();
      return;
    }
    Finding finding = found.get();
    json.beginObject().name("verdict").value(ResultJson.word(finding.verdict()));
    json.name("effects").beginObject();
    for (int r = 0; r < variant.responses().size(); r++) {
      Effect effect = finding.effects().get(r);
      json.name(variant.responses().get(r)).beginObject();
      Json.number(json, "estimate", effect.estimate());
      Json.number(json, "lower", effect.lower());
      Json.number(json, "upper", effect.upper());
      json.name("verdict").value(ResultJson.word(finding.verdicts().get(r))).endObject();
    }
    json.endObject().endObject();
  }
}
