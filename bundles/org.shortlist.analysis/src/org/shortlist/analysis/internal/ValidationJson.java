// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.shortlist.analysis.internal.Assumption.Standing;
import org.shortlist.analysis.internal.Validation.Judgement;
import org.shortlist.engine.Effect;
import org.shortlist.text.internal.Json;
import org.shortlist.text.internal.Page;

/** A validation as JSON, both ways. Scripts rely on it: members may be added, but none changed. */
final class ValidationJson {
  private ValidationJson() {}

  static void write(Validation validation, JsonWriter json) throws IOException {
    json.name("depth").value(Json.word(validation.depth()));
    json.name("verdict").value(Json.word(validation.worst()));
    json.name("runs").value(validation.runs());
    json.name("assumptions").beginObject();
    for (Assumption assumption : Assumption.values()) {
      json.name(Json.word(assumption)).beginObject();
      json.name("verdict").value(Json.word(validation.standing(assumption)));
      Json.texts(json, "reasons", validation.judgement(assumption).reasons());
      json.endObject();
    }
    json.endObject();
    Json.texts(json, "missed", validation.missed().stream().map(MissedFactor::name).toList());
    json.name("missed_factors").beginArray();
    for (MissedFactor factor : validation.missed()) {
      json.beginObject().name("name").value(factor.name());
      json.name("response").value(factor.response());
      json.name("acts").value(Json.word(factor.action()));
      Json.number(json, "size", factor.size());
      Json.number(json, "effect", factor.effect());
      Json.texts(json, "with", factor.partners());
      json.name("how").value(factor.how()).endObject();
    }
    json.endArray();
    write(json.name("loss"), validation.losses());
    write(json.name("remaining_loss"), validation.remainingLosses());
  }

  private static void write(JsonWriter json, List<Loss> losses) throws IOException {
    json.beginObject();
    for (Loss loss : losses) {
      json.name(loss.response()).beginObject();
      write(json.name("change"), loss.change());
      write(json.name("share"), loss.share());
      Json.number(json, "known", loss.known());
      Json.number(json, "known_share", loss.knownShare());
      Json.number(json, "unexplained", loss.unexplained());
      Json.number(json, "visible_effect", loss.visibleEffect());
      Json.number(json, "visible_curve", loss.visibleCurve());
      json.endObject();
    }
    json.endObject();
  }

  private static void write(JsonWriter json, Effect effect) throws IOException {
    Json.number(json.beginObject(), "estimate", effect.estimate());
    Json.number(json, "lower", effect.lower());
    Json.number(json, "upper", effect.upper());
    json.endObject();
  }

  /** Reads what {@link #write} wrote, in this release or an earlier one. */
  static Validation read(JsonObject json, String headline, Page page) {
    Map<Assumption, Judgement> judgements = new EnumMap<>(Assumption.class);
    for (Assumption assumption : Assumption.values()) {
      JsonObject one = json.getAsJsonObject("assumptions").getAsJsonObject(Json.word(assumption));
      judgements.put(
          assumption,
          new Judgement(constant(one, "verdict", Standing::valueOf), texts(one.get("reasons"))));
    }
    List<MissedFactor> missed =
        json.has("missed_factors")
            ? json.getAsJsonArray("missed_factors").asList().stream()
                .map(factor -> missedFactor(factor.getAsJsonObject()))
                .toList()
            : List.of();
    return new Validation(
        constant(json, "depth", Validator.Depth::valueOf),
        json.get("runs").getAsInt(),
        judgements,
        losses(json, "loss"),
        missed,
        losses(json, "remaining_loss"),
        headline,
        page,
        true);
  }

  private static MissedFactor missedFactor(JsonObject json) {
    return new MissedFactor(
        json.get("name").getAsString(),
        json.get("response").getAsString(),
        constant(json, "acts", MissedFactor.Action::valueOf),
        number(json, "size"),
        number(json, "effect"),
        texts(json.get("with")),
        json.get("how").getAsString());
  }

  private static List<Loss> losses(JsonObject json, String member) {
    return json.has(member)
        ? json.getAsJsonObject(member).entrySet().stream()
            .map(entry -> loss(entry.getKey(), entry.getValue().getAsJsonObject()))
            .toList()
        : List.of();
  }

  private static Loss loss(String response, JsonObject json) {
    return new Loss(
        response,
        effect(json.getAsJsonObject("change")),
        effect(json.getAsJsonObject("share")),
        number(json, "known"),
        number(json, "known_share"),
        number(json, "unexplained"),
        number(json, "visible_effect"),
        number(json, "visible_curve"));
  }

  private static Effect effect(JsonObject json) {
    return new Effect(number(json, "estimate"), number(json, "lower"), number(json, "upper"));
  }

  private static double number(JsonObject json, String member) {
    return json.get(member).isJsonNull() ? Double.NaN : json.get(member).getAsDouble();
  }

  private static <T> T constant(JsonObject json, String member, Function<String, T> valueOf) {
    return valueOf.apply(json.get(member).getAsString().toUpperCase(Locale.ROOT));
  }

  static List<String> texts(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
  }
}
