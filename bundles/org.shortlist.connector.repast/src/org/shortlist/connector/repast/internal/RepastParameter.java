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
      wanted = "an integer that fits its type " + type + ", written without a point";
    } else if (isReal() && !level.isNumber()) {
      wanted = "a number";
    } else if (isBoolean() && !text.matches("(?i)true|false")) {
      wanted = "true or false";
    } else if (text.isBlank() || !text.matches("[^,\\p{Cntrl}]*")) {
      wanted = "a text without commas or tabs";
    }
    return wanted.isEmpty()
        ? Optional.empty()
        : Optional.of(name + " cannot be " + text + ": it must be " + wanted + ".");
  }

  private String plainType() {
    return type.replace("java.lang.", "").toLowerCase(Locale.ROOT);
  }
}
