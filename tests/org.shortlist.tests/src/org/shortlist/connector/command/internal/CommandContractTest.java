// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.shortlist.connector.testkit.SpecBuilder;

/** Each protocol keeps the contract of a connector. */
@DisabledOnOs(OS.WINDOWS)
class CommandContractTest {
  private static final String READ_JSON =
      """
      set -- $(echo "$line" | tr -d '",{}')
      seed=$4 a=$7 mode=$9
      """;

  @Nested
  class Json extends ShellContract {
    @Override
    String script() {
      return "read line\n" + READ_JSON + COMPUTE + "echo starting; echo \"{\\\"y\\\": $y}\"";
    }

    @Override
    void configure(SpecBuilder spec, Path folder) {
      spec.response("y");
    }
  }

  @Nested
  class JsonLines extends ShellContract {
    @Override
    String script() {
      return "while read line; do\n" + READ_JSON + COMPUTE + "echo \"{\\\"y\\\": $y}\"; done";
    }

    @Override
    void configure(SpecBuilder spec, Path folder) {
      spec.set("protocol", "json-lines").response("y");
    }
  }

  @Nested
  class Templates extends ShellContract {
    @Override
    String script() {
      return ". ./in/levels\n" + COMPUTE + "echo \"y = $y\" > out.txt";
    }

    @Override
    void configure(SpecBuilder spec, Path folder) throws Exception {
      Files.writeString(folder.resolve("levels.tmpl"), "a={a} mode={mode} seed={seed}\n");
      spec.set("protocol", "files")
          .set("templates", Map.of("in/levels", "levels.tmpl"))
          .response("y", Map.of("from", "out.txt", "regex", "y = (\\S+)"));
    }
  }

  @Nested
  class Dakota extends ShellContract {
    @Override
    String script() {
      return "eval $(awk 'NR > 1 && NR < 5 { print $2 \"=\" $1 }' $1)\n"
          + COMPUTE
          + "echo $y y > $2";
    }

    @Override
    void configure(SpecBuilder spec, Path folder) {
      spec.set("protocol", "dakota").set("copy", List.of("model.sh")).response("y");
    }
  }
}
