// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.shortlist.connector.command.internal.launch.TemplateFile;
import org.shortlist.connector.command.internal.template.Template;
import org.shortlist.engine.Factor;
import org.shortlist.engine.Level;

class TemplateTextTest {
  /** Bits of every format, and of the template's own syntax, to be put together at random. */
  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> numbers =
        Arbitraries.of(
            "1.5",
            "-2",
            "+.5",
            "3.",
            "1.5D+03",
            "1.d0",
            "1_000",
            "2e-05",
            "007",
            "0",
            "-0.0",
            "1e999",
            "12345678901234567890.5",
            "4.7k");
    Arbitrary<String> signs =
        Arbitraries.of(
            " ",
            "        ",
            "\t",
            "\n",
            "\r\n",
            "\r",
            "=",
            " = ",
            ": ",
            ",",
            ";",
            "{",
            "}",
            "[",
            "]",
            "(",
            ")",
            "\"",
            "'",
            "- ",
            "#",
            "!",
            "/",
            "$",
            "\\",
            "*",
            "+");
    Arbitrary<String> words =
        Arbitraries.of(
            "rate",
            "a",
            "größe",
            "µ",
            "name",
            "{rate}",
            "${a}",
            "{!rate}",
            "{$}",
            "{run}",
            "{a:8}",
            "\nrate = ",
            "\n&g ",
            "\nr1 1 2 ",
            "<p a=\"",
            "\"/>",
            "<a>",
            "</a>",
            "\n;ID  a  rate\nx  ",
            "!- rate {m}\n");
    return Arbitraries.oneOf(numbers, signs, signs, words)
        .list()
        .ofMaxSize(60)
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.of("txt", "json", "yaml", "toml", "xml", "cir", "nml", "idf", "csv")
        .map("input."::concat);
  }

  @Provide
  Arbitrary<String> encodings() {
    return Arbitraries.of("UTF-8", "windows-1252", "UTF-16", "x-UTF-16LE-BOM");
  }

  @Property(tries = 3000, seed = "1")
  void filledAtItsBaseValuesATemplateIsTheFileByteForByte(
      @ForAll("texts") String text,
      @ForAll("names") String name,
      @ForAll("encodings") String encoding) {
    byte[] original = text.getBytes(Charset.forName(encoding));
    Charset charset = TemplateFile.faithfulCharset(original);
    InputFile file = new InputFile(Path.of(name), new String(original, charset), charset);
    Candidates candidates = new Candidates(List.of(file), Set.of());
    candidates.at(file, file.text().length() / 2);
    candidates.all().forEach(one -> one.tick(true));

    assertArrayEquals(
        original, filled(candidates, factor -> factor.base().orElseThrow()).getBytes(charset));
  }

  @Example
  void aRightAlignedColumnKeepsItsPlace() {
    Candidates candidates =
        CandidatesTest.of("soil.dat", "layer     depth   porosity\ntop       150.0       0.45\n");
    assertEquals(
        "layer     depth   porosity\ntop       157.5     0.4725\n",
        filled(candidates, Factor::high));
  }

  private static String filled(Candidates candidates, Function<Factor, Level> level) {
    Map<String, String> values = new HashMap<>(Map.of("seed", "?", "run", "?", "study_dir", "?"));
    for (Candidate one : candidates.ticked()) {
      Factor factor = one.factor();
      assertTrue(
          factor.isNumber() && !factor.isDummy() && factor.base().orElseThrow().isNumber(),
          factor.toString());
      assertEquals(null, values.put(one.name(), level.apply(factor).text()), one.name());
    }
    InputFile file = candidates.files().get(0);
    byte[] written =
        TemplateText.of(file.text(), TemplateText.placeholders(candidates, file), values.keySet())
            .getBytes(file.charset());
    Template template =
        Template.parse(
            new String(written, TemplateFile.faithfulCharset(written)),
            values.keySet(),
            Template.LAYOUTS_SINCE);
    assertEquals(candidates.ticked().stream().map(Candidate::name).toList(), template.names());
    return template.fill(values::get);
  }
}
