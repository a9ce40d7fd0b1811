// SPDX-License-Identifier: EPL-2.0
package org.shortlist.releng;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shortlist.testing.Checkout;

/** One of the checkout's bundles, as its manifest describes it. */
record Bundle(Path folder, Attributes manifest) {

  private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]|\"[^\"]*\")++");

  /** A package or bundle named in a manifest header, with its attributes and directives. */
  record Clause(String text) {
    String name() {
      return text.split(";")[0].strip();
    }

    boolean isApi() {
      return !text.contains("x-friends") && !text.contains("x-internal");
    }
  }

  static List<Bundle> all() throws IOException {
    List<Bundle> bundles = new ArrayList<>();
    try (Stream<Path> folders = Files.list(Checkout.ROOT.resolve("bundles"))) {
      for (Path folder : folders.filter(Files::isDirectory).sorted().toList()) {
        try (InputStream in = Files.newInputStream(folder.resolve("META-INF/MANIFEST.MF"))) {
          bundles.add(new Bundle(folder, new Manifest(in).getMainAttributes()));
        }
      }
    }
    return bundles;
  }

  String name() {
    return folder.getFileName().toString();
  }

  String shortName() {
    return name().substring("org.shortlist.".length());
  }

  boolean wrapsLibrary() {
    return shortName().startsWith("lib.");
  }

  List<Clause> clauses(String header) {
    String value = manifest.getValue(header);
    return value == null
        ? List.of()
        : CLAUSE.matcher(value).results().map(match -> new Clause(match.group())).toList();
  }
}
