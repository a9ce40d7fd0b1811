// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The search of one file: a format reports the numbers that it finds, and this keeps them. */
public final class NumberScan {
  /** The most numbers that are kept of one column, and of a file. */
  public static final int MOST_IN_A_COLUMN = 5000;

  public static final int MOST_IN_A_FILE = 100_000;

  /** How deep keys and lists may nest before their contents are passed over. */
  static final int DEEPEST = 100;

  private static final int LONGEST_UNIT = 24;

  /** A unit against its number, or Fortran's kind; not an ordinal, a dimension or hexadecimal. */
  private static final Pattern JOINED_UNIT =
      Pattern.compile(
          "(?!(?:st|nd|rd|th|[dDxX])$)[A-Za-zµμ°Ω%]{1,5}(?:\\^?[23])?(?:/[A-Za-z]+\\^?\\d?)*|_\\w+");

  private static final Pattern SPACED_UNIT =
      Pattern.compile("(?:[A-Za-zµμ°Ω%(\\[]|1?/[A-Za-z])[^\\s=,]*");

  private static final Pattern BRACKETED_UNIT =
      Pattern.compile("\\[[^\\[\\]=,]*]|\\(\\p{L}[^()=,]*\\)");
  private static final Pattern COMMA_NUMBER =
      Pattern.compile(
          "[-+]?(\\d++,\\d++|\\d{1,3}(,\\d{3})++\\.\\d++|\\d{1,3}(\\.\\d{3})++,\\d{1,2})([eE][-+]?\\d++)?");
  private static final Pattern NOT_OF_A_UNIT = Pattern.compile("^[(\\[](.*)[)\\]]$|^_.*");

  private final String text;
  private final Place root;
  private final List<InputNumber> numbers = new ArrayList<>();
  private boolean incomplete;
  private Optional<Stretch> withComma = Optional.empty();

  /** Starts a search. The file's name without its ending tells its numbers from another file's. */
  public NumberScan(String stem, String text) {
    this.text = text;
    this.root = Place.root(stem);
  }

  /** Finds the numbers as a format lays them out. */
  public void search(InputFormat format) {
    format.scan(this);
    numbers.sort(Comparator.comparingInt(InputNumber::start));
    BoundedValues.mark(numbers);
    CommentsAbove.attach(text, numbers);
  }

  /** The numbers that were kept, in the order of the file. */
  public List<InputNumber> numbers() {
    return numbers;
  }

  /** Whether the file has more numbers than were kept. */
  public boolean isIncomplete() {
    return incomplete;
  }

  /** The first value that was passed over because it may be one number with a comma in it. */
  public Optional<Stretch> withComma() {
    return withComma;
  }

  /** Whether a value may be one number with a comma, which a template cannot write. */
  boolean passesOver(Stretch value) {
    boolean comma = value.find(",") < value.end() && COMMA_NUMBER.matcher(value.text()).matches();
    if (comma && withComma.isEmpty()) {
      withComma = Optional.of(value);
    }
    return comma;
  }

  /** A number that the format passed over, which the user has pointed at. */
  public InputNumber stray(Stretch number, String key) {
    return new InputNumber(number.start(), number.text(), "", root.key(key), 0);
  }

  String text() {
    return text;
  }

  Place root() {
    return root;
  }

  /** Whether a format should go on at an offset. */
  boolean continues(int offset) {
    incomplete |= numbers.size() >= MOST_IN_A_FILE && offset < text.length();
    return offset < text.length() && numbers.size() < MOST_IN_A_FILE;
  }

  /** Keeps a value if it is a number, perhaps in quotes or with a unit, and tells whether it is. */
  boolean offer(Place place, Stretch value) {
    return offer(place, value, 0);
  }

  /** The same for a value in a right-aligned field of some width. */
  boolean offer(Place place, Stretch value, int width) {
    Stretch inner = value.unquoted();
    // In quotes, digits before letters are more often a name than a number with its unit.
    boolean name =
        !inner.equals(value.trim())
            && Character.isLetter(inner.at(inner.numberEnd()))
            && !Vocabulary.isUnit(inner.from(inner.numberEnd()).text());
    if (name || !isQuantity(inner)) {
      return false;
    }
    place.count();
    place.column().grow();
    if (place.column().size() > MOST_IN_A_COLUMN || numbers.size() >= MOST_IN_A_FILE) {
      incomplete = true;
      return true;
    }
    int end = inner.numberEnd();
    String suffix =
        end == inner.end()
            ? ""
            : NOT_OF_A_UNIT.matcher(inner.from(end).trim().text()).replaceAll("$1");
    InputNumber number =
        new InputNumber(
            inner.start(),
            inner.until(end).text(),
            suffix,
            place,
            inner.equals(value) && end == inner.end() ? width : 0);
    place.column().observe(number);
    numbers.add(number);
    return true;
  }

  /** Keeps a number, or a list of nothing but numbers, and tells whether the value was either. */
  boolean offerAll(Place place, Stretch value) {
    if (offer(place, value)) {
      return true;
    }
    Stretch inner = value.unquoted();
    if (inner.numberEnd() == inner.start() || passesOver(inner)) {
      return false;
    }
    List<Stretch> words = inner.words(",;");
    if (words.contains(inner) || !words.stream().allMatch(NumberScan::isQuantity)) {
      return false;
    }
    words.forEach(word -> offer(place.item(), word));
    return true;
  }

  /** Whether a value is a number, alone or with a unit. */
  static boolean isQuantity(Stretch value) {
    int end = value.numberEnd();
    if (end == value.start() || value.end() - end > LONGEST_UNIT) {
      return false;
    }
    Stretch unit = value.from(end).trim();
    return unit.isEmpty()
        || BRACKETED_UNIT.matcher(unit.text()).matches()
        || (unit.start() == end ? JOINED_UNIT : SPACED_UNIT).matcher(unit.text()).matches();
  }
}
