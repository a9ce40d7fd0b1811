// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathEvaluationResult;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.shortlist.connector.command.internal.CommandMessages;
import org.shortlist.engine.connector.ModelException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/**
 * Reads a response from an XML document, at the nodes that an XPath 1.0 expression selects. XPath's
 * own arithmetic is not offered, since it knows no exponents and takes the sum of nothing for 0.
 */
final class XpathPicker extends DocumentPicker {
  /** The heap that a byte of XML may take as text, as a tree, and as XPath's index of that. */
  private static final int HEAP_PER_BYTE = 25;

  private static final Pattern STRING_OR_PREFIX =
      Pattern.compile("('[^']*+'|\"[^\"]*+\")|(?<![\\w.-])[A-Za-z_][\\w.-]*+:(?!:)");
  private static final Pattern COUNT = Pattern.compile("\\s*count\\s*\\(.*\\)\\s*");
  private static final Pattern FIRST_TAG = Pattern.compile("(?m)^\\h*<");

  private final String path;

  XpathPicker(String path, String source, Reduction values) {
    super(source, values);
    this.path = path;
  }

  /** What is wrong with an expression, as the rest of a sentence about it. */
  static Optional<String> problem(String path) {
    try {
      Object found = evaluate(path, XmlTree.parse("<empty/>"));
      return found instanceof XPathNodes
              || (found instanceof Number && COUNT.matcher(path).matches())
          ? Optional.empty()
          : Optional.of(CommandMessages.get("xpathPicker.selectsNothing", path));
    } catch (XPathExpressionException | XMLStreamException e) {
      return Optional.of(CommandMessages.get("xpathPicker.invalid", path));
    }
  }

  private static Object evaluate(String path, Document document) throws XPathExpressionException {
    XPath xpath = XPathFactory.newDefaultInstance().newXPath();
    String bare = STRING_OR_PREFIX.matcher(path).replaceAll("$1");
    XPathEvaluationResult<?> result = xpath.evaluateExpression(bare, document);
    Object value = result.value();
    return value == null ? "" : value;
  }

  @Override
  public void pickFromStream() throws ModelException {
    String text = document();
    // Messages may surround the document. Their lines stay, so that a fault's line is right.
    Matcher first = FIRST_TAG.matcher(text);
    int start = first.find() ? first.end() - 1 : 0;
    int end = Math.max(start, text.lastIndexOf('>') + 1);
    pick(text.substring(start, end), (int) text.substring(0, start).lines().count());
  }

  @Override
  public void pickFrom(Path file) throws ModelException {
    if (file.toFile().length() > Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE) {
      throw new ModelException(CommandMessages.get("xpathPicker.tooLarge", source));
    }
    pick(ModelOutputs.text(file).stripLeading(), 0);
  }

  private void pick(String text, int linesBefore) throws ModelException {
    Document document = parse(text, linesBefore);
    try {
      Object found = evaluate(path, document);
      if (found instanceof XPathNodes nodes) {
        nodes.forEach(node -> values.add(() -> number(node)));
      } else if (found instanceof Number count) {
        values.add(count::doubleValue);
      }
      if (values.isEmpty()) {
        throw new ModelException(
            CommandMessages.get("xpathPicker.notFound", source, path) + nearest(document));
      }
    } catch (XPathExpressionException e) {
      throw new ModelException(CommandMessages.get("xpathPicker.unusable", path, source), e);
    }
  }

  private Document parse(String text, int linesBefore) throws ModelException {
    if (text.isBlank()) {
      throw new ModelException(CommandMessages.get("xpathPicker.noXml", source));
    }
    try {
      return XmlTree.parse(text);
    } catch (XMLStreamException e) {
      Location at = e.getLocation();

      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new ModelException(
          at == null
              ? CommandMessages.get("xpathPicker.malformed", source, cause)
              : CommandMessages.get(
                  "xpathPicker.malformedAt", source, linesBefore + at.getLineNumber(), cause),
          e);
    }
  }

  /** The texts of several elements would run together into another number. */
  private double number(Node node) throws ModelException {
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element) {
        throw new ModelException(
            CommandMessages.get("xpathPicker.notNumber", path, source, contents(node)));
      }
    }
    return ModelOutputs.number(values.response(), node.getTextContent());
  }

  /** Says what there is at the longest start of the path that selects something. */
  private String nearest(Document document) {
    for (int cut = path.lastIndexOf('/'); cut > 1; cut = path.lastIndexOf('/', cut - 1)) {
      String start = path.substring(0, cut);
      try {
        if (evaluate(start, document) instanceof XPathNodes nodes && nodes.size() > 0) {
          return " "
              + CommandMessages.get(
                  "xpathPicker.nearest", start, contents(nodes.iterator().next()));
        }
      } catch (XPathExpressionException e) {
        continue; // The cut fell inside a condition.
      }
    }
    Element root = document.getDocumentElement();
    return " " + CommandMessages.get("xpathPicker.root", root.getTagName(), contents(root));
  }

  private static String contents(Node node) {
    Set<String> names = new LinkedHashSet<>();
    NamedNodeMap attributes = node.getAttributes();
    for (int i = 0; attributes != null && i < attributes.getLength(); i++) {
      names.add("@" + attributes.item(i).getNodeName());
    }
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element) {
        names.add(child.getNodeName());
      }
    }
    return ModelOutputs.list(List.copyOf(names));
  }
}
