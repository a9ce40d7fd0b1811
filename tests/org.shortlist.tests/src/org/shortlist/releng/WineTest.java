// SPDX-License-Identifier: EPL-2.0
package org.shortlist.releng;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shortlist.study.Session;
import org.shortlist.study.SessionOptions;
import org.shortlist.study.Studies;
import org.shortlist.testing.Checkout;
import org.shortlist.testing.Console;
import org.shortlist.testing.Fmus;
import org.shortlist.testing.Jvm;

/** The command line on a Java for Windows. releng/wine-check sets up Wine, and runs this. */
@EnabledIfEnvironmentVariable(named = WineTest.JAVA, matches = ".+")
class WineTest {
  static final String JAVA = "SHORTLIST_WINDOWS_JAVA";

  private static final long PATIENCE_SECONDS = 600;

  /** Prints 10 a + b. With a file named wait beside it, it hangs at b = 1 and says so in a file. */
  private static final String MODEL =
      """
      #include <stdio.h>
      #include <stdlib.h>
      #include <windows.h>
      int main(int count, char **words) {
        SetCurrentDirectoryA(words[3]);
        if (atoi(words[2]) == 1 && GetFileAttributesA("wait") != INVALID_FILE_ATTRIBUTES) {
          fclose(fopen("waiting", "w"));
          Sleep(INFINITE);
        }
        printf("y = %d\\n", 10 * atoi(words[1]) + atoi(words[2]));
      }
      """;

  @TempDir static Path temp;
  private static Path home;
  private Path folder;

  /** Cancels a study as the workbench does, once its model hangs. */
  static final class Canceller {
    public static void main(String[] arguments) throws Exception {
      Session session =
          Studies.open(
              Path.of("my.study"), Studies.connectorsOnClassPath(), SessionOptions.DEFAULT);
      FutureTask<?> screening = new FutureTask<>(session::run);
      new Thread(screening).start();
      awaitFile(Path.of("waiting"));
      session.cancel();
      screening.get();
      System.out.println(session.progress().status());
    }
  }

