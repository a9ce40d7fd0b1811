// SPDX-License-Identifier: EPL-2.0
package org.shortlist.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shortlist.ui.editor.internal.Messages;

class MessagesTest {
  private static final Pattern KEY = Pattern.compile("Messages\\.get\\(\\s*\"([\\w.]+)\"\\s*[,)]");

  @Test
  void everyMessageThatIsAskedForExists() throws Exception {
    List<String> keys = new ArrayList<>();
    Path sources =
        Path.of(System.getProperty("shortlist.root"), "bundles/org.shortlist.ui.editor/src");
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        KEY.matcher(Files.readString(file)).results().forEach(use -> keys.add(use.group(1)));
      }
    }
    assertTrue(keys.size() > 50, keys.size() + " keys");
    assertEquals(List.of(), keys.stream().filter(key -> Messages.find(key).isEmpty()).toList());
  }
}
