// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal.worker;

import com.sun.jna.Callback;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * FMI 2's callback for messages, which takes a format and its arguments as {@code printf} does. JNA
 * has no variadic callbacks, so it declares more arguments than most messages have, and uses only
 * those that the format names. Linux and Intel's macOS pass reals apart from the others; Windows
 * passes them all in turn. Apple's ARM passes them where they cannot be declared.
 */
public interface Fmi2Logger extends Callback {
  /** A conversion: its length, such as {@code ll}, and its letter. */
  Pattern CONVERSION = Pattern.compile("%[-+ #0]*\\d*(?:\\.\\d+)?(ll|[lhz]?)([a-zA-Z%*.])");

  void invoke(
      @Nullable Pointer environment,
      @Nullable Pointer instance,
      int status,
      @Nullable Pointer category,
      @Nullable Pointer format,
      long word1,
      long word2,
      long word3,
      long word4,
      long word5,
      long word6,
      double real1,
      double real2,
      double real3,
      double real4);

  /** A logger that hands on each status and finished message. */
  static Fmi2Logger to(BiConsumer<Integer, String> receiver) {
    return (environment,
        instance,
        status,
        category,
        format,
        w1,
        w2,
        w3,
        w4,
        w5,
        w6,
        r1,
        r2,
        r3,
        r4) -> {
      String text = format == null ? "" : format.getString(0, "UTF-8");
      receiver.accept(
          status,
          Platform.isMac() && Platform.isARM()
              ? text
              : filled(
                  text,
                  List.of(w1, w2, w3, w4, w5, w6).iterator(),
                  List.of(r1, r2, r3, r4).iterator()));
    };
  }

  /** The text up to the first conversion that cannot be made, filled in, and the rest as it is. */
  private static String filled(String format, Iterator<Long> words, Iterator<Double> reals) {
    StringBuilder text = new StringBuilder();
    Matcher conversion = CONVERSION.matcher(format);
    while (conversion.find() && words.hasNext() && reals.hasNext()) {
      String value;
      switch (conversion.group(2)) {
        case "%" -> value = "%";
        case "d", "i", "u" ->
            value =
                Long.toString(
                    conversion.group(1).matches("ll|z") ? words.next() : words.next().intValue());
        case "e", "E", "f", "g", "G" ->
            value =
                Double.toString(
                    Platform.isWindows() ? Double.longBitsToDouble(words.next()) : reals.next());
        case "s" -> {
          long address = words.next();
          value = address == 0 ? "" : new Pointer(address).getString(0, "UTF-8");
        }
        default -> {
          return conversion.appendTail(text).toString();
        }
      }
      conversion.appendReplacement(text, Matcher.quoteReplacement(value));
    }
    return conversion.appendTail(text).toString();
  }
}
