// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal.worker;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads which libraries a 64-bit DLL imports. The offsets are those of the PE32+ format. */
final class DllImports {
  private static final int HEADER_POINTER = 0x3c;
  private static final int SECTION_COUNT = 6;
  private static final int OPTIONAL_HEADER_SIZE = 20;
  private static final int OPTIONAL_HEADER = 24;
  private static final int IMPORT_TABLE = OPTIONAL_HEADER + 120;
  private static final int SECTION_BYTES = 40;
  private static final int SECTION_ADDRESS = 12;
  private static final int SECTION_SIZE = 16;
  private static final int SECTION_OFFSET = 20;
  private static final int IMPORT_BYTES = 20;
  private static final int IMPORT_NAME = 12;

  private DllImports() {}

  /** The names; none for a file that is no such DLL. */
  static List<String> of(Path dll) {
    try {
      ByteBuffer image = ByteBuffer.wrap(Files.readAllBytes(dll)).order(ByteOrder.LITTLE_ENDIAN);
      int header = image.getInt(HEADER_POINTER);
      List<String> names = new ArrayList<>();
      for (int at = offset(image, header, image.getInt(header + IMPORT_TABLE)) + IMPORT_NAME;
          image.getInt(at) != 0;
          at += IMPORT_BYTES) {
        StringBuilder name = new StringBuilder();
        for (int i = offset(image, header, image.getInt(at)); image.get(i) != 0; i++) {
          name.append((char) image.get(i));
        }
        names.add(name.toString());
      }
      return names;
    } catch (IOException | IndexOutOfBoundsException e) {
      return List.of();
    }
  }

  private static int offset(ByteBuffer image, int header, int address) {
    int section = header + OPTIONAL_HEADER + image.getShort(header + OPTIONAL_HEADER_SIZE);
    for (int i = 0; i < image.getShort(header + SECTION_COUNT); i++, section += SECTION_BYTES) {
      int within = address - image.getInt(section + SECTION_ADDRESS);
      if (within >= 0 && within < image.getInt(section + SECTION_SIZE)) {
        return image.getInt(section + SECTION_OFFSET) + within;
      }
    }
    throw new IndexOutOfBoundsException(address);
  }
}
