// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.table.SafeFiles;

/** The zip file of an FMU. */
final class FmuArchive implements AutoCloseable {
  static final String DESCRIPTION = "modelDescription.xml";

  private static final int LARGEST_DESCRIPTION = 1 << 29;
  private static final int BUFFER_BYTES = 1 << 16;

  /** A path from a root or a drive, one that climbs, or one with a character that no file has. */
  private static final Pattern UNSAFE =
      Pattern.compile("^/|^[A-Za-z]:|(^|/)\\.\\.[. ]*(/|$)|\\p{Cntrl}");

  private final Path file;
  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new LinkedHashMap<>();

  /** Opens it, and refuses one with an entry that would be unpacked outside its folder. */
  FmuArchive(Path file) throws InputException {
    this.file = file;
    try {
      zip = open(file);
    } catch (ZipException e) {
      throw fault(
          "This is no FMU: it is not a zip archive, or it is cut short.",
          "Export or copy it again.");
    } catch (IOException e) {
      throw fault(
          "The FMU cannot be read: " + SafeFiles.reason(e) + ".",
          "Check its name and its permissions.");
    }
    for (ZipEntry entry : Collections.list(zip.entries())) {
      // Some exporters on Windows write backslashes.
      String name = entry.getName().replace('\\', '/').replaceFirst("^\\./", "");
      if (UNSAFE.matcher(name).find()) {
        close();
        throw unsafe(name);
      }
      if (!name.isEmpty() && !name.endsWith("/")) {
        entries.put(name, entry);
      }
    }
  }

  private static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException e) {
      return new ZipFile(file.toFile(), Charset.forName("IBM437")); // Names that are not UTF-8.
    }
  }

  byte[] description() throws InputException {
    if (!entries.containsKey(DESCRIPTION)) {
      throw fault("This is no FMU: it has no " + DESCRIPTION + " at its top.", "Export it again.");
    }
    try (InputStream in = zip.getInputStream(entries.get(DESCRIPTION))) {
      return in.readNBytes(LARGEST_DESCRIPTION);
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  /** The entry of the shared library for this system. */
  String library(FmuDescription description) throws InputException {
    FmiPlatform platform = FmiPlatform.current();
    List<String> wanted =
        platform.folders(description.version()).stream()
            .map(
                folder -> "binaries/" + folder + "/" + description.identifier() + platform.ending())
            .toList();
    for (String entry : wanted) {
      Optional<String> found =
          entries.keySet().stream().filter(entry::equalsIgnoreCase).findFirst();
      if (found.isPresent()) {
        return found.get();
      }
    }
    List<String> others =
        entries.keySet().stream()
            .filter(name -> name.matches("binaries/[^/]+/.+"))
            .map(name -> name.split("/")[1])
            .distinct()
            .sorted()
            .toList();
    throw fault(
        "The FMU has no library for this system, which would be "
            + wanted.get(0)
            + ". "
            + (others.isEmpty()
                ? "It has no binaries at all."
                : "It has binaries for " + String.join(", ", others) + "."),
        "Export it for "
            + platform.folders(description.version()).get(0)
            + ", or run the study on a system that it supports.");
  }

  /** Unpacks it into a new folder, if the disk has room for it. */
  void unpack(Path folder) throws InputException {
    try {
      Files.createDirectories(folder.resolve("resources"));
      double size = entries.values().stream().mapToDouble(ZipEntry::getSize).sum();
      if (size > folder.toFile().getUsableSpace()) {
        throw fault(
            "Unpacked, the FMU is too large for the disk of " + folder + ".", "Make room there.");
      }
      for (Map.Entry<String, ZipEntry> entry : entries.entrySet()) {
        Path target = folder.resolve(entry.getKey()).normalize();
        if (!target.startsWith(folder)) {
          throw unsafe(entry.getKey());
        }
        Files.createDirectories(target.getParent());
        copy(entry.getValue(), target);
        // Some FMUs start programs of their own, and a zip need not record which those are.
        target.toFile().setExecutable(true);
      }
    } catch (IOException e) {
      throw damaged(e);
    } catch (InvalidPathException e) {
      throw fault(
          "The FMU's entry " + e.getInput() + " cannot be a file's name here.",
          "Export it without that file.");
    }
  }

  private void copy(ZipEntry entry, Path target) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
        OutputStream out = Files.newOutputStream(target)) {
      byte[] buffer = new byte[BUFFER_BYTES];
      long left = entry.getSize();
      for (int length = in.read(buffer); length > 0 && left >= 0; length = in.read(buffer)) {
        out.write(buffer, 0, length);
        left -= length;
      }
      if (left != 0 || in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException(entry.getName() + " is damaged");
      }
    }
  }

  private InputException unsafe(String name) {
    return fault(
        "The FMU has the entry "
            + name.replaceAll("\\p{Cntrl}", "?")
            + ", which would be unpacked outside its folder.",
        "Do not use this file; export the FMU again.");
  }

  private InputException damaged(IOException e) {
    return fault(
        "The FMU cannot be unpacked: " + SafeFiles.reason(e) + ".", "Export or copy it again.");
  }

  private InputException fault(String message, String remedy) {
    return new InputException(Fault.inFile(file, 0, message, remedy));
  }

  @Override
  public void close() {
    try {
      zip.close();
    } catch (IOException e) {
      return; // It was only read.
    }
  }
}
