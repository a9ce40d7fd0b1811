// SPDX-License-Identifier: EPL-2.0
package org.shortlist.core.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.engine.connector.Connector;
import org.shortlist.study.Connectors;

/**
 * The connectors of the extension point. A class is loaded when its connector is first asked for,
 * and each defect is reported once. Plug-ins may come and go while it is in use.
 */
public final class ExtensionConnectors implements Connectors {
  /** The extension point. */
  public static final String POINT = ShortlistCore.ID + ".connectors";

  private final Consumer<IStatus> reporter;
  private final Set<String> reported = ConcurrentHashMap.newKeySet();
  private final Map<IConfigurationElement, Optional<Connector>> loaded = new ConcurrentHashMap<>();

  /** Connectors whose defects go to the given reporter. */
  public ExtensionConnectors(Consumer<IStatus> reporter) {
    this.reporter = reporter;
  }

  @Override
  public List<String> ids() {
    return List.copyOf(declared().keySet());
  }

  @Override
  public Optional<Connector> find(String id) {
    Map<String, IConfigurationElement> declared = declared();
    if (!declared.containsKey(id)) {
      return Optional.empty();
    }
    IConfigurationElement element = declared.get(id);
    if (!loaded.containsKey(element)) {
      // No lock is held while loading, since that starts a plug-in, which may call back.
      loaded.putIfAbsent(element, load(id, element));
    }
    return loaded.get(element);
  }

  private Map<String, IConfigurationElement> declared() {
    IConfigurationElement[] elements =
        Platform.getExtensionRegistry().getConfigurationElementsFor(POINT);
    Arrays.sort(elements, Comparator.comparing(ExtensionConnectors::plugin));
    Map<String, IConfigurationElement> declared = new TreeMap<>();
    for (IConfigurationElement element : elements) {
      String id = element.getAttribute("id");
      if (id == null || id.isBlank()) {
        report(CoreMessages.get("extensionConnectors.withoutId", plugin(element)), null);
      } else if (declared.containsKey(id)) {
        report(
            CoreMessages.get(
                "extensionConnectors.duplicate", id, plugin(element), plugin(declared.get(id))),
            null);
      } else {
        declared.put(id, element);
      }
    }
    return declared;
  }

  private Optional<Connector> load(String id, IConfigurationElement element) {
    try {
      Object instance = element.createExecutableExtension("class");
      if (!(instance instanceof Connector connector)) {
        String type = instance.getClass().getName();
        return broken(element, CoreMessages.get("extensionConnectors.wrongType", type), null);
      }
      return id.equals(connector.id())
          ? Optional.of(connector)
          : broken(element, CoreMessages.get("extensionConnectors.wrongId", connector.id()), null);
    } catch (CoreException | RuntimeException | LinkageError e) {
      return broken(element, Objects.toString(e.getMessage(), e.toString()), e);
    }
  }

  private Optional<Connector> broken(
      IConfigurationElement element, String reason, @Nullable Throwable cause) {
    String name = Objects.toString(element.getAttribute("name"), element.getAttribute("id"));
    report(CoreMessages.get("extensionConnectors.broken", name, plugin(element), reason), cause);
    return Optional.empty();
  }

  private void report(String message, @Nullable Throwable cause) {
    if (reported.add(message)) {
      reporter.accept(Status.error(message, cause));
    }
  }

  private static String plugin(IConfigurationElement element) {
    return element.getContributor().getName();
  }
}
