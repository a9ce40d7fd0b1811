// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shortlist.engine.Response;
import org.shortlist.engine.connector.Settings;

/** Reads the {@code [[response]]} tables. */
public final class ResponseReader {
  private static final String IGNORE_BELOW = "ignore_below";
  private static final String MUST_FIND = "must_find";
  private static final Pattern PERCENTAGE = Pattern.compile("\\s*(\\d+\\.?\\d*|\\.\\d+)\\s*%\\s*");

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
      Settings keys =
          section.read(
              Keys.RESPONSE.stream().filter(key -> !isShare(section, key.name())).toList());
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
        Response response =
            isShare(section, IGNORE_BELOW) || isShare(section, MUST_FIND)
                ? withShares(name, section, faults)
                : response(name, keys, section, faults);
        responses.add(response.withLogarithm("log".equals(keys.text("transform"))));
      }
    }
    return responses;
  }

  private static boolean isShare(Section section, String key) {
    return List.of(IGNORE_BELOW, MUST_FIND).contains(key)
        && section.text(key).filter(text -> text.contains("%")).isPresent();
  }

  /** The share that a text such as "10%" stands for, if it is one. */
  public static Optional<Double> share(String text) {
    Matcher percentage = PERCENTAGE.matcher(text);
    return percentage.matches()
        ? Optional.of(new BigDecimal(percentage.group(1)).movePointLeft(2).doubleValue())
        : Optional.empty();
  }

  private static Response withShares(String name, Section section, FaultCollector faults) {
    boolean hasMustFind = section.names().contains(MUST_FIND);
    double ignore = section.text(IGNORE_BELOW).flatMap(ResponseReader::share).orElse(Double.NaN);
    double find =
        hasMustFind
            ? section.text(MUST_FIND).flatMap(ResponseReader::share).orElse(Double.NaN)
            : Math.min(2 * ignore, 1);
    if (!isShare(section, IGNORE_BELOW) || (hasMustFind && !isShare(section, MUST_FIND))) {
      faults.atKey(
          section.key(MUST_FIND),
          "Of ignore_below and must_find, only one is a share of the largest effect.",
          "Write both as shares, such as \"10%\" and \"20%\", or both as numbers.");
    } else if (!(ignore > 0 && ignore < 1)) {
      faults.atKey(
          section.key(IGNORE_BELOW),
          "ignore_below is no share above 0% and below 100% of the largest effect.",
          "Write one such as \"10%\" or \"2.5%\".");
    } else if (!(find > ignore && find <= 1)) {
      faults.atKey(
          section.key(MUST_FIND),
          "must_find is no share above ignore_below and at most 100% of the largest effect.",
          "Correct it, or leave it out to get twice ignore_below.");
    } else {
      return Response.of(name, 0).withShares(ignore, find);
    }
    return Response.of(name, 1);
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
