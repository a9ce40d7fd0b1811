// SPDX-License-Identifier: EPL-2.0
package org.shortlist.releng;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.shortlist.releng.Bundle.Clause;
import org.shortlist.testing.Checkout;

/**
 * API that the first release lacked has an {@code @since} tag, or lies in a type that has. A
 * record's new component has no comment of its own, so its {@code @param} says "since".
 */
class SinceTagsTest {
  private static final Path FIRST_RELEASE =
      Checkout.ROOT.resolve("tests/org.shortlist.tests/resources/api-1.0.txt");
  private static final Pattern TAG = Pattern.compile("@since 1\\.[1-9]");
  private static final Pattern COMPONENT =
      Pattern.compile("(?s)@param (\\w+)(?:(?!@param).)*[Ss]ince\\s+1\\.[1-9]");
  private static final Pattern MEMBER = Pattern.compile("(\\w+)(?:\\((.*)\\).*)?$");

  /** Types by their binary names, and members as {@code TYPE#NAME(SIMPLE PARAMETER TYPES)}. */
  private final Set<String> dated = new HashSet<>();

  @Test
  void newApiSaysSinceWhenItExists() throws Exception {
    readSources();
    List<String> added = new ArrayList<>(Api.exported().lines());
    added.removeAll(Files.readAllLines(FIRST_RELEASE));
    assertEquals(
        "", added.stream().filter(line -> !isDated(line)).collect(Collectors.joining("\n")));
  }

  private boolean isDated(String line) {
    String[] typeAndDeclaration = line.split(": ", 2);
    String type = typeAndDeclaration[0];
    Matcher member = MEMBER.matcher(typeAndDeclaration[1]);
    return dated.contains(type)
        || typeAndDeclaration[1].startsWith("implements ")
        || member.find() && dated.contains(key(type, member.group(1), member.group(2)));
  }

  private static String key(String type, String name, String parameters) {
    if (parameters == null) {
      return type + "#" + name;
    }
    String erased = parameters.replace("...", "[]");
    while (erased.contains("<")) {
      erased = erased.replaceAll("<[^<>]*>", "");
    }
    return type + "#" + name + "(" + erased.replaceAll("@\\w+|\\w+[.$]|\\s", "") + ")";
  }

  private void readSources() throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources()));
      Trees trees = Trees.instance(task);
      for (CompilationUnitTree unit : task.parse()) {
        for (Tree type : unit.getTypeDecls()) {
          read(trees, new TreePath(new TreePath(unit), type), unit.getPackageName() + ".", false);
        }
      }
    }
  }

  private void read(Trees trees, TreePath path, String prefix, boolean inDatedType) {
    ClassTree type = (ClassTree) path.getLeaf();
    String name = prefix + type.getSimpleName();
    String comment = String.valueOf(trees.getDocComment(path));
    if (inDatedType || TAG.matcher(comment).find()) {
      dated.add(name);
    }
    COMPONENT.matcher(comment).results().forEach(found -> dated.add(key(name, found.group(1), "")));
    if (COMPONENT.matcher(comment).find()) {
      dated.add(key(name, type.getSimpleName().toString(), components(type)));
    }
    for (Tree member : type.getMembers()) {
      TreePath memberPath = new TreePath(path, member);
      boolean tagged = TAG.matcher(String.valueOf(trees.getDocComment(memberPath))).find();
      if (member instanceof ClassTree) {
        read(trees, memberPath, name + "$", dated.contains(name));
      } else if (tagged && member instanceof VariableTree field) {
        dated.add(key(name, field.getName().toString(), null));
      } else if (tagged && member instanceof MethodTree method) {
        dated.add(
            key(
                name,
                (method.getReturnType() == null ? type.getSimpleName() : method.getName())
                    .toString(),
                method.getParameters().stream()
                    .map(parameter -> parameter.getType().toString())
                    .collect(Collectors.joining(","))));
      }
    }
  }

  /** The parameter types of a record's canonical constructor, which need not be written out. */
  private static String components(ClassTree record) {
    return record.getMembers().stream()
        .filter(VariableTree.class::isInstance)
        .map(VariableTree.class::cast)
        .filter(field -> !field.getModifiers().getFlags().contains(Modifier.STATIC))
        .map(field -> field.getType().toString())
        .collect(Collectors.joining(","));
  }

  private static List<Path> sources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (Bundle bundle : Bundle.all()) {
      for (Clause export : bundle.clauses("Export-Package")) {
        if (export.isApi() && !bundle.wrapsLibrary()) {
          try (Stream<Path> files =
              Files.list(bundle.folder().resolve("src").resolve(export.name().replace('.', '/')))) {
            files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
          }
        }
      }
    }
    return sources;
  }
}
