// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.fmi.internal;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shortlist.connector.fmi.internal.worker.FmuJob;
import org.shortlist.connector.fmi.internal.worker.ValueSlot;
import org.shortlist.connector.fmi.internal.worker.ValueType;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.engine.Level;
import org.shortlist.table.Numbers;
import org.shortlist.table.XmlFiles;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Reads an FMU's {@code modelDescription.xml}. */
final class FmuDescriptionReader {
  /** Beyond this, an array's elements are not offered by name. */
  private static final int LARGEST_ARRAY = 100_000;

  private final Element root;
  private final int version;
  private final Map<String, Element> types = new HashMap<>();
  private final Map<String, String> startsByReference = new HashMap<>();
  private final Map<String, FmuVariable> variables = new LinkedHashMap<>();

  private FmuDescriptionReader(Element root, int version) {
    this.root = root;
    this.version = version;
  }

  static FmuDescription read(Path fmu) throws InputException {
    Element root;
    try (FmuArchive archive = new FmuArchive(fmu)) {
      root = XmlFiles.parse(archive.description(), fmu.resolve(FmuArchive.DESCRIPTION));
    }
    String version = root.getAttribute("fmiVersion");
    if (!version.matches("[23]\\.[\\d.]+")) {
      throw new InputException(
          Fault.inFile(
              fmu,
              0,
              FmiMessages.get("fmuDescriptionReader.version", version),
              FmiMessages.get("fmuDescriptionReader.version.remedy")));
    }
    List<Element> kinds = XmlFiles.children(root, "CoSimulation");
    if (kinds.isEmpty()) {
      throw new InputException(
          Fault.inFile(
              fmu,
              0,
              XmlFiles.children(root, "ModelExchange").isEmpty()
                  ? FmiMessages.get("fmuDescriptionReader.noCoSimulation")
                  : FmiMessages.get("fmuDescriptionReader.modelExchangeOnly"),
              FmiMessages.get("fmuDescriptionReader.exportForCoSimulation")));
    }
    try {
      return new FmuDescriptionReader(root, version.charAt(0) - '0').read(kinds.get(0));
    } catch (NumberFormatException e) {
      throw new InputException(
          Fault.inFile(
              fmu.resolve(FmuArchive.DESCRIPTION),
              0,
              FmiMessages.get("fmuDescriptionReader.badNumber", e.getMessage()),
              FmiMessages.get("fmuDescriptionReader.badNumber.remedy")));
    }
  }

  private FmuDescription read(Element coSimulation) {
    for (Element type : within("TypeDefinitions")) {
      types.put(type.getAttribute("name"), typed(type));
    }
    List<Element> all = within("ModelVariables");
    all.forEach(
        one ->
            startsByReference.put(one.getAttribute("valueReference"), one.getAttribute("start")));
    for (Element variable : all) {
      try {
        ValueType.of(version, typed(variable).getTagName()).ifPresent(type -> add(variable, type));
      } catch (NumberFormatException e) {
        throw new NumberFormatException(variable.getAttribute("name"));
      }
    }
    Map<String, Double> experiment = new HashMap<>();
    for (Element element : XmlFiles.children(root, "DefaultExperiment")) {
      attributes(element)
          .forEach(
              (name, text) -> Numbers.parse(text).ifPresent(value -> experiment.put(name, value)));
    }
    return new FmuDescription(
        version,
        coSimulation.getAttribute("modelIdentifier"),
        root.getAttribute(version == 2 ? "guid" : "instantiationToken"),
        attributes(coSimulation),
        experiment,
        variables);
  }

