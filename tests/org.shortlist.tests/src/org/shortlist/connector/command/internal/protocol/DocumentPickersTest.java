// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers in XML and JSON. */
class DocumentPickersTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          xpath   | //t/@d           | mean | <r><t d="1e-1"/><t d="0.3"/></r>                        | 0.2
          xpath   | /r/v[@k='a:b']   | last | <r xmlns="u"><v k="a:b"> -2 </v><v k="c">3</v></r>      | -2
          xpath   | /r/v             | last | <p:r xmlns:p="u"><p:v>1.5D+03</p:v></p:r>               | 1500
          xpath   | /p:r/child::p:v  | last | <p:r xmlns:p="u"><p:v><![CDATA[4]]></p:v></p:r>         | 4
          xpath   | //@v             | last | <r xmlns:v="7" xmlns:p="u" p:v="&#56;"/>                | 8
          xpath   | /r/text()        | last | <r>1<!-- c -->2</r>                                     | 12
          xpath   | count(//t)       | last | <r><t/><t/></r>                                         | 2
          xpath   | /r               | last | Loading\\n<?xml version="1.0"?>\\n<r>5</r>\\nDone       | 5
          xpath   | /r/v             | last | <!DOCTYPE r SYSTEM "absent.dtd"><r>R&D<v>6</v></r>      | 6
          pointer | /y               | last | {"x": -1.#IND00, "z": NaN,\\n"y": 2}                    | 2
          pointer | /a#1             | last | {'a#1': 1.5D+03 # it's "fine\\n}                        | 1500
          pointer | /y               | last | Loading\\n{\\n  "y": 3, "y": 3\\n}\\n                   | 3
          """)
  void numberIsRead(String way, String where, String take, String output, double expected)
      throws Exception {
    PickedOutput picked = new PickedOutput(folder, way, where, "take", take);
    assertEquals(expected, picked.of(output.translateEscapes()), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          xpath   | /r       | <r><a>1</a><b>2</b></r>                       | no single number: it has a, b
          xpath   | /r/t/@x  | <r><t d="1"/></r>                             | At /r/t it has @d
          xpath   | /s       | <r><t/></r>                                   | Its root, r, has t
          xpath   | /r       | <r>1,5</r>                                    | has a comma
          xpath   | /r/v     | <r>\\n<v>1</v>\\n<v>2                         | not well-formed XML at line 3
          xpath   | /r       | <r>1</r>\\n<r>2</r>                           | not well-formed
          xpath   | /r       | nothing                                       | holds no XML
          xpath   | /r/@v    | <r a:v="1" b:v="2"/>                          | "1 or 2" is not a number
          xpath   | /r       | <!DOCTYPE r [<!ENTITY z "0">]><r>1&z;</r>     | "1&z;" is not a number
          xpath   | /r/@v    | <!DOCTYPE r SYSTEM "absent.dtd"><r v="1&z;"/> | "1&z;" is not a number
          pointer | /y       | {\\n"y": -1.#IND00\\n}                        | not a finite number
          pointer | /y       | {"y": [0,\\n1.#INF\\n]}                       | not a finite number
          pointer | /y       | {"y": 1.#QNAN0e+000,\\n"z": 1}                | no usable y
          pointer | /y       | {"y": [1;5]}                                  | "1;5" is not a number
          pointer | /y       | {"y": 1, "y": 2}                              | given twice
          """)
  void unsoundOutputIsRefused(String way, String where, String output, String words) {
    new PickedOutput(folder, way, where).refuses(output.translateEscapes(), words);
  }

  @Test
  void anotherFileIsNeverOpened() throws Exception {
    Path number = Files.writeString(folder.resolve("number"), "42");
    Path broken = Files.writeString(folder.resolve("broken.dtd"), "<<<");
    PickedOutput picked = new PickedOutput(folder, "xpath", "/r", "from", "out");
    picked.refuses("<!DOCTYPE r [<!ENTITY n SYSTEM '" + number.toUri() + "'>]><r>&n;</r>", "&n;");
    assertEquals(1, picked.of("<!DOCTYPE r SYSTEM '" + broken.toUri() + "'><r>1</r>"));
    assertEquals(
        2, picked.of("<!DOCTYPE r [<!ENTITY % p SYSTEM '" + broken.toUri() + "'>%p;]><r>2</r>"));
  }

  @Test
  void deepNestingGetsMessage() {
    new PickedOutput(folder, "xpath", "//a").refuses("<a>".repeat(50_000), "nested too deeply");
    new PickedOutput(folder, "pointer", "/0").refuses("[".repeat(50_000), "not valid JSON");
  }

  @Test
  void faultyPathIsFoundBeforeAnyRun() {
    assertTrue(new PickedOutput(folder, "xpath", "//a[").faults().contains("not an XPath"));
    assertTrue(new PickedOutput(folder, "xpath", "$a").faults().contains("not an XPath"));
    assertTrue(new PickedOutput(folder, "xpath", "sum(//a)").faults().contains("set take"));
  }
}
