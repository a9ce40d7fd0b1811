// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.result;

import com.google.gson.stream.JsonWriter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.shortlist.engine.Effect;
import org.shortlist.engine.Finding;
import org.shortlist.engine.Response;
import org.shortlist.engine.Snapshot;
import org.shortlist.study.Progress;
import org.shortlist.study.Session;
import org.shortlist.text.internal.Json;
import org.shortlist.text.internal.Summary;

/** A screening's result as JSON. Scripts rely on it: members may be added, but none changed. */
public final class ResultJson implements Json.Members {
  /** The result's name in the output folder. */
  public static final String FILE_NAME = "result.json";

  private final Session session;
  private final Progress progress;
  private final List<Response> responses;

  /** The result of a session that has stopped. */
  public ResultJson(Session session) {
    this.session = session;
    this.progress = session.progress();
    this.responses = progress.snapshot().responses();
  }

  /** Saves a result as {@code result.json}. */
  public static void save(Session session) throws IOException {
    Json.save(session.outputFolder().resolve(FILE_NAME), new ResultJson(session));
  }

  @Override
  public void write(JsonWriter json) throws IOException {
    Snapshot snapshot = progress.snapshot();
    json.name("status").value(Json.word(progress.status()));
    json.name("method").value(snapshot.method().id());
    json.name("runs").value(snapshot.runs());
    json.name("runs_ahead").value(progress.runsAhead());
    json.name("study").value(studyPath());
    json.name("seed").value(snapshot.problem().seed());
    Json.texts(json, "important", names(snapshot.important()));
    Json.texts(json, "borderline", names(snapshot.borderline()));
    json.name("runs_to_settle");
    if (!Summary.endsOnBorderline(snapshot)) {
      json.nullValue();
    } else {
      json.value(snapshot.runsToSettle().orElseThrow());
    }
    Json.texts(
        json, "ranking", names(snapshot.ranking().stream().filter(ResultJson::isRanked).toList()));
    Json.texts(json, "interacting", Summary.interactingNames(snapshot));
    writeThresholds(json, snapshot.problem().responses());
    json.name("upper_limit").beginObject();
    for (int r = 0; r < responses.size(); r++) {
      Json.number(json, responses.get(r).name(), Summary.lastLimit(snapshot, r));
    }
    json.endObject().name("factors").beginArray();
    for (Finding finding : snapshot.findings()) {
      writeFinding(
          json.beginObject().name("name").value(finding.factor().name()), finding, responses);
      json.endObject();
    }
    json.endArray();
    json.name("guarantee").value(snapshot.guarantee());
    json.name("message").value(progress.message());
    Json.texts(
        json,
        "culprits",
        progress.culprits().stream().map(culprit -> culprit.factor().name()).toList());
    Json.texts(json, "notes", snapshot.notes());
    Json.texts(json, "warnings", progress.warnings());
  }

  private static List<String> names(List<Finding> findings) {
    return findings.stream().map(finding -> finding.factor().name()).toList();
  }

  private static boolean isRanked(Finding finding) {
    return !finding.factor().isDummy() && finding.effects().stream().anyMatch(Effect::isEstimated);
  }

  private void writeThresholds(JsonWriter json, List<Response> given) throws IOException {
    json.name("thresholds").beginObject();
    for (int r = 0; r < responses.size(); r++) {
      Response fixed = responses.get(r);
      json.name(fixed.name()).beginObject();
      Json.number(json, "ignore_below", fixed.hasThresholds() ? fixed.ignoreBelow() : Double.NaN);
      Json.number(json, "must_find", fixed.hasThresholds() ? fixed.mustFind() : Double.NaN);
      Json.number(json, "share", given.get(r).relative() ? given.get(r).ignoreBelow() : Double.NaN);
      json.name("transform").value(fixed.logarithmic() ? "log" : "none").endObject();
    }
    json.endObject();
  }

  /** The study file as seen from the output folder, so that the two can move together. */
  private String studyPath() {
    Path folder = session.outputFolder();
    Path study = session.study().file().toAbsolutePath().normalize();
    return (folder.getRoot().equals(study.getRoot()) ? folder.relativize(study) : study)
        .toString()
        .replace(File.separatorChar, '/');
  }

  /** Writes a factor's verdict and effects into an open object. */
  public static void writeFinding(JsonWriter json, Finding finding, List<Response> responses)
      throws IOException {
    json.name("verdict").value(Json.word(finding.verdict()));
    json.name("effects").beginObject();
    for (int r = 0; r < responses.size(); r++) {
      Effect effect = finding.effects().get(r);
      json.name(responses.get(r).name()).beginObject();
      Json.number(json, "estimate", effect.estimate());
      Json.number(json, "lower", effect.lower());
      Json.number(json, "upper", effect.upper());
      if (responses.get(r).logarithmic()) {
        Json.number(json, "ratio", Math.exp(effect.estimate()));
      }
      json.name("verdict").value(Json.word(finding.verdicts().get(r))).endObject();
    }
    json.endObject();
  }
}
