package org.shortlist.study.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.shortlist.engine.Response;
import org.shortlist.engine.connector.Settings;

/** Reads the {@code [[response]]} tables. */
final class ResponseReader {
  private ResponseReader() {}

  /**
   * The responses that have a name. One with faulty thresholds is kept, so that checks can go on.
   */
  static List<Response> read(Section top, FaultCollector faults) {
    int errors = faults.errors();
    List<Section> sections = top.tables("response");
    if (sections.isEmpty() && faults.errors() == errors) {
      faults.atKey(
          "response",
          "The study has no response.",
          "Add a [[response]] table with the name of a model output and its ignore_below.");
    }
    List<Response> responses = new ArrayList<>();
    for (Section section : sections) {
      section.rejectOthers(Keys.RESPONSE);
      Settings keys = section.read(Keys.RESPONSE);
      if (!keys.has("name")) {
        continue;
      }
      String name = keys.text("name");
      if (name.isBlank()) {
        faults.atKey(
            section.key("name"),
            "A response has an empty name.",
            "Give the name by which the model reports it.");
      } else if (responses.stream().anyMatch(response -> response.name().equals(name))) {
        faults.atKey(
            section.key("name"),
            "There are two responses named " + name + ".",
            "Remove or rename one.");
      } else {
        responses.add(response(name, keys, section, faults));
      }
    }
    return responses;
  }

  private static Response response(
      String name, Settings keys, Section section, FaultCollector faults) {
    double ignoreBelow = keys.has("ignore_below") ? keys.number("ignore_below") : 0;
    double mustFind =
        keys.has("must_find")
            ? keys.number("must_find")
            : Math.min(2 * ignoreBelow, Double.MAX_VALUE);
    if (ignoreBelow < 0) {
      faults.atKey(
          section.key("ignore_below"),
          "ignore_below is negative.",
          "Give the size of an effect without its sign; the factor table holds the signs.");
    } else if (mustFind < ignoreBelow) {
      faults.atKey(
          section.key("must_find"),
          "must_find is smaller than ignore_below.",
          "Make it larger, or leave it out to get twice ignore_below.");
    } else if (keys.has("must_find") && !section.names().contains("ignore_below")) {
      faults.atKey(
          section.key("must_find"),
          "must_find is given without ignore_below.",
          "Add ignore_below: the largest effect that does not matter.");
    } else {
      return new Response(name, ignoreBelow, mustFind);
    }
    return Response.of(name, 1);
  }
}
