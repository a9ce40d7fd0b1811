// SPDX-License-Identifier: EPL-2.0
package org.shortlist.releng;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.testing.Checkout;

/**
 * The launcher's decisions, in a small checkout where Maven and Java are scripts that record their
 * calls. releng/test starts the real ones through it.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path temp;
  private Path checkout;
  private Path source;

  private record Outcome(int status, List<String> javaArguments, String errors) {
    boolean built() {
      return errors.contains("Building the command line");
    }
  }

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = temp.toRealPath().resolve("my checkout");
    Files.createDirectories(checkout.resolve("releng/plain"));
    for (String file : List.of("shortlist", "releng/refresh", "pom.xml")) {
      Files.copy(
          Checkout.ROOT.resolve(file), checkout.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
    }
    source = Files.createDirectories(checkout.resolve("bundles/a/src/a")).resolve("A.java");
    Files.createFile(source);
    script("java", "printf '%s\\n' \"$@\"");
    script(
        "mvn",
        "echo noise; mkdir -p releng/plain/cli/target/lib; cd releng/plain/cli/target; touch a.jar lib/b.jar");
  }

  @Test
  void startsThroughALinkFromAnotherFolderWithItsArgumentsIntact() throws Exception {
    Path link = Files.createSymbolicLink(temp.resolve("link"), Path.of("my checkout/shortlist"));
    Outcome outcome = launch(link, "run", "a b.study", "*");

    assertEquals(0, outcome.status());
    assertFalse(outcome.javaArguments().contains("noise"));
    List<String> arguments = outcome.javaArguments();
    assertEquals(
        List.of(
            checkout + "/target/cli/*:" + checkout + "/connectors/*:mine.jar",
            "org.shortlist.cli.internal.Main",
            "run",
            "a b.study",
            "*"),
        arguments.subList(arguments.indexOf("-cp") + 1, arguments.size()));
  }

  @Test
  void buildsOnFirstUseAndAfterAnEditOrADeletionOnly() throws Exception {
    assertTrue(launch().built());
    assertEquals("", launch().errors());

    backdateCheckout();
    Files.createDirectories(checkout.resolve("bundles/a/target/classes"));
    assertFalse(launch().built());
    Files.writeString(source, "class A {}");
    assertTrue(launch().built());

    backdateCheckout();
    Files.delete(source);
    assertTrue(launch().built());
  }

  @Test
  void aFailedBuildShowsItsErrorsAndStartsNothing() throws Exception {
    script("mvn", "echo '[ERROR] A.java: no such type'; exit 1");
    Outcome outcome = launch();

    assertEquals(2, outcome.status());
    assertEquals(List.of(), outcome.javaArguments());
    assertTrue(outcome.errors().contains("no such type"), outcome.errors());
    assertTrue(launch().built());
  }

  @Test
  void theLockOfAKilledBuildIsTakenOver() throws Exception {
    Process ended = new ProcessBuilder("true").start();
    ended.waitFor();
    Path lock = Files.createDirectories(checkout.resolve("target")).resolve("refresh.lock");
    Files.createSymbolicLink(lock, Path.of(Long.toString(ended.pid())));

    assertEquals(0, launch().status());
    assertFalse(Files.isSymbolicLink(lock));
  }

  private void backdateCheckout() throws IOException {
    FileTime earlier = FileTime.from(Instant.now().minusSeconds(60));
    try (Stream<Path> files = Files.walk(checkout)) {
      for (Path file : files.toList()) {
        Files.setLastModifiedTime(file, earlier);
      }
    }
  }

  private void script(String name, String body) throws IOException {
    Path file = Files.createDirectories(temp.resolve("bin")).resolve(name);
    Files.writeString(file, "#!/bin/sh\n" + body + "\n");
    assertTrue(file.toFile().setExecutable(true));
  }

  private Outcome launch() throws Exception {
    return launch(checkout.resolve("shortlist"));
  }

  private Outcome launch(Path launcher, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(launcher.toString()));
    command.addAll(List.of(arguments));
    Path out = temp.resolve("out");
    Path err = temp.resolve("err");
    ProcessBuilder builder = new ProcessBuilder(command).directory(checkout.getRoot().toFile());
    builder.environment().put("JAVA_HOME", temp.toString());
    builder.environment().put("PATH", temp.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("SHORTLIST_CLASSPATH", "mine.jar");
    int status = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();
    return new Outcome(status, Files.readAllLines(out), Files.readString(err));
  }
}
