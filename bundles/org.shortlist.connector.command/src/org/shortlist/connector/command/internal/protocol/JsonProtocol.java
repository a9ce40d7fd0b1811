// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.launch.CommandKeys;
import org.shortlist.connector.command.internal.process.AnswerReader;
import org.shortlist.connector.command.internal.process.Invocation;
import org.shortlist.connector.command.internal.process.RunLog;
import org.shortlist.connector.command.internal.process.Sink;
import org.shortlist.connector.command.internal.process.Tail;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.Request;

/** A line of JSON on standard input, answered by a line of JSON on standard output. */
public final class JsonProtocol implements Protocol {
  /** The longest answer. */
  public static final int MAX_LINE_BYTES = 4 << 20;

  /** What to tell the user of a longer one. */
  public static final String TOO_LONG =
      CommandMessages.get("jsonProtocol.tooLarge", MAX_LINE_BYTES >> 20);

  private static final Pattern JSON_NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?");
  private static final Pattern DECIMAL_COMMA = Pattern.compile(":\\s*-?\\d+,\\d");

  /** An identifier such as a postcode or a gauge's number, of which JSON would drop a part. */
  private static final Pattern CODE = Pattern.compile("0\\d+");

  private static final int CODES_AS_TEXT_SINCE = 2;

  private final List<String> responses;
  private final Set<String> asText;

  /** Asks for some responses, and sends the levels of some factors as text whatever they are. */
  JsonProtocol(List<String> responses, Set<String> asText) {
    this.responses = responses;
    this.asText = asText;
  }

  static JsonProtocol of(ModelSpec spec) {
    Set<String> asText = readsUnlikeFormat1(spec) ? Set.copyOf(codes(spec)) : Set.of();
    return new JsonProtocol(List.copyOf(spec.responses().keySet()), asText);
  }

  /** The factors that are sent as JSON, and have a level with leading zeros. */
  private static List<String> codes(ModelSpec spec) {
    boolean json = spec.settings().text(CommandKeys.PROTOCOL).startsWith(CommandKeys.JSON);
    return spec.factors().stream()
        .filter(factor -> json && (isCode(factor.low()) || isCode(factor.high())))
        .map(Factor::name)
        .toList();
  }

  private static boolean isCode(Level level) {
    return CODE.matcher(level.text()).matches();
  }

  /** Whether a study sends as text what format 1 sends as a number. */
  public static boolean readsUnlikeFormat1(ModelSpec spec) {
    return spec.format() >= CODES_AS_TEXT_SINCE && !codes(spec).isEmpty();
  }

  /** Warns of each factor that loses its leading zeros on the way to the model. */
  public static void warnOfCodes(ModelSpec spec, List<Fault> faults) {
    if (spec.format() < CODES_AS_TEXT_SINCE) {
      for (String name : codes(spec)) {
        faults.add(
            Fault.atFactor(
                    name,
                    CommandMessages.get("jsonProtocol.leadingZeros", name),
                    CommandMessages.get("jsonProtocol.leadingZeros.remedy"))
                .asWarning());
      }
    }
  }

  /** The line for a run. It is all ASCII, so it reads the same in any code page. */
  public String question(Request request) {
    StringJoiner factors = new StringJoiner(", ", "{", "}");
    request
        .levels()
        .forEach(
            (name, level) ->
                factors.add(
                    quote(name)
                        + ": "
                        + (asText.contains(name) ? quote(level.text()) : spell(level))));
    return "{\"run\": "
        + request.number()
        + ", \"seed\": "
        + request.seed()
        + ", \"factors\": "
        + factors
        + "}";
  }

  /** Saves the line in the run's folder, where a user can feed it to the model again. */
  public Path writeQuestion(Request request) throws IOException {
    Files.createDirectories(request.folder());
    return Files.writeString(request.folder().resolve("stdin.json"), question(request) + "\n");
  }

  /** A level as written, unless JSON forbids that spelling, as it does +5 and .5. */
  private static String spell(Level level) {
    if (JSON_NUMBER.matcher(level.text()).matches()) {
      return level.text();
    }
    if (!level.isNumber()) {
      return quote(level.text());
    }
    BigDecimal number = new BigDecimal(level.text());
    return (number.scale() == 0 && !level.isInteger() ? number.setScale(1) : number).toString();
  }

  private static String quote(String text) {
    StringBuilder ascii = new StringBuilder();
    for (char c : new JsonPrimitive(text).toString().toCharArray()) {
      if (c < 127) {
        ascii.append(c);
      } else {
        ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return ascii.toString();
  }

  @Override
  public Invocation write(Request request, Invocation invocation) throws IOException {
    return invocation.withInput(writeQuestion(request));
  }

  @Override
  public AnswerReader expect(Request request, ModelContext context) {
    Tail stdout = new Tail(MAX_LINE_BYTES);
    return new AnswerReader(stdout, Sink.NONE, () -> outputs(answer(stdout), request));
  }

  private static String answer(Tail stdout) throws ModelException {
    String kept = stdout.text().stripTrailing();
    if (stdout.dropped() > 0 && kept.indexOf('\n') < 0 && kept.indexOf('\r') < 0) {
      throw new ModelException(TOO_LONG);
    }
    return lastLine(kept);
  }

  static String lastLine(String output) {
    String text = output.stripTrailing();
    return text.substring(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1).strip();
  }

  /** What a sound answer looks like. */
  public String example() {
    StringJoiner answer = new StringJoiner(", ", "{", "}");
    responses.forEach(response -> answer.add(quote(response) + ": 12.3"));
    return answer.toString();
  }

  /** The responses in an answer, and its other numbers. */
  public Map<String, Double> outputs(String line, Request request) throws ModelException {
    JsonObject answer = parse(line);
    if (answer.has("run") && !responses.contains("run")) {
      if (ModelOutputs.number("run", answer.remove("run")) != request.number()) {
        throw new ModelException(CommandMessages.get("jsonProtocol.otherRun", request.number()));
      }
    }
    Map<String, Double> outputs = new LinkedHashMap<>();
    for (String response : responses) {
      if (!answer.has(response)) {
        throw new ModelException(
            CommandMessages.get("jsonProtocol.noResponse", response, RunLog.excerpt(line)));
      }
      outputs.put(response, ModelOutputs.number(response, answer.get(response)));
    }
    for (Map.Entry<String, JsonElement> other : answer.entrySet()) {
      if (outputs.size() < ModelOutputs.MOST_STORED
          && other.getValue() instanceof JsonPrimitive value
          && value.isNumber()
          && Double.isFinite(value.getAsDouble())) {
        outputs.putIfAbsent(other.getKey(), value.getAsDouble());
      }
    }
    return outputs;
  }

  private JsonObject parse(String line) throws ModelException {
    String problem =
        line.isEmpty()
            ? CommandMessages.get("jsonProtocol.noOutput")
            : CommandMessages.get("jsonProtocol.notObject", RunLog.excerpt(line));
    try {
      if (LenientJson.parse(line) instanceof JsonObject object) {
        return object;
      }
    } catch (JsonParseException e) {
      if (DECIMAL_COMMA.matcher(line).find()) {
        problem += " " + CommandMessages.get("jsonProtocol.decimalComma");
      }
    }
    throw new ModelException(CommandMessages.get("jsonProtocol.withExample", problem, example()));
  }
}