  @BeforeAll
  static void install() throws IOException {
    home = temp.resolve("Program Files (x86)");
    Path lib = Files.createDirectories(home.resolve("lib"));
    Files.copy(Checkout.ROOT.resolve("shortlist.cmd"), home.resolve("shortlist.cmd"));
    String[] entries = Jvm.CLASS_PATH.split(File.pathSeparator);
    for (int i = 0; i < entries.length; i++) {
      Path jar = lib.resolve(i + ".jar");
      if (Files.isDirectory(Path.of(entries[i]))) {
        ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, "cf0", jar.toString(), "-C", entries[i], ".");
      } else if (Files.exists(Path.of(entries[i]))) {
        Files.copy(Path.of(entries[i]), jar);
      }
    }
  }

  @BeforeEach
  void writeModel() throws Exception {
    folder = Files.createTempDirectory(temp, "my study ");
    Files.writeString(folder.resolve("model.c"), MODEL);
    assertEquals(
        0,
        new ProcessBuilder(Fmus.MINGW, "-o", "model.exe", "model.c")
            .directory(folder.toFile())
            .start()
            .waitFor());
    Files.writeString(folder.resolve("wrapper.bat"), "@\"%~dp0model.exe\" %1 %2 %3\r\n");
    Files.writeString(
        folder.resolve("factors.csv"), "name,low,high,sign\r\na,0,1,+\r\nb,0,1,+\r\n");
  }

  private void writeStudy(String program, String more) throws IOException {
    Files.writeString(
        folder.resolve("my.study"),
        """
        format = 1
        factors = "factors.csv"
        [[response]]
        name = "y"
        ignore_below = 5
        [model]
        connector = "command"
        random = false
        protocol = "files"
        command = ['{study_dir}\\%s', "{a}", "{b}", "{study_dir}"]
        %s
        [model.read.y]
        from = "stdout"
        regex = 'y = (\\S+)'
        """
            .formatted(program, more));
  }

  @ParameterizedTest
  @ValueSource(strings = {"model.exe", "wrapper"})
  void screensAProgramAndABatchFile(String program) throws Exception {
    writeStudy(program, "");
    assertEquals(List.of("a"), shortlist("run", "my.study", "--json").important());
  }

  @Test
  void cancelsThroughABatchFileKeepsOthersOutAndResumes() throws Exception {
    writeStudy("wrapper.bat", "");
    Files.createFile(folder.resolve("wait"));
    Console cancelled =
        finish(
            start(
                System.getenv(JAVA) + "/bin/java.exe",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                windows(home) + "\\lib\\*",
                Canceller.class.getName()));
    assertEquals("PAUSED", cancelled.finished().out().strip());
    // Wine ends the Linux process a moment after the Windows one. Left alone, it would wait on.
    for (int tries = 0; tries < 30 && !models().isEmpty(); tries++) {
      Thread.sleep(100);
    }
    assertEquals(List.of(), models());

    Files.delete(folder.resolve("waiting"));
    Started first = launch("run", "my.study");
    awaitFile(folder.resolve("waiting"));
    Console second = shortlist("run", "my.study");
    assertTrue(
        second.status() != 0 && second.err().contains("Another screening is at work"),
        second.err());
    Files.delete(folder.resolve("wait"));
    models().forEach(ProcessHandle::destroyForcibly);
    finish(first);

    // The new result is renamed over this one.
    Files.writeString(folder.resolve("my.out/result.json"), "{}");
    assertEquals(List.of("a"), shortlist("run", "my.study", "--json").important());
    assertTrue(Files.readString(folder.resolve("my.out/result.json")).contains("\"important\""));
  }

  @Test
  void screensTheExampleFmu() throws Exception {
    Path study = Checkout.ROOT.resolve("examples/fmu/house.study");
    assertEquals(
        Console.installed("run", study, "--out", folder.resolve("linux"), "--json").important(),
        shortlist("run", windows(study), "--out", "windows", "--json").important());
  }

  @Test
  void reportsAnFmusCrashItsMessageAndAMissingDll() throws Exception {
    String library = "binaries/win64/decay.dll";
    assertTrue(
        checkFmu(Fmus.decay(Fmus.MINGW, library, 2), 3)
            .contains("It said: state 7 diverged at 0.5"));
    assertTrue(
        checkFmu(Fmus.decay(Fmus.MINGW, "binaries/x86_64-windows/decay.dll", 3), 1)
            .contains("The FMU crashed"));
    Path imports = folder.resolve("helper.a");
    Fmus.compile(Fmus.MINGW, "int helper(void) { return 1; }", "-Wl,--out-implib," + imports);
    assertTrue(
        checkFmu(Fmus.decay(Fmus.MINGW, library, 2, "-DNEEDS_HELPER", imports.toString()), 0)
            .matches("(?s).*needs the library model\\d+\\.dll,.*"));
  }

  private String checkFmu(Fmus fmu, int fault) throws Exception {
    fmu.write(folder.resolve("decay.fmu"));
    Files.writeString(
        folder.resolve("factors.csv"),
        "name,low,high\nfault," + fault + "," + fault + "\nk,0.5,1\n");
    Files.writeString(
        folder.resolve("my.study"),
        "format = 2\nfactors = 'factors.csv'\n[[response]]\nname = 'y'\nignore_below = 1\n[model]\nconnector = 'fmi'\nrandom = false\nfmu = 'decay.fmu'\n");
    Console check = shortlist("check", "my.study");
    assertNotEquals(0, check.status());
    return check.err();
  }

  /** The processes of this test's model. Wine's are not descendants of whoever started them. */
  private List<ProcessHandle> models() {
    return ProcessHandle.allProcesses()
        .filter(
            process -> {
              try {
                return Files.readString(
                        Path.of("/proc", Long.toString(process.pid()), "cmdline"),
                        StandardCharsets.ISO_8859_1)
                    .startsWith(windows(folder) + "\\model.exe");
              } catch (IOException e) {
                return false;
              }
            })
        .toList();
  }

  private record Started(Process process, Path out, Path err) {}

  private Console shortlist(String... arguments) throws Exception {
    return finish(launch(arguments));
  }

  private Started launch(String... arguments) throws IOException {
    return start(
        Stream.concat(
                Stream.of("cmd", "/c", "call", windows(home) + "\\shortlist.cmd"),
                Stream.of(arguments))
            .toArray(String[]::new));
  }

  private Started start(String... command) throws IOException {
    Path out = Files.createTempFile(temp, "out", "");
    Path err = Files.createTempFile(temp, "err", "");
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of("wine"), Stream.of(command)).toList());
    builder.environment().put("JAVA_HOME", windows(Path.of(System.getenv(JAVA))));
    builder.environment().put("SHORTLIST_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    return new Started(
        builder
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start(),
        out,
        err);
  }

  private static Console finish(Started started) throws Exception {
    assertTrue(started.process().waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS));
    return new Console(
        started.process().exitValue(),
        Files.readString(started.out(), StandardCharsets.ISO_8859_1),
        Files.readString(started.err(), StandardCharsets.ISO_8859_1));
  }

  private static void awaitFile(Path file) throws InterruptedException {
    for (int waited = 0; !Files.exists(file); waited++) {
      assertTrue(waited < PATIENCE_SECONDS, "The model never hung");
      TimeUnit.SECONDS.sleep(1);
    }
  }

  private static String windows(Path path) {
    return "Z:" + path.toString().replace('/', '\\');
  }
}
