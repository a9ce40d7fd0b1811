// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.process.Tail;
import org.shortlist.engine.connector.ModelException;

/** A picker for a format that can only be read as a whole. */
abstract class DocumentPicker implements Picker {
  final Tail stream = new Tail(MAX_DOCUMENT_BYTES);
  final String source;
  final Reduction values;

  DocumentPicker(String source, Reduction values) {
    this.source = source;
    this.values = values;
  }

  @Override
  public void accept(byte[] bytes, int length) {
    stream.accept(bytes, length);
  }

  /** All that the model printed. */
  String document() throws ModelException {
    if (stream.dropped() > 0) {
      throw new ModelException(
          CommandMessages.get("documentPicker.tooLarge", MAX_DOCUMENT_BYTES >> 20, source));
    }
    return stream.text();
  }
}
