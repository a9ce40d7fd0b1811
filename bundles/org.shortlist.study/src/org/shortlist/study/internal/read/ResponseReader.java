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
import org.shortlist.study.internal.StudyMessages;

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
          StudyMessages.get("responseReader.none"),
          StudyMessages.get("responseReader.none.remedy"));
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
            StudyMessages.get("responseReader.noName"),
            StudyMessages.get("responseReader.noName.remedy"));
      } else if (responses.stream().anyMatch(response -> response.name().equals(name))) {
        faults.atKey(
            section.key("name"),
            StudyMessages.get("responseReader.duplicate", name),
            StudyMessages.get("responseReader.duplicate.remedy"));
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
          StudyMessages.get("responseReader.oneShare"),
          StudyMessages.get("responseReader.oneShare.remedy"));
    } else if (!(ignore > 0 && ignore < 1)) {
      faults.atKey(
          section.key(IGNORE_BELOW),
          StudyMessages.get("responseReader.badIgnoreShare"),
          StudyMessages.get("responseReader.badIgnoreShare.remedy"));
    } else if (!(find > ignore && find <= 1)) {
      faults.atKey(
          section.key(MUST_FIND),
          StudyMessages.get("responseReader.badFindShare"),
          StudyMessages.get("responseReader.badFindShare.remedy"));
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
          StudyMessages.get("responseReader.negative"),
          StudyMessages.get("responseReader.negative.remedy"));
    } else if (mustFind < ignoreBelow) {
      faults.atKey(
          section.key("must_find"),
          StudyMessages.get("responseReader.mustFindTooSmall"),
          StudyMessages.get("responseReader.mustFindTooSmall.remedy"));
    } else if (keys.has("must_find") && !section.names().contains("ignore_below")) {
      faults.atKey(
          section.key("must_find"),
          StudyMessages.get("responseReader.mustFindAlone"),
          StudyMessages.get("responseReader.mustFindAlone.remedy"));
    } else {
      return new Response(name, ignoreBelow, mustFind);
    }
    return Response.of(name, 1);
  }
}
