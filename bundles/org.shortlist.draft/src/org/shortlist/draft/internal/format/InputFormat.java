// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A kind of input file. A format only locates numbers, so it is lenient: it passes over what it
 * does not understand, and never fails. To add one, implement this and list it in {@link #ALL}.
 */
public interface InputFormat {
  /** Every format, in the order in which they are asked. The last takes any file. */
  List<InputFormat> ALL =
      List.of(
          new XmlFormat(),
          new JsonFormat(),
          new YamlFormat(),
          new TomlFormat(),
          new SpiceFormat(),
          new NamelistFormat(),
          new EnergyPlusFormat(),
          new DelimitedFormat(),
          new PlainFormat());

  /** How much of a file's start and end decides its format. */
  int SAMPLE = 1 << 15;

  /** Its name for the user. */
  String label();

  /**
   * Whether a file is of this kind.
   *
   * @param ending that of its name, in lower case and without the dot
   * @param sample its start and its end
   */
  boolean recognises(String ending, String sample);

  /** Reports every number. */
  void scan(NumberScan scan);

  /** Whether every number is read as a real, however it is spelled. */
  default boolean hasOnlyReals() {
    return false;
  }

  /** A sentence on what in a text this format may have passed over. */
  default Optional<String> doubt(String text) {
    return Optional.empty();
  }

  /** The format of a file. */
  static InputFormat of(String name, String text) {
    String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    String sample =
        text.length() <= 2 * SAMPLE
            ? text
            : text.substring(0, SAMPLE) + "\n" + text.substring(text.length() - SAMPLE);
    String plain = sample.replace("\uFEFF", "");
    return ALL.stream()
        .filter(format -> format.recognises(ending, plain))
        .findFirst()
        .orElseThrow();
  }
}