  private void add(Element variable, ValueType type) {
    Element typed = typed(variable);
    Element declared = types.getOrDefault(typed.getAttribute("declaredType"), typed);
    Function<String, String> inherited =
        name -> (typed.hasAttribute(name) ? typed : declared).getAttribute(name);
    List<Integer> shape =
        XmlFiles.children(variable, "Dimension").stream().map(this::length).toList();
    double count = shape.stream().mapToDouble(length -> length).reduce(1, (a, b) -> a * b);
    if (count > LARGEST_ARRAY) {
      return;
    }
    ValueSlot slot =
        new ValueSlot(
            Integer.parseUnsignedInt(variable.getAttribute("valueReference").strip()),
            type,
            (int) count);
    Map<String, String> items = new LinkedHashMap<>();
    XmlFiles.children(declared, "Item")
        .forEach(item -> items.put(item.getAttribute("name"), item.getAttribute("value")));
    List<String> starts = starts(typed, slot);
    String variability = variable.getAttribute("variability");
    List<Element> names = new ArrayList<>(XmlFiles.children(variable, "Alias"));
    names.add(0, variable);
    for (Element named : names) {
      for (int i = 0; i < slot.size(); i++) {
        String name = named.getAttribute("name") + subscript(shape, i);
        variables.putIfAbsent(
            name,
            new FmuVariable(
                name,
                slot,
                i,
                variable.getAttribute("causality"),
                type.isReal() && (variability.isEmpty() || variability.equals("continuous")),
                role(variable).filter(role -> slot.size() == 1 || starts.size() == slot.size()),
                starts,
                Numbers.parse(inherited.apply("min")).orElse(type.least()),
                Numbers.parse(inherited.apply("max")).orElse(type.greatest()),
                items,
                inherited.apply("unit"),
                named.getAttribute("description").replaceAll("\\s+", " ").strip()));
      }
    }
  }

  private static Optional<FmuJob.Role> role(Element variable) {
    return switch (variable.getAttribute("causality")) {
      case "parameter" -> Optional.of(FmuJob.Role.PARAMETER);
      case "input" -> Optional.of(FmuJob.Role.INPUT);
      case "structuralParameter" -> Optional.empty();
      default ->
          Optional.of(FmuJob.Role.INITIAL_VALUE)
              .filter(
                  role ->
                      variable.getAttribute("initial").equals("exact")
                          && !variable.getAttribute("variability").equals("constant"));
    };
  }

  private List<String> starts(Element typed, ValueSlot slot) {
    List<String> starts;
    if (slot.type() != ValueType.STRING) {
      starts =
          Stream.of(typed.getAttribute("start").strip().split("\\s+"))
              .map(
                  text ->
                      text.replace("true", "1").replace("false", "0").replace("INF", "Infinity"))
              .filter(text -> new Level(text).isNumber() || text.matches("[+-]?Infinity"))
              .toList();
    } else if (version == 2) {
      starts = List.of(typed.getAttribute("start"));
    } else {
      starts =
          XmlFiles.children(typed, "Start").stream()
              .map(start -> start.getAttribute("value"))
              .toList();
    }
    // One value stands for every element.
    return starts.size() == 1 ? Collections.nCopies(slot.size(), starts.get(0)) : starts;
  }

  private int length(Element dimension) {
    return Integer.parseUnsignedInt(
        dimension.hasAttribute("start")
            ? dimension.getAttribute("start")
            : startsByReference.getOrDefault(dimension.getAttribute("valueReference"), ""));
  }

  /** Counted from 1 as in Modelica, with the last dimension running fastest. */
  private static String subscript(List<Integer> shape, int index) {
    Deque<String> parts = new ArrayDeque<>();
    int rest = index;
    for (int d = shape.size() - 1; d >= 0; d--) {
      parts.addFirst(Integer.toString(rest % shape.get(d) + 1));
      rest /= shape.get(d);
    }
    return shape.isEmpty() ? "" : "[" + String.join(",", parts) + "]";
  }

  /** The element that is named for a type and holds its attributes: in FMI 2, the first child. */
  private Element typed(Element element) {
    return version == 2 ? XmlFiles.children(element).stream().findFirst().orElse(element) : element;
  }

  private List<Element> within(String section) {
    return XmlFiles.children(root, section).stream()
        .flatMap(one -> XmlFiles.children(one).stream())
        .toList();
  }

  private static Map<String, String> attributes(Element element) {
    Map<String, String> all = new HashMap<>();
    for (int i = 0; i < element.getAttributes().getLength(); i++) {
      Node attribute = element.getAttributes().item(i);
      all.put(attribute.getNodeName(), attribute.getNodeValue());
    }
    return all;
  }
}
