package org.shortlist.study.internal.text;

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
    Json.texts(
        json,
        "important",
        snapshot.important().stream().map(finding -> finding.factor().name()).toList());
    json.name("upper_limit").beginObject();
    for (int r = 0; r < responses.size(); r++) {
      Json.number(json, responses.get(r).name(), Summary.limit(snapshot, r));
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
    Json.texts(json, "notes", snapshot.notes());
    Json.texts(json, "warnings", progress.warnings());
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
      json.name("verdict").value(Json.word(finding.verdicts().get(r))).endObject();
    }
    json.endObject();
  }
}
