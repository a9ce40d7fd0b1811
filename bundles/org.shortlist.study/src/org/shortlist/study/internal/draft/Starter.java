// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.draft;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;
import org.shortlist.engine.Response;
import org.shortlist.engine.Sign;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.Proposer.Proposal;
import org.shortlist.engine.connector.Setting;
import org.shortlist.engine.connector.Settings;
import org.shortlist.engine.internal.method.Methods;
import org.shortlist.study.internal.StudyMessages;
import org.shortlist.study.internal.read.Keys;
import org.shortlist.table.Tables;

/** Writes a commented study and its factor table. The comments come from the keys' descriptions. */
public final class Starter {
  private static final int WIDTH = 88;

  private final StringBuilder text = new StringBuilder();

  private Starter() {}

  /**
   * Writes a study, and overwrites nothing.
   *
   * @return the factor table: {@code factors.csv}, or a file named after the study if that is taken
   */
  public static Path write(
      Path studyFile, Connector connector, Proposal proposal, List<Response> responses)
      throws IOException {
    return write(studyFile, connector, proposal, responses, Map.of());
  }

  /** The same, with further new files such as templates. */
  public static Path write(
      Path studyFile,
      Connector connector,
      Proposal proposal,
      List<Response> responses,
      Map<Path, byte[]> further)
      throws IOException {
    Path table = studyFile.resolveSibling("factors.csv");
    if (Files.exists(table)) {
      table =
          studyFile.resolveSibling(
              String.valueOf(studyFile.getFileName()).replaceFirst("\\.study$", "")
                  + "-factors.csv");
    }
    for (Path file : List.of(studyFile, table)) {
      if (Files.exists(file)) {
        throw new FileAlreadyExistsException(file.toString());
      }
    }
    Files.createDirectories(studyFile.toAbsolutePath().getParent());
    for (Map.Entry<Path, byte[]> file : further.entrySet()) {
      Files.write(file.getKey(), file.getValue(), StandardOpenOption.CREATE_NEW);
    }
    writeTable(table, connector, proposal.factors(), responses);
    Files.writeString(
        studyFile,
        new Starter().study(String.valueOf(table.getFileName()), connector, proposal, responses),
        StandardOpenOption.CREATE_NEW);
    return table;
  }

  private String study(
      String table, Connector connector, Proposal proposal, List<Response> responses) {
    comment(StudyMessages.get("starter.heading"));
    text.append("format = ").append(Keys.FORMAT).append('\n');
    keys(only(Keys.TOP, "factors", "seed", "max_runs"), Map.of("factors", table, "seed", 1L));
    text.append("\n[method]\n");
    keys(only(Keys.METHOD, "name", "alpha", "power"), Map.of("name", "auto"));
    for (Response response : responses) {
      Map<String, Object> values = new LinkedHashMap<>(Map.of("name", response.name()));
      if (response.mustFind() > 0) {
        values.put("ignore_below", threshold(response, response.ignoreBelow()));
      }
      if (response.mustFind() != 2 * response.ignoreBelow()) {
        values.put("must_find", threshold(response, response.mustFind()));
      }
      if (response.logarithmic()) {
        values.put("transform", "log");
      }
      text.append("\n[[response]]\n");
      keys(Keys.RESPONSE, values);
    }
    text.append("\n[model]\n");
    comment(connector.description());
    text.append("connector = ").append(Toml.value(connector.id())).append('\n');
    keys(
        only(Keys.MODEL, "random", "common_random_numbers", "retries"),
        Map.of("random", proposal.random()));
    keys(connector.settings(), proposal.settings().values());
    if (!connector.responseSettings().isEmpty()) {
      for (Response response : responses) {
        text.append("\n[model.read.").append(Toml.key(response.name())).append("]\n");
        keys(
            connector.responseSettings(),
            proposal.responses().getOrDefault(response.name(), Settings.EMPTY).values());
      }
    }
    return text.toString();
  }

  private static Object threshold(Response response, double value) {
    return response.relative() ? percentage(value) : Double.valueOf(value);
  }

  private static String percentage(double share) {
    return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }

  private static List<Setting> only(List<Setting> described, String... names) {
    return described.stream().filter(setting -> List.of(names).contains(setting.name())).toList();
  }

  /** Writes each key under its help; one without a value is commented out. */
  private void keys(List<Setting> described, Map<String, Object> values) {
    for (Setting setting : described) {
      comment(
          setting.help()
              + (setting.choices().isEmpty()
                  ? ""
                  : " "
                      + StudyMessages.get(
                          "starter.choices", String.join(", ", setting.choices()))));
      Object value =
          values.getOrDefault(
              setting.name(), setting.defaultValue().orElseGet(() -> example(setting)));
      text.append(values.containsKey(setting.name()) ? "" : "#")
          .append(Toml.key(setting.name()))
          .append(" = ")
          .append(Toml.value(value))
          .append('\n');
    }
  }

  private static Object example(Setting setting) {
    if (Keys.RESPONSE.contains(setting) && setting.type() == Setting.Type.NUMBER) {
      return percentage((setting.name().equals("must_find") ? 2 : 1) * Methods.USUAL_SHARE);
    }
    return switch (setting.type()) {
      case TEXT, FILE -> setting.choices().isEmpty() ? "" : setting.choices().get(0);
      case FLAG -> Boolean.TRUE;
      case INTEGER, NUMBER -> Long.valueOf(100);
      case TEXT_LIST -> List.of();
      case TEXT_MAP -> Map.of();
    };
  }

  private void comment(String sentence) {
    StringBuilder line = new StringBuilder("#");
    for (String word : sentence.split("\\s+")) {
      if (line.length() + word.length() >= WIDTH) {
        text.append(line).append('\n');
        line.setLength(1);
      }
      line.append(' ').append(word);
    }
    text.append(line).append('\n');
  }

  /** A factor's sign in a new table: empty unless it is known. */
  public static String signCell(Factor factor) {
    return factor.hasSign() && factor.sign() != Sign.UNKNOWN ? factor.sign().symbol() : "";
  }

  private static void writeTable(
      Path file, Connector connector, List<Factor> factors, List<Response> responses)
      throws IOException {
    Map<String, Function<Factor, String>> columns = new LinkedHashMap<>();
    columns.put("name", Factor::name);
    columns.put("low", factor -> factor.low().text());
    columns.put("high", factor -> factor.high().text());
    columns.put("sign", Starter::signCell);
    for (Response response : responses) {
      columns.put(
          "sign:" + response.name(),
          factor ->
              !factor.hasSign(response.name())
                      || (factor.hasSign() && factor.sign(response.name()) == factor.sign())
                  ? ""
                  : factor.sign(response.name()).symbol());
    }
    columns.put("group", Factor::group);
    columns.put("base", factor -> factor.base().map(Level::text).orElse(""));
    columns.put("scale", factor -> factor.isLogarithmic() ? "log" : "");
    for (String attribute : Keys.attributes(connector.columns())) {
      columns.put(attribute, factor -> factor.attribute(attribute));
    }
    List<String> always = new ArrayList<>(List.of("name", "low", "high", "sign", "group"));
    always.addAll(connector.columns());
    columns
        .entrySet()
        .removeIf(
            column ->
                !always.contains(column.getKey())
                    && factors.stream().map(column.getValue()).allMatch(String::isEmpty));
    List<List<String>> rows =
        factors.stream()
            .map(factor -> columns.values().stream().map(cell -> cell.apply(factor)).toList())
            .toList();
    Tables.writeForPeople(file, new ArrayList<>(columns.keySet()), rows);
  }
}
