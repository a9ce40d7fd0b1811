// SPDX-License-Identifier: EPL-2.0
package org.shortlist.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shortlist.cli.internal.Main;

/** Commands that start another Java process on the tests' class path. */
public final class Jvm {
  public static final Path BIN = Path.of(System.getProperty("java.home"), "bin");
  public static final String CLASS_PATH = System.getProperty("java.class.path");
  public static final String SHORTLIST = Main.class.getName();

  private Jvm() {}

  /** The words are any further options of Java's, a main class, and its arguments. */
  public static List<String> command(Object... words) {
    List<String> command =
        new ArrayList<>(
            List.of(BIN.resolve("java").toString(), "-XX:TieredStopAtLevel=1", "-cp", CLASS_PATH));
    Stream.of(words).map(Object::toString).forEach(command::add);
    return command;
  }
}
