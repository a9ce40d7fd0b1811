package org.shortlist.connector.command.internal.protocol;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.shortlist.connector.command.internal.process.AnswerReader;
import org.shortlist.connector.command.internal.process.Invocation;
import org.shortlist.connector.command.internal.process.RunLog;
import org.shortlist.connector.command.internal.process.Sink;
import org.shortlist.connector.command.internal.process.Tail;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.engine.connector.Request;

/** A line of JSON on standard input, answered by a line of JSON on standard output. */
public final class JsonProtocol implements Protocol {
  /** The longest answer. */
  public static final int MAX_LINE_BYTES = 4 << 20;

  private static final int MAX_OUTPUTS = 1000;
  private static final Pattern JSON_NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?");
  private static final Pattern DECIMAL_COMMA = Pattern.compile(":\\s*-?\\d+,\\d");

  private final List<String> responses;

  JsonProtocol(List<String> responses) {
    this.responses = responses;
  }

  /** The line for a run. It is all ASCII, so it reads the same in any code page. */
  public static String question(Request request) {
    StringJoiner factors = new StringJoiner(", ", "{", "}");
    request.levels().forEach((name, level) -> factors.add(quote(name) + ": " + spell(level)));
    return "{\"run\": "
        + request.number()
        + ", \"seed\": "
        + request.seed()
        + ", \"factors\": "
        + factors
        + "}";
  }

  /** Saves the line in the run's folder, where a user can feed it to the model again. */
  public static Path writeQuestion(Request request) throws IOException {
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
    return new AnswerReader(stdout, Sink.NONE, () -> outputs(lastLine(stdout.text()), request));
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
      if (Outputs.number("run", answer.remove("run")) != request.number()) {
        throw new ModelException(
            "The model's answer to run " + request.number() + " carries another run's number.");
      }
    }
    Map<String, Double> outputs = new LinkedHashMap<>();
    for (String response : responses) {
      if (!answer.has(response)) {
        throw new ModelException(
            "The model's answer has no \"" + response + "\": " + RunLog.excerpt(line) + ".");
      }
      outputs.put(response, Outputs.number(response, answer.get(response)));
    }
    for (Map.Entry<String, JsonElement> other : answer.entrySet()) {
      if (outputs.size() < MAX_OUTPUTS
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
            ? "The model printed nothing on standard output."
            : "The model's answer is not a JSON object: " + RunLog.excerpt(line) + ".";
    try {
      // Gson's leniency lets Python's NaN through, to be refused by name.
      if (JsonParser.parseString(line) instanceof JsonObject object) {
        return object;
      }
    } catch (JsonParseException e) {
      if (DECIMAL_COMMA.matcher(line).find()) {
        problem += " It has a decimal comma, where JSON needs a point.";
      }
    }
    throw new ModelException(problem + " Its last line must be like " + example() + ".");
  }
}
