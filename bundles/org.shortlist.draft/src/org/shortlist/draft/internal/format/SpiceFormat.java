// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** A SPICE netlist. Node numbers, the title and the control script hold no inputs. */
final class SpiceFormat implements InputFormat {
  private static final Pattern CARD =
      Pattern.compile("(?im)^[ \\t]*+\\.(end|model|subckt|tran|op|ac|dc|param)\\b");

  /** How many nodes and names stand before the value of an element, by its first letter. */
  private static final Map<Character, Integer> BEFORE_VALUE =
      Map.of('r', 2, 'c', 2, 'l', 2, 'v', 2, 'i', 2, 'k', 2, 'e', 4, 'g', 4, 'f', 3, 'h', 3);

  private static final Map<String, List<String>> WAVEFORMS =
      Map.of(
          "pulse", List.of("initial", "pulsed", "delay", "rise", "fall", "width", "period"),
          "sin", List.of("offset", "amplitude", "frequency", "delay", "damping", "phase"),
          "sine", List.of("offset", "amplitude", "frequency", "delay", "damping", "phase"),
          "exp", List.of("initial", "pulsed", "rise_delay", "rise_tau", "fall_delay", "fall_tau"),
          "sffm", List.of("offset", "amplitude", "carrier", "modulation", "signal"));

  @Override
  public String label() {
    return "SPICE";
  }

  @Override
  public boolean recognises(String ending, String sample) {
    return ending.matches("cir|ckt|spi?|spice") || CARD.matcher(sample).find();
  }

  @Override
  public boolean hasOnlyReals() {
    return true;
  }

  @Override
  public void scan(NumberScan scan) {
    Deque<Place> circuits = new ArrayDeque<>(List.of(scan.root()));
    List<Stretch> card = new ArrayList<>();
    boolean script = false;
    for (int at = 0; scan.continues(at); ) {
      Stretch line = Stretch.line(scan.text(), at);
      Stretch code = line.until(line.find(";$")).trim();
      boolean title = at == 0 && code.first() != '.';
      at = line.nextLine();
      if (title || code.isEmpty() || code.first() == '*') {
        continue;
      }
      if (code.first() != '+') {
        card(scan, circuits, card);
        card.clear();
        String first = lower(code.until(code.find(" \t")));
        script = first.equals(".control") || (script && !first.equals(".endc"));
      }
      if (!script) {
        card.addAll(words(code.first() == '+' ? code.from(code.start() + 1) : code));
      }
    }
    card(scan, circuits, card);
  }

  /** Words and equals signs. An expression in braces or quotes is one word. */
  private static List<Stretch> words(Stretch line) {
    List<Stretch> words = new ArrayList<>();
    for (Stretch rest = line.trim(); !rest.isEmpty(); ) {
      int end = rest.first() == '{' ? rest.find("}") + 1 : rest.find(" \t(),=");
      if (end > rest.start() || rest.first() == '=') {
        words.add(rest.until(Math.max(end, rest.start() + 1)));
      }
      rest = rest.from(Math.max(end, rest.start() + 1));
    }
    return words;
  }

  private static void card(NumberScan scan, Deque<Place> circuits, List<Stretch> card) {
    if (card.isEmpty()) {
      return;
    }
    String first = lower(card.get(0));
    String name = card.size() > 1 ? card.get(1).text() : "";
    Place circuit = circuits.element();
    if (first.equals(".subckt") && circuits.size() < NumberScan.DEEPEST) {
      circuits.push(circuit.key("subckt").item().identify("", name));
      assignments(scan, circuits.element(), card);
    } else if (first.equals(".ends") && circuits.size() > 1) {
      circuits.pop();
    } else if (first.equals(".model")) {
      assignments(scan, circuit.key("model").item().identify("", name), card);
    } else if (first.startsWith(".param")) {
      assignments(scan, circuit, card);
    } else if (first.equals(".temp")) {
      scan.offer(circuit.key("temp"), card.get(card.size() - 1));
    } else if (first.startsWith(".opt")) {
      assignments(scan, circuit.key("solver"), card);
    } else if (Character.isLetter(first.charAt(0))) {
      String kind = first.substring(0, 1).toUpperCase(Locale.ROOT);
      Place element = circuit.key(kind).item().identify("", card.get(0).text());
      assignments(scan, element, card);
      if (BEFORE_VALUE.containsKey(first.charAt(0))) {
        values(scan, element, card, 1 + BEFORE_VALUE.get(first.charAt(0)));
      }
    }
  }

  private static void assignments(NumberScan scan, Place owner, List<Stretch> card) {
    for (int i = 1; i + 1 < card.size(); i++) {
      // A star before a key comments it out.
      if (card.get(i).first() == '=' && card.get(i - 1).first() != '*') {
        scan.offer(owner.key(card.get(i - 1).text()), card.get(i + 1));
      }
    }
  }

  /** An element's own value, and the arguments of a source's waveform. */
  private static void values(NumberScan scan, Place element, List<Stretch> card, int from) {
    if (card.stream().anyMatch(word -> lower(word).matches("poly|table|laplace"))) {
      return;
    }
    String function = "dc";
    Place arguments = element;
    int position = 0;
    for (int i = from; i < card.size() && card.get(i).first() != '='; i++) {
      Stretch word = card.get(i);
      List<String> names = WAVEFORMS.getOrDefault(function, List.of());
      if (Character.isLetter(word.first())) {
        function = lower(word);
        arguments = element.key(function);
        position = 0;
        continue;
      }
      if (card.get(i - 1).first() == '=') {
        return;
      }
      if (function.equals("dc") && position == 0) {
        scan.offer(element.key("value"), word);
      } else if (position < names.size()) {
        scan.offer(arguments.key(names.get(position)), word);
      } else if (!function.equals("dc")) {
        scan.offer(arguments.item(), word);
      }
      position++;
    }
  }

  private static String lower(Stretch word) {
    return word.text().toLowerCase(Locale.ROOT);
  }
}
