package org.shortlist.analysis.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.shortlist.engine.Snapshot;
import org.shortlist.study.Session;
import org.shortlist.study.internal.text.Json;
import org.shortlist.study.internal.text.Page;

/**
 * {@code validation.json}: the last validation, with its page for reports and a mark of what it
 * validated.
 */
final class ValidationFile {
  private ValidationFile() {}

  static void save(Session session, Validation validation) throws IOException {
    Json.save(
        file(session),
        json -> {
          json.name("status").value("finished");
          validation.write(json);
          json.name("of")
              .value(subject(session.progress().snapshot()))
              .name("title")
              .value(validation.page().title());
          json.name("page").beginArray();
          for (Page.Block block : validation.page().blocks()) {
            write(json.beginObject(), block);
            json.endObject();
          }
          json.endArray();
        });
  }

  private static void write(JsonWriter json, Page.Block block) throws IOException {
    if (block instanceof Page.Heading heading) {
      json.name("heading").value(heading.text());
    } else if (block instanceof Page.Paragraph paragraph) {
      json.name("paragraph").value(paragraph.text());
    } else if (block instanceof Page.Grid grid) {
      Json.texts(json, "header", grid.header());
      json.name("rows").beginArray();
      for (List<String> row : grid.rows()) {
        Json.texts(json, row);
      }
      json.endArray();
    }
  }

  /**
   * A missing, outdated or unreadable file counts as none: validating again restores it from the
   * journal.
   */
  static Optional<Page> load(Session session) {
    try {
      JsonObject stored = JsonParser.parseString(Files.readString(file(session))).getAsJsonObject();
      if (!stored.get("of").getAsString().equals(subject(session.progress().snapshot()))) {
        return Optional.empty();
      }
      List<Page.Block> blocks =
          stored.getAsJsonArray("page").asList().stream()
              .map(block -> read(block.getAsJsonObject()))
              .toList();
      return Optional.of(new Page(stored.get("title").getAsString(), blocks));
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    }
  }

  private static Page.Block read(JsonObject block) {
    if (block.has("heading")) {
      return new Page.Heading(block.get("heading").getAsString());
    }
    if (block.has("paragraph")) {
      return new Page.Paragraph(block.get("paragraph").getAsString());
    }
    return new Page.Grid(
        texts(block.get("header")),
        block.getAsJsonArray("rows").asList().stream().map(ValidationFile::texts).toList());
  }

  private static List<String> texts(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
  }

  private static String subject(Snapshot snapshot) {
    String details =
        snapshot.problem().responses().stream()
                .map(
                    response ->
                        response.name() + response.ignoreBelow() + " " + response.mustFind())
                .collect(Collectors.joining())
            + snapshot.important().stream()
                .map(
                    finding ->
                        finding.factor().name()
                            + finding.effects().stream()
                                .map(effect -> (float) effect.estimate())
                                .toList())
                .collect(Collectors.joining());
    return snapshot.method().id()
        + ", seed "
        + snapshot.problem().seed()
        + ", "
        + snapshot.runs()
        + " runs, "
        + Integer.toHexString(details.hashCode());
  }

  private static Path file(Session session) {
    return session.outputFolder().resolve("validation.json");
  }
}
