// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.study.internal.StudyMessages;

/** Reads a limit such as {@code 2*a + 'b c' <= d + 10}. */
final class ConstraintParser {
  private static final Pattern RELATION = Pattern.compile("<=|>=|==?");
  private static final Pattern TERM =
      Pattern.compile(
          "\\s*(?<sign>[+-])?\\s*(?<number>(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?)?"
              + "(\\s*(?<times>\\*)?\\s*((?<name>[\\p{L}_][\\p{L}\\p{N}_.]*)|'(?<quoted>[^']+)'))?\\s*");

  private final String key;
  private final String text;
  private final Map<String, Double> weights = new LinkedHashMap<>();
  private double constant;

  private ConstraintParser(String key, String text) {
    this.key = key;
    this.text = text;
  }

  /** Parses the limit at a key of the study file. */
  static Constraint parse(String key, String text, List<Factor> factors) throws InputException {
    return new ConstraintParser(key, text.strip()).parse(factors);
  }

  private Constraint parse(List<Factor> factors) throws InputException {
    Matcher relation = RELATION.matcher(text);
    if (!relation.find()) {
      throw unreadable();
    }
    int direction = relation.group().equals(">=") ? -1 : 1;
    readSum(text.substring(0, relation.start()), direction);
    readSum(text.substring(relation.end()), -direction);
    if (weights.isEmpty()) {
      throw unreadable();
    }
    List<String> names = factors.stream().map(Factor::name).toList();
    List<Constraint.Term> terms = new ArrayList<>();
    for (Map.Entry<String, Double> weight : weights.entrySet()) {
      String name = weight.getKey();
      int row = names.indexOf(name);
      if (row < 0) {
        throw new InputException(
            Fault.atKey(
                key,
                StudyMessages.get("constraintParser.unknownFactor", name),
                Spelling.suggest(name, names)
                    + StudyMessages.get("constraintParser.unknownFactor.remedy")));
      }
      if (!factors.get(row).isNumber()) {
        throw new InputException(
            Fault.atKey(
                key,
                StudyMessages.get("constraintParser.textFactor", name),
                StudyMessages.get("constraintParser.textFactor.remedy")));
      }
      terms.add(new Constraint.Term(factors.get(row), row, weight.getValue()));
    }
    return new Constraint(text, terms, constant, relation.group().startsWith("="));
  }

  private void readSum(String sum, int direction) throws InputException {
    Matcher term = TERM.matcher(sum);
    int at = 0;
    do {
      term.region(at, sum.length()).lookingAt();
      String name = term.group("name") != null ? term.group("name") : term.group("quoted");
      String number = term.group("number");
      if ((at > 0 && term.group("sign") == null)
          || (number == null && (name == null || term.group("times") != null))) {
        throw unreadable();
      }
      double weight =
          ("-".equals(term.group("sign")) ? -direction : direction)
              * (number == null ? 1 : Double.parseDouble(number));
      if (name == null) {
        constant += weight;
      } else {
        weights.merge(name, weight, Double::sum);
      }
      at = term.end();
    } while (at < sum.length());
  }

  private InputException unreadable() {
    return new InputException(
        Fault.atKey(
            key,
            StudyMessages.get("constraintParser.notLinear", text),
            StudyMessages.get("constraintParser.notLinear.remedy")));
  }
}
