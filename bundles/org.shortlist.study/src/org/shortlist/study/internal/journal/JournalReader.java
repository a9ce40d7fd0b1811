// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study.internal.journal;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.study.internal.StudyMessages;
import org.shortlist.table.SafeFiles;

/** Reads a journal's records in order. It passes over a torn last line, and over nothing else. */
final class JournalReader {
  /** The newest format of journal that this release reads, and the one that it writes. */
  static final int FORMAT = 1;

  private final Path file;
  private final Sink sink;
  private int lineNumber;

  /** Takes each record. A runtime exception from it marks the record as damaged. */
  interface Sink {
    void accept(String type, JsonObject record);
  }

  private JournalReader(Path file, Sink sink) {
    this.file = file;
    this.sink = sink;
  }

  /** Reads a journal that may not exist, and returns how many of its bytes are whole records. */
  static long read(Path file, Sink sink) throws InputException {
    if (!Files.exists(file)) {
      return 0;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new JournalReader(file, sink).readLines(in);
    } catch (IOException e) {
      throw new InputException(
          Fault.inFile(
              file,
              0,
              StudyMessages.get("journalReader.unreadable", SafeFiles.reason(e)),
              StudyMessages.get("journalReader.unreadable.remedy")));
    }
  }

  private long readLines(InputStream in) throws IOException, InputException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    long whole = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      int start = 0;
      for (int i = 0; i < count; i++) {
        if (buffer[i] == '\n') {
          line.write(buffer, start, i - start);
          if (!take(line)) {
            throw damaged();
          }
          whole += line.size() + 1;
          line.reset();
          start = i + 1;
        }
      }
      line.write(buffer, start, count - start);
    }
    return take(line) ? whole + line.size() : whole;
  }

  private boolean take(ByteArrayOutputStream bytes) throws InputException {
    lineNumber++;
    String line =
        bytes.toString(StandardCharsets.UTF_8).replace("\uFEFF{\"type\"", "{\"type\"").strip();
    Optional<JsonObject> decoded = JournalLines.decode(line);
    if (decoded.isEmpty()) {
      return line.isEmpty();
    }
    JsonObject record = decoded.get();
    try {
      String type = record.get("type").getAsString();
      if (type.equals("journal") && record.get("format").getAsInt() > FORMAT) {
        throw new InputException(
            Fault.inFile(
                file,
                lineNumber,
                StudyMessages.get("journalReader.laterRelease"),
                StudyMessages.get("journalReader.laterRelease.remedy")));
      }
      sink.accept(type, record);
      return true;
    } catch (RuntimeException e) {
      throw damaged();
    }
  }

  private InputException damaged() {
    return new InputException(
        Fault.inFile(
            file,
            lineNumber,
            StudyMessages.get("journalReader.damaged"),
            StudyMessages.get("journalReader.damaged.remedy")));
  }
}
