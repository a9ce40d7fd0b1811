// SPDX-License-Identifier: EPL-2.0
package org.shortlist.releng;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.shortlist.releng.Bundle.Clause;

/** An API as lines of the form {@code TYPE: DECLARATION}, each a promise to its users. */
final class Api {
  private final SortedSet<String> lines = new TreeSet<>();
  private final Set<String> implementedByUsers = new HashSet<>();

  /** The public types of every package that a bundle exports to all. */
  static Api exported() throws IOException, ClassNotFoundException {
    Api api = new Api();
    for (Bundle bundle : Bundle.all()) {
      for (Clause export : bundle.clauses("Export-Package")) {
        if (export.isApi() && !bundle.wrapsLibrary()) {
          api.addPackage(bundle, export.name());
        }
      }
    }
    return api;
  }

  SortedSet<String> lines() {
    return lines;
  }

  /** What would break code written against the baseline: lost promises, and new duties. */
  List<String> breaks(Collection<String> baseline) {
    List<String> breaks = new ArrayList<>();
    Set<String> oldTypes = new HashSet<>();
    for (String line : baseline) {
      oldTypes.add(typeOf(line));
      if (!lines.contains(line)) {
        breaks.add("removed or changed: " + line);
      }
    }
    oldTypes.retainAll(implementedByUsers);
    for (String line : lines) {
      if (line.contains(" abstract ") && oldTypes.contains(typeOf(line))) {
        if (!baseline.contains(line)) {
          breaks.add("implementers lack: " + line);
        }
      }
    }
    return breaks;
  }

  void add(Class<?> type, boolean closedToImplementers) {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    if (!closedToImplementers && !type.isSealed()) {
      implementedByUsers.add(type.getName());
    }
    add(type, type.toGenericString().replace(type.getName(), type.getSimpleName()));
    Type parent = type.getGenericSuperclass();
    if (parent != null && parent != Object.class) {
      add(type, "extends " + parent.getTypeName());
    }
    for (Type contract : type.getGenericInterfaces()) {
      add(type, "implements " + contract.getTypeName());
    }
    for (Field field : type.getDeclaredFields()) {
      addMember(field, field.toGenericString());
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      addMember(constructor, constructor.toGenericString());
    }
    for (Method method : type.getDeclaredMethods()) {
      addMember(method, method.toGenericString());
    }
    for (Class<?> nested : type.getDeclaredClasses()) {
      add(nested, closedToImplementers);
    }
  }

  private void addPackage(Bundle bundle, String name) throws IOException, ClassNotFoundException {
    Path folder = bundle.folder().resolve("src").resolve(name.replace('.', '/'));
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        String fileName = file.getFileName().toString();
        if (fileName.matches("[A-Z]\\w*\\.java")) {
          String typeName = name + "." + fileName.replace(".java", "");
          add(
              Class.forName(typeName, false, Api.class.getClassLoader()),
              Files.readString(file).contains("@noimplement"));
        }
      }
    }
  }

  private void addMember(Member member, String declaration) {
    if (isVisible(member.getModifiers()) && !member.isSynthetic()) {
      Class<?> type = member.getDeclaringClass();
      add(type, declaration.replace(type.getName() + ".", "").replace(" synchronized ", " "));
    }
  }

  private void add(Class<?> type, String declaration) {
    lines.add(type.getName() + ": " + declaration.replace("java.lang.", ""));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String typeOf(String line) {
    return line.substring(0, line.indexOf(':'));
  }
}
