// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shortlist.engine.Fault;
import org.shortlist.engine.connector.Setting;
import org.shortlist.study.Studies;
import org.shortlist.study.StudyFolder;
import org.shortlist.study.internal.read.Keys;
import org.shortlist.study.internal.read.StudyReader;
import org.shortlist.testing.Checkout;
import org.shortlist.testing.Console;
import org.shortlist.testing.Jvm;

/** Follows the manual: saves its files, runs its commands and its Java, and follows its links. */
class ManualTest {

  private static final Pattern BLOCK =
      Pattern.compile("(?s)(?:Save \\w+ as `([^`]+)`:\\s+)?```(\\w+)\\R(.*?)```");
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");
  private static final Pattern LINK = Pattern.compile("]\\(((?!https?:)[^)#]*)(?:#([^)]+))?\\)");

  /** These examples need an interpreter or simulator that their own tests find. */
  private static final Pattern TESTED_ELSEWHERE = Pattern.compile("examples/(simpy|r\\b|batch)");

  private static final Pattern ABSENCE =
      Pattern.compile("is missing|does not exist|has no response|named \"plan\" is installed");

  @TempDir private Path folder;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Checkout.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(Checkout.ROOT.resolve("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  private static List<MatchResult> blocks(Path page) throws IOException {
    return BLOCK.matcher(Files.readString(page)).results().toList();
  }

  private static List<String> commands(MatchResult block) {
    return block
        .group(3)
        .replaceAll("\\\\\\R", " ")
        .lines()
        .filter(line -> block.group(2).equals("sh") && line.startsWith("./shortlist "))
        .map(line -> line.replaceFirst("\\s+#.*", ""))
        .toList();
  }

  private String run(String command, String pathStart) {
    Console console =
        Console.installed(
            WORD.matcher(command)
                .results()
                .map(word -> word.group().replace("\"", ""))
                .skip(1)
                .map(word -> word.startsWith(pathStart) ? folder.resolve(word) : word)
                .toArray());
    assertEquals(0, console.status(), command + "\n" + console.err());
    return console.out();
  }

  @Test
  void theFirstStudyGivesTheShortlistThatItPromises() throws IOException {
    StudyFolder files = new StudyFolder(folder);
    for (MatchResult block : blocks(Checkout.ROOT.resolve("docs/first-study.md"))) {
      if (block.group(1) != null) {
        files.write(block.group(1), block.group(3));
      }
      commands(block).forEach(command -> run(command, "line"));
    }
    assertEquals(
        List.of("minutes_10", "arrival_rate"),
        Console.installed("run", folder.resolve("line/model.study"), "--json").important());
    assertTrue(
        files.read("line/model.out/validation.json").contains("the tested assumptions hold"));
  }

  @Test
  void theCommandsOnTheExamplesSucceed() throws IOException {
    Checkout.copy("examples", folder.resolve("examples"));
    List<String> commands = new ArrayList<>();
    for (Path page : pages()) {
      blocks(page).forEach(block -> commands.addAll(commands(block)));
    }
    commands.removeIf(
        command -> !command.contains(" examples/") || TESTED_ELSEWHERE.matcher(command).find());
    assertFalse(commands.isEmpty());
    commands.stream().distinct().forEach(command -> run(command, "examples/"));
  }

  @Test
  void theJavaSnippetScreens() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Snippet.java"),
            "import java.util.*; import java.util.stream.*; import org.shortlist.engine.*;"
                + "class Snippet { public static void main(String[] args) {"
                + blocks(Checkout.ROOT.resolve("docs/architecture.md")).get(0).group(3)
                + "}}");
    Process java = new ProcessBuilder(Jvm.command(source)).redirectErrorStream(true).start();
    assertEquals(
        List.of("x67", "x112"),
        new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .filter(line -> !line.startsWith("Picked up"))
            .toList());
  }

  /** Most are only parts of a study, so what they lack is no fault. */
  @Test
  void everyStudySnippetHasOnlyKnownKeysAndValues() throws IOException {
    List<String> snippets = new ArrayList<>();
    for (Path page : pages()) {
      blocks(page).stream()
          .filter(block -> block.group(2).equals("toml"))
          .forEach(block -> snippets.add(block.group(3)));
    }
    assertTrue(snippets.size() >= 10);
    for (String snippet : snippets) {
      assertEquals(
          List.of(),
          StudyReader.check(
                  folder.resolve("a.study"), snippet, null, Studies.connectorsOnClassPath())
              .stream()
              .map(Fault::message)
              .filter(message -> !ABSENCE.matcher(message).find())
              .toList(),
          snippet);
    }
  }

  @Test
  void everyKeyOfTheStudyFileIsDocumented() throws IOException {
    String page = Files.readString(Checkout.ROOT.resolve("docs/study-file.md"));
    assertEquals(
        List.of(),
        Stream.of(Keys.TOP, Keys.METHOD, Keys.RESPONSE, Keys.MODEL, Keys.CONSTRAINT)
            .flatMap(List::stream)
            .map(Setting::name)
            .filter(name -> !page.contains("`" + name + "`"))
            .toList());
  }

  @Test
  void everyLinkLeadsSomewhereAndTheReadmeListsEveryPage() throws IOException {
    List<String> broken = new ArrayList<>();
    String readme = Files.readString(Checkout.ROOT.resolve("README.md"));
    for (Path page : pages()) {
      for (MatchResult link :
          LINK.matcher(
                  BLOCK.matcher(Files.readString(page)).replaceAll("").replaceAll("`[^`]*`", ""))
              .results()
              .toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
          broken.add(page.getFileName() + ": " + link.group());
        }
      }
      if (!page.endsWith("README.md") && !readme.contains("(docs/" + page.getFileName() + ")")) {
        broken.add("README.md lacks " + page.getFileName());
      }
    }
    assertEquals(List.of(), broken);
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }
}
