// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.repast.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.shortlist.engine.Level;
import org.w3c.dom.Element;

/**
 * A parameter of {@code parameters.xml}.
 *
 * @param type as Repast spells it: a primitive type or a class
 * @param usual its default value; empty for none
 * @param choices the values that Repast's window offers, if it offers a list
 */
record RepastParameter(
    String name,
    String label,
    String type,
    Optional<String> usual,
    String converter,
    List<String> choices,
    boolean readOnly) {
  static final String SEED = "randomSeed";

  private static final String NO_VALUE = "__NULL__";
  private static final Map<String, Integer> INTEGER_BITS =
      Map.of(
          "byte",
          Byte.SIZE,
          "short",
          Short.SIZE,
          "int",
          Integer.SIZE,
          "integer",
          Integer.SIZE,
          "long",
          Long.SIZE);

  static RepastParameter of(Element element) {
    return new RepastParameter(
        element.getAttribute("name"),
        element.getAttribute("displayName"),
        element.getAttribute("type"),
        Optional.of(element.getAttribute("defaultValue")).filter(value -> !value.equals(NO_VALUE)),
        element.getAttribute("converter"),
        Pattern.compile("'([^']*)'|\\S+")
            .matcher(element.getAttribute("values"))
            .results()
            .map(match -> match.group(match.group(1) != null ? 1 : 0))
            .toList(),
        element.getAttribute("isReadOnly").equals("true"));
  }

  boolean isInteger() {
    return INTEGER_BITS.containsKey(plainType());
  }

  boolean isReal() {
    return Set.of("double", "float").contains(plainType());
  }

  boolean isBoolean() {
    return plainType().equals("boolean");
  }

  /** Why Repast would refuse or misread a level. */
  Optional<String> refusal(Level level) {
    String text = level.text();
    String wanted = "";
    if (isInteger()
        && !(level.isInteger()
            && new BigInteger(text).bitLength() < INTEGER_BITS.getOrDefault(plainType(), 0))) {
      wanted = RepastMessages.get("repastParameter.kind.integer", type);
    } else if (isReal() && !level.isNumber()) {
      wanted = RepastMessages.get("repastParameter.kind.number");
    } else if (isBoolean() && !text.matches("(?i)true|false")) {
      wanted = RepastMessages.get("repastParameter.kind.boolean");
    } else if (text.isBlank() || !text.matches("[^,\\p{Cntrl}]*")) {
      wanted = RepastMessages.get("repastParameter.kind.text");
    }
    return wanted.isEmpty()
        ? Optional.empty()
        : Optional.of(RepastMessages.get("repastParameter.badLevel", name, text, wanted));
  }

  private String plainType() {
    return type.replace("java.lang.", "").toLowerCase(Locale.ROOT);
  }
}
