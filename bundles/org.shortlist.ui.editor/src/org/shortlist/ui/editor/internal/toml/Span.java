// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.editor.internal.toml;

/**
 * Where a part of a TOML document stands in its text.
 *
 * @param kind what it is
 * @param path the table that it opens, or the value that it gives
 * @param owner the path of the section, inline table or array in which it is written
 * @param start the offset of its first character
 * @param keyEnd the offset after its key; {@code start} if it has none
 * @param valueStart the offset of its value; {@code end} if it has none
 * @param end the offset after its last character
 */
record Span(
    Kind kind, KeyPath path, KeyPath owner, int start, int keyEnd, int valueStart, int end) {

  /** The ways to write a part. */
  enum Kind {
    /** {@code [table]} or {@code [[table]]}. */
    HEADER,
    /** {@code key = value} on a line of its own. */
    LINE,
    /** {@code key = value} between braces. */
    MEMBER,
    /** A value between brackets. */
    ELEMENT
  }

  boolean hasValue() {
    return kind != Kind.HEADER;
  }

  boolean contains(Span other) {
    return start <= other.start && other.end <= end && !equals(other);
  }
}
