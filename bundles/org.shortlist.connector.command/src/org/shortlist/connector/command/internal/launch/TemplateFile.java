// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.launch;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.connector.command.internal.template.Template;
import org.shortlist.engine.InputException;

/**
 * A template on disk. It is read in an encoding that gives back the same bytes, so that line ends,
 * byte-order marks and unknown code pages reach the model as they are.
 *
 * @param source the template
 * @param target the filled file's name in a run's folder
 */
public record TemplateFile(
    Path source, String target, Template text, Charset charset, boolean executable) {
  static final long MAX_BYTES = 128L << 20;

  /** Makes a template of a file's text. */
  interface Parser {
    Template parse(Path source, String text) throws InputException;
  }

  static TemplateFile read(Path source, String target, Parser parser)
      throws IOException, InputException {
    byte[] bytes = Files.readAllBytes(source);
    Charset charset = faithfulCharset(bytes);
    Template text = parser.parse(source, new String(bytes, charset));
    return new TemplateFile(source, target, text, charset, Files.isExecutable(source));
  }

  TemplateFile with(Template other) {
    return new TemplateFile(source, target, other, charset, executable);
  }

  /** An encoding in which some bytes, read and written again, stay the same. */
  public static Charset faithfulCharset(byte[] bytes) {
    List<Charset> candidates = new ArrayList<>();
    if (bytes.length >= 2) {
      if ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0)) {
        candidates.add(StandardCharsets.UTF_16LE);
      } else if ((bytes[0] == -2 && bytes[1] == -1) || (bytes[0] == 0 && bytes[1] != 0)) {
        candidates.add(StandardCharsets.UTF_16BE);
      }
    }
    candidates.add(StandardCharsets.UTF_8);
    candidates.add(Charset.forName("windows-1252"));
    for (Charset charset : candidates) {
      if (Arrays.equals(new String(bytes, charset).getBytes(charset), bytes)) {
        return charset;
      }
    }
    return StandardCharsets.ISO_8859_1;
  }

  void write(Path folder, Function<String, String> values) throws IOException {
    ByteBuffer encoded;
    try {
      encoded = charset.newEncoder().encode(CharBuffer.wrap(text.fill(values).toCharArray()));
    } catch (CharacterCodingException e) {
      throw new IOException(CommandMessages.get("templateFile.encoding", source), e);
    }
    Path file = RunFolder.prepareFile(folder, target);
    Files.write(file, Arrays.copyOf(encoded.array(), encoded.limit()));
    if (executable && !file.toFile().setExecutable(true)) {
      throw new IOException(CommandMessages.get("templateFile.notExecutable", file));
    }
  }
}
