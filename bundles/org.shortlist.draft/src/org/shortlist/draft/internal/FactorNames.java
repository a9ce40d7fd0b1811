// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.shortlist.draft.internal.format.Place;
import org.shortlist.draft.internal.format.Vocabulary;

/**
 * Names numbers as their file does: by the key, with the name of the row or item before it, and
 * with as many more of the keys above as it takes to tell them apart.
 */
public final class FactorNames {
  private static final List<String> RESERVED = List.of("run", "seed", "study_dir");
  private static final int LONGEST_STEP = 60;

  /** Keys that mean something only beside the key above them. */
  private static final Pattern WEAK =
      Pattern.compile("(?i)[a-z]|min|max|mean|sd|std|low|high|total|(column|field)_\\d+");

  private static final Pattern SIMPLE = Pattern.compile("[A-Za-z0-9]++(_[A-Za-z0-9]++)*+");
  private static final Pattern UNIT =
      Pattern.compile("\\s+(\\[[^\\]]*\\]|\\([^)]*\\))\\s*$|\\[[A-Za-z%][^\\]]*\\]$");
  private static final Pattern SUBSCRIPT = Pattern.compile("[(\\[]([\\d,:]+)[)\\]]");
  private static final Pattern AROUND_OPERATOR = Pattern.compile("\\s*(<=>|=>|\\+|\\(\\+)\\s*");
  private static final Pattern UNWANTED =
      Pattern.compile("(?:(?!<=>|=>)[^\\p{L}\\p{M}\\p{N}.+()>=-])+|(?<![<=])[=>](?!>)");
  private static final Pattern ENDS = Pattern.compile("^[^\\p{L}\\p{N}]+|[_.+-]+$");

  private final Set<String> taken = new HashSet<>(RESERVED);
  private final Map<String, Integer> repeats = new HashMap<>();

  /** The steps to a number from itself outwards, and those of them that its name shows. */
  private record Trail(List<String> steps, BitSet shown) {
    String name() {
      StringBuilder name = new StringBuilder();
      for (int i = shown.length() - 1; i >= 0; i = shown.previousSetBit(i - 1)) {
        name.append(name.isEmpty() ? "" : ".").append(steps.get(i));
      }
      return name.toString();
    }

    String step(int depth) {
      return depth < steps.size() ? steps.get(depth) : "";
    }
  }

  /** Makes names that differ, in more than case, from some that are in use. */
  FactorNames(Set<String> inUse) {
    inUse.forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
  }

  /** A name for each place. */
  List<String> name(List<Place> places) {
    List<Trail> trails = places.stream().map(FactorNames::trail).toList();
    separate(trails, 1);
    return trails.stream().map(trail -> unique(trail.name())).toList();
  }

  /** A name that is not yet taken: the one wanted, or that with a number after it. */
  String unique(String wanted) {
    String name = wanted;
    while (!taken.add(name.toLowerCase(Locale.ROOT))) {
      name = wanted + "_" + (repeats.merge(wanted, 1, Integer::sum) + 1);
    }
    return name;
  }

  /** Shows the nearest step at which numbers of the same name differ, until none share one. */
  private static void separate(List<Trail> trails, int from) {
    Map<String, List<Trail>> namesakes = new LinkedHashMap<>();
    trails.forEach(
        one -> namesakes.computeIfAbsent(one.name(), any -> new ArrayList<>(1)).add(one));
    for (List<Trail> same : namesakes.values()) {
      int deepest =
          same.size() < 2 ? 0 : same.stream().mapToInt(one -> one.steps().size()).max().orElse(0);
      for (int depth = from; depth < deepest; depth++) {
        int at = depth;
        if (same.stream().anyMatch(one -> !one.step(at).equals(same.get(0).step(at)))) {
          boolean sameFile =
              same.stream().map(one -> one.step(one.steps().size() - 1)).distinct().count() == 1;
          same.stream()
              .filter(one -> at < one.steps().size() - (sameFile ? 1 : 0))
              .forEach(one -> one.shown().set(at));
          separate(same, depth + 1);
          break;
        }
      }
    }
  }

  private static Trail trail(Place place) {
    List<String> steps = new ArrayList<>();
    BitSet shown = new BitSet();
    String position = "";
    boolean owned = false;
    for (Place at = place; at != null; at = at.parent()) {
      boolean leaf = steps.isEmpty();
      String step = "";
      if (!at.identity().isEmpty() && clean(at.identity()).chars().anyMatch(Character::isLetter)) {
        step = clean(at.identity()) + position;
      } else if (!at.identity().isEmpty()) {
        // The only row of a file needs no name.
        boolean only = at.list().items() == 1 && at.list().word().equals(root(at).word());
        position = only ? position : "_" + clean(at.identity()) + position;
      } else if (at.index() > 0) {
        Place list = at.parent();
        boolean alone = list == null || list.items() == 1 || (leaf && at.isSoleValue());
        position = alone ? position : "_" + at.index() + position;
      } else if (at.parent() == null
          || !(clean(at.word()).isEmpty()
              || (leaf && Vocabulary.saysNothing(at.word()) && at.items() < 2))) {
        step = (clean(at.word()).isEmpty() ? "value" : clean(at.word())) + position;
      }
      if (!step.isEmpty()) {
        boolean item =
            !position.isEmpty() && !leaf
                || (!at.identity().isEmpty()
                    && (steps.size() < 2 || at.list().items() > 1 || at.identityKey().isEmpty()));
        boolean explains =
            steps.size() == 1
                && at.parent() != null
                && !owned
                && WEAK.matcher(steps.get(0)).matches();
        if (leaf || explains || (item && !owned)) {
          shown.set(steps.size());
        }
        if (item && !owned && steps.size() > 1) {
          shown.set(1);
        }
        owned |= item;
        steps.add(step);
        position = "";
      }
    }
    return new Trail(steps, shown);
  }

  private static Place root(Place place) {
    Place parent = place.parent();
    return parent == null ? place : root(parent);
  }

  /** A key or label as part of a name: without its unit, and with underscores for other signs. */
  public static String clean(String key) {
    if (SIMPLE.matcher(key).matches() && key.length() <= LONGEST_STEP) {
      return key;
    }
    String name =
        key.contains("=>")
            ? key.replaceAll("\\b(\\d) (?=\\p{L})", "$1")
            : UNIT.matcher(key).replaceFirst("");
    name = SUBSCRIPT.matcher(name).replaceAll("_$1");
    name = AROUND_OPERATOR.matcher(name).replaceAll("$1");
    name = UNWANTED.matcher(name).replaceAll("_").replace("._", "_");
    return ENDS.matcher(name.substring(0, Math.min(name.length(), LONGEST_STEP))).replaceAll("");
  }

  /** The unit that a key gives in brackets at its end; empty if it gives none. */
  static String unit(String key) {
    int open =
        key.endsWith("]")
            ? key.lastIndexOf('[')
            : key.endsWith(")") ? key.lastIndexOf(" (") + 1 : 0;
    String unit = open > 0 ? key.substring(open + 1, key.length() - 1) : "";
    return unit.chars().anyMatch(Character::isLetter) ? unit : "";
  }
}
