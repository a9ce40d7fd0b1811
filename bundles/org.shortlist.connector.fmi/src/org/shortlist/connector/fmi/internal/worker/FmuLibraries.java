// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal.worker;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shortlist.connector.fmi.internal.FmiMessages;

/** Loads an FMU's shared library, or says which other library it lacks. */
final class FmuLibraries {
  /** How the loaders of Linux and macOS name a library that they cannot find. */
  private static final Pattern NOT_FOUND =
      Pattern.compile("([^\\s/]+): cannot open shared object file|Library not loaded: (\\S+)");

  /** JNA closes a library that nothing refers to. */
  private static final List<NativeLibrary> COMPANIONS = new ArrayList<>();

  private static final Set<Path> TRIED = new HashSet<>();

  private FmuLibraries() {}

  static NativeLibrary load(Path file) throws FmuFailure {
    try {
      return NativeLibrary.getInstance(file.toString());
    } catch (UnsatisfiedLinkError e) {
      String message = String.valueOf(e.getMessage());
      List<String> missing = Platform.isWindows() ? missingDlls(file) : named(message);
      if (missing.isEmpty()) {
        String reason = message.lines().skip(1).findFirst().orElse(message);
        throw new FmuFailure(
            FmiMessages.get(
                "fmuLibraries.cannotLoad",
                file.getFileName(),
                reason.replace(file + ": ", "").strip()));
      }
      // Linux does not look beside a library for those that it needs, but uses any that is loaded.
      Path companion = file.resolveSibling(missing.get(0));
      if (Files.isRegularFile(companion) && TRIED.add(companion)) {
        COMPANIONS.add(load(companion));
        return load(file);
      }
      throw new FmuFailure(FmiMessages.get("fmuLibraries.missing", String.join(" and ", missing)));
    }
  }

  private static List<String> named(String message) {
    Matcher match = NOT_FOUND.matcher(message);
    return match.find() ? List.of(match.group(match.group(1) != null ? 1 : 2)) : List.of();
  }

  /** Windows does not say which module it missed, so each import is tried. */
  private static List<String> missingDlls(Path file) {
    List<String> missing = new ArrayList<>();
    for (String name : DllImports.of(file)) {
      try {
        if (!Files.exists(file.resolveSibling(name))) {
          NativeLibrary.getInstance(name);
        }
      } catch (UnsatisfiedLinkError e) {
        missing.add(name);
      }
    }
    return missing;
  }
}
