// SPDX-License-Identifier: EPL-2.0
package org.shortlist.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The project's own files. */
public final class Checkout {
  public static final Path ROOT = Path.of(System.getProperty("shortlist.root"));

  private Checkout() {}

  /**
   * Copies what one of its folders holds into another, without the output folders of someone's own
   * runs.
   */
  public static void copy(String name, Path to) throws IOException {
    Path from = ROOT.resolve(name);
    Files.createDirectories(to);
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.skip(1).map(from::relativize).toList()) {
        if (!file.toString().matches(".*\\.out\\b.*")) {
          Files.copy(from.resolve(file), to.resolve(file));
        }
      }
    }
  }
}
