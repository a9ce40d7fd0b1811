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
          FmiMessages.get("fmuArchive.notZip"), FmiMessages.get("fmuArchive.exportOrCopyAgain"));
    } catch (IOException e) {
      throw fault(
          FmiMessages.get("fmuArchive.unreadable", SafeFiles.reason(e)),
          FmiMessages.get("fmuArchive.unreadable.remedy"));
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
      throw fault(
          FmiMessages.get("fmuArchive.noDescription", DESCRIPTION),
          FmiMessages.get("fmuArchive.noDescription.remedy"));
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
        FmiMessages.get("fmuArchive.noLibrary", wanted.get(0))
            + " "
            + (others.isEmpty()
                ? FmiMessages.get("fmuArchive.noLibrary.noBinaries")
                : FmiMessages.get("fmuArchive.noLibrary.otherBinaries", String.join(", ", others))),
        FmiMessages.get(
            "fmuArchive.noLibrary.remedy", platform.folders(description.version()).get(0)));
  }

  /** Unpacks it into a new folder, if the disk has room for it. */
  void unpack(Path folder) throws InputException {
    try {
      Files.createDirectories(folder.resolve("resources"));
      double size = entries.values().stream().mapToDouble(ZipEntry::getSize).sum();
      if (size > folder.toFile().getUsableSpace()) {
        throw fault(
            FmiMessages.get("fmuArchive.tooLarge", folder),
            FmiMessages.get("fmuArchive.tooLarge.remedy"));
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
          FmiMessages.get("fmuArchive.badEntryName", e.getInput()),
          FmiMessages.get("fmuArchive.badEntryName.remedy"));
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
        throw new ZipException(FmiMessages.get("fmuArchive.damagedEntry", entry.getName()));
      }
    }
  }

  private InputException unsafe(String name) {
    return fault(
        FmiMessages.get("fmuArchive.entryOutside", name.replaceAll("\\p{Cntrl}", "?")),
        FmiMessages.get("fmuArchive.entryOutside.remedy"));
  }

  private InputException damaged(IOException e) {
    return fault(
        FmiMessages.get("fmuArchive.cannotUnpack", SafeFiles.reason(e)),
        FmiMessages.get("fmuArchive.exportOrCopyAgain"));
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
