// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.command.internal.protocol;

import java.io.StringReader;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.shortlist.connector.command.internal.CommandMessages;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Reads XML into a tree whose names have no namespaces. It opens no other file: a DTD is skipped,
 * and a reference to an entity stays as it is written, so that {@code 1&zero;} is no number.
 */
final class XmlTree {
  private static final int DEEPEST = 500;
  private static final Pattern ENTITY = Pattern.compile("&(?!(?:amp|lt|gt|quot|apos);|#)");

  private XmlTree() {}

  static Document parse(String text) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    XMLStreamReader reader =
        factory.createXMLStreamReader(new StringReader(ENTITY.matcher(text).replaceAll("&amp;")));
    Document document = empty();
    Node open = document;
    int depth = 0;
    while (reader.hasNext()) {
      switch (reader.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          if (++depth > DEEPEST) {
            throw new XMLStreamException(
                CommandMessages.get("xmlTree.tooDeep"), reader.getLocation());
          }
          open = open.appendChild(element(document, reader));
        }
        case XMLStreamConstants.END_ELEMENT -> {
          depth--;
          open = open.getParentNode();
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            open.appendChild(document.createTextNode(reader.getText()));
        default -> {}
      }
    }
    document.normalize();
    return document;
  }

  private static Document empty() {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      document.setStrictErrorChecking(false);
      return document;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("Every Java platform has a default builder", e);
    }
  }

  private static Element element(Document document, XMLStreamReader reader) {
    Element element = document.createElement(local(reader.getLocalName()));
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      String name = reader.getAttributeLocalName(i);
      if (!name.startsWith("xmlns") && !"xmlns".equals(reader.getAttributePrefix(i))) {
        String bare = local(name);
        // Two that differ only in their prefixes must not pass for one.
        String other = element.hasAttribute(bare) ? element.getAttribute(bare) + " or " : "";
        element.setAttribute(bare, other + reader.getAttributeValue(i));
      }
    }
    return element;
  }

  private static String local(String name) {
    return name.substring(name.lastIndexOf(':') + 1);
  }
}
