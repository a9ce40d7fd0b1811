// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.process;

import java.util.function.Consumer;

/** Splits output into lines, of each of which it keeps a bounded end. */
public final class LineSplitter implements Sink {
  private final Tail line;
  private final Consumer<Tail> receiver;

  /** Hands on each line without its line feed. The receiver must not keep what it is handed. */
  public LineSplitter(int maxBytes, Consumer<Tail> receiver) {
    this.line = new Tail(maxBytes);
    this.receiver = receiver;
  }

  @Override
  public void accept(byte[] bytes, int length) {
    int start = 0;
    for (int i = 0; i < length; i++) {
      if (bytes[i] == '\n') {
        line.append(bytes, start, i);
        flush();
        start = i + 1;
      }
    }
    line.append(bytes, start, length);
  }

  /** Hands on a last line that has no end. */
  public void flush() {
    if (line.total() > 0) {
      receiver.accept(line);
      line.clear();
    }
  }
}
