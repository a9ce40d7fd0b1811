// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal;

import java.util.List;

/**
 * A system, in the words of FMI 3.
 *
 * @param system {@code linux}, {@code windows} or {@code darwin}
 * @param processor such as {@code x86_64} or {@code aarch64}
 */
record FmiPlatform(String system, String processor) {
  static FmiPlatform current() {
    String name = System.getProperty("os.name", "");
    return new FmiPlatform(
        name.startsWith("Windows") ? "windows" : name.startsWith("Mac") ? "darwin" : "linux",
        System.getProperty("os.arch", "").replace("amd64", "x86_64"));
  }

  /** The folders under {@code binaries} that may hold a library for it, the usual one first. */
  List<String> folders(int version) {
    String tuple = processor + "-" + system;
    String short64 = system.replace("windows", "win") + "64";
    if (version == 2 && processor.equals("x86_64")) {
      return List.of(short64, tuple);
    }
    // FMI 2's names do not tell Intel from ARM, so an ARM library may be under either.
    return version == 2 && processor.equals("aarch64") ? List.of(tuple, short64) : List.of(tuple);
  }

  String ending() {
    return system.equals("windows") ? ".dll" : system.equals("darwin") ? ".dylib" : ".so";
  }
}
