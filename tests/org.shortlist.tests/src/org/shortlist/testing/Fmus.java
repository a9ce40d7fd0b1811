// SPDX-License-Identifier: EPL-2.0
package org.shortlist.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds FMUs from C. The model that it starts from is {@code decay.c}, beside this class. */
public final class Fmus {
  public static final String GCC = "gcc";
  public static final String MINGW = "x86_64-w64-mingw32-gcc";

  private static final Map<List<String>, byte[]> COMPILED = new HashMap<>();

  private final Map<String, byte[]> entries = new LinkedHashMap<>();

  /** The decay model for this Linux, with further arguments for the compiler. */
  public static Fmus decay(int version, String... flags) throws Exception {
    String processor = System.getProperty("os.arch").replace("amd64", "x86_64");
    return decay(
        GCC,
        "binaries/" + (version == 2 ? "linux64" : processor + "-linux") + "/decay.so",
        version,
        flags);
  }

  public static Fmus decay(String compiler, String library, int version, String... flags)
      throws Exception {
    List<String> all = new ArrayList<>(List.of(flags));
    all.add("-DFMI=" + version);
    return new Fmus()
        .with("modelDescription.xml", resource("decay" + version + ".xml"))
        .with(library, compile(compiler, resource("decay.c"), all.toArray(String[]::new)));
  }

  /** A shared library. */
  public static synchronized byte[] compile(String compiler, String source, String... flags)
      throws Exception {
    List<String> key = List.of(compiler, source, String.join(" ", flags));
    if (!COMPILED.containsKey(key)) {
      Path library = Files.createTempFile("model", ".dll");
      List<String> command =
          new ArrayList<>(
              List.of(
                  compiler,
                  "-shared",
                  "-fPIC",
                  "-o",
                  library.toString(),
                  "-x",
                  "c",
                  "-",
                  "-x",
                  "none",
                  "-lm"));
      command.addAll(List.of(flags));
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      try (OutputStream in = process.getOutputStream()) {
        in.write(source.getBytes(StandardCharsets.UTF_8));
      }
      String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(0, process.waitFor(), printed);
      COMPILED.put(key, Files.readAllBytes(library));
      Files.delete(library);
    }
    return COMPILED.get(key);
  }

  public Fmus with(String entry, byte[] content) {
    entries.put(entry, content);
    return this;
  }

  public Fmus with(String entry, String text) {
    return with(entry, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Replaces a text in the model description. */
  public Fmus describing(String text, String replacement) {
    String xml = new String(entries.get("modelDescription.xml"), StandardCharsets.UTF_8);
    assertTrue(xml.contains(text), text);
    return with("modelDescription.xml", xml.replace(text, replacement));
  }

  public Path write(Path file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return file;
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Fmus.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
