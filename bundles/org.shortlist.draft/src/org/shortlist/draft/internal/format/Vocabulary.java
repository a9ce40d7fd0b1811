// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Splits a key into its words, and knows those that modellers use for measured things. */
public final class Vocabulary {
  /** The key under which a format puts the bounds and remarks that stand beside a value. */
  public static final String ABOUT_A_VALUE = "bounds";

  /** Keys that say nothing, so that the number takes the name of what holds them. */
  private static final Set<String> EMPTY =
      of(
          "value values val default nominal nominalvalue parameter parameters param params data item entry double float real number");

  private static final Set<String> QUANTITIES =
      of(
          """
          rate ratio factor multiplier mult scale scaling coef coeff coefficient constant exponent
          fraction frac share proportion probability prob percent pcnt pct efficiency gain weight
          length len width height depth diameter diam radius thickness distance area volume vol
          elevation elev head slope angle roughness mass density temperature temp temps pressure
          speed velocity accel acceleration decel flow flux demand supply load power energy heat
          force torque stiffness damping friction viscosity conductivity diffusivity resistance
          capacitance inductance voltage current concentration amount cost price delay period
          lifetime duration amplitude mean sd stddev sigma tau alpha beta gamma lambda mu rho
          gravity threshold albedo porosity permeability modulus inertia intensity strength decay
          latency humidity reynolds mach prandtl reproduction
          """);

  private static final String UNHEADED = "column ";

  private static final Pattern UNIT =
      Pattern.compile(
          "[(\\[].*|.*[/%°^].*|[yzafpnuµμmcdkKMGT]?(m[23]?|g|s|Hz|W|Wh|J|V|A|N|Pa|[Bb]|[Ll]|mol|M|F|H|eV|bar|[Oo]hms?)|[KCh]|(?i:(sec(ond)?|min(ute)?|h(ou)?r|day|week|month|y(ea)?r|deg(ree)?|rad|met(er|re)|byte|bit|ton(ne)?|lb)s?|ft|ha|psi|atm|ppm|rpm|db|usd|eur)");

  private Vocabulary() {}

  /** The key of a column that has no heading, by its position from 1. */
  static String unheaded(int position) {
    return UNHEADED + position;
  }

  /** Whether a key is one that {@link #unheaded} made. */
  public static boolean isUnheaded(String key) {
    return key.startsWith(UNHEADED) && Character.isDigit(key.charAt(key.length() - 1));
  }

  /** Whether a word after a number is its unit, and not a further argument. */
  static boolean isUnit(String word) {
    return UNIT.matcher(word).matches();
  }

  /** The set of the words in a text. */
  public static Set<String> of(String words) {
    return Set.copyOf(List.of(words.strip().split("\\s+")));
  }

  /** The words of a key in lower case, split at signs, digits and capitals. */
  public static List<String> words(String key) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= key.length(); i++) {
      boolean letter = i < key.length() && Character.isLetter(key.charAt(i));
      if (!letter || (i > start && startsWord(key, i))) {
        if (i > start) {
          words.add(key.substring(start, i).toLowerCase(Locale.ROOT));
        }
        start = letter ? i : i + 1;
      }
    }
    return words;
  }

  private static boolean startsWord(String key, int at) {
    return Character.isUpperCase(key.charAt(at))
        && (Character.isLowerCase(key.charAt(at - 1))
            || (at + 1 < key.length() && Character.isLowerCase(key.charAt(at + 1))));
  }

  /** Whether a key names something that is measured rather than counted or chosen. */
  public static boolean isQuantity(String key) {
    return words(key).stream()
        .anyMatch(
            word ->
                QUANTITIES.contains(word)
                    || (word.endsWith("s")
                        && QUANTITIES.contains(word.substring(0, word.length() - 1))));
  }

  /** Whether a key, such as {@code value}, says nothing about its number. */
  public static boolean saysNothing(String key) {
    return key.isEmpty()
        || EMPTY.contains(key.replace(XmlFormat.ATTRIBUTE, "").toLowerCase(Locale.ROOT));
  }
}
