// SPDX-License-Identifier: EPL-2.0
package org.shortlist.releng;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** The string literals in a folder of Java sources, and its calls that ask for a message. */
final class SourceTexts extends TreePathScanner<Void, Void> {

  /** A literal, with the methods and constructors among whose arguments it stands. */
  record Literal(String file, String text, List<String> takers) {}

  /** A call, with the keys among which it chooses. A key that is computed is not listed. */
  record Lookup(String file, List<String> keys, int arguments) {}

  final List<Literal> literals = new ArrayList<>();
  final List<Lookup> lookups = new ArrayList<>();

  SourceTexts(Path folder) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (Stream<Path> all = Files.walk(folder);
        StandardJavaFileManager files =
            compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      List<Path> sources = all.filter(file -> file.toString().endsWith(".java")).toList();
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null,
                  files,
                  null,
                  List.of("-proc:none"),
                  null,
                  files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : task.parse()) {
        scan(new TreePath(unit), null);
      }
    }
  }

  @Override
  public Void visitLiteral(LiteralTree literal, Void nothing) {
    if (literal.getValue() instanceof String text) {
      List<String> takers = new ArrayList<>();
      Tree inner = literal;
      for (Tree outer : getCurrentPath()) {
        if (outer instanceof MethodInvocationTree call && call.getArguments().contains(inner)) {
          takers.add(call.getMethodSelect().toString());
        } else if (outer instanceof NewClassTree call && call.getArguments().contains(inner)) {
          takers.add(call.getIdentifier().toString());
        }
        inner = outer;
      }
      literals.add(new Literal(file(), text, takers));
    }
    return null;
  }

  @Override
  public Void visitMethodInvocation(MethodInvocationTree call, Void nothing) {
    if (call.getMethodSelect().toString().matches("\\w+Messages\\.get")) {
      List<? extends ExpressionTree> arguments = call.getArguments();
      lookups.add(new Lookup(file(), keys(arguments.get(0)).toList(), arguments.size() - 1));
    }
    return super.visitMethodInvocation(call, nothing);
  }

  private static Stream<String> keys(ExpressionTree key) {
    if (key instanceof ParenthesizedTree inner) {
      return keys(inner.getExpression());
    }
    if (key instanceof ConditionalExpressionTree choice) {
      return Stream.concat(keys(choice.getTrueExpression()), keys(choice.getFalseExpression()));
    }
    return key instanceof LiteralTree literal
        ? Stream.of(literal.getValue().toString())
        : Stream.of();
  }

  private String file() {
    return Path.of(getCurrentPath().getCompilationUnit().getSourceFile().toUri())
        .getFileName()
        .toString();
  }
}
