// SPDX-License-Identifier: EPL-2.0
package org.shortlist.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.shortlist.engine.Fault;
import org.shortlist.engine.InputException;
import org.shortlist.table.internal.FileBytes;
import org.shortlist.table.internal.TableMessages;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads the XML files that describe models. It fetches nothing, and refuses a document type, whose
 * entities could read other files.
 *
 * @since 1.1
 */
public final class XmlFiles {
  private XmlFiles() {}

  /** The root element of a file. */
  public static Element read(Path file) throws InputException {
    return parse(FileBytes.read(file), file);
  }

  /** The root element of a document that is no file of its own, such as an archive's entry. */
  public static Element parse(byte[] document, Path nameForMessages) throws InputException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new ByteArrayInputStream(document)).getDocumentElement();
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new InputException(
          Fault.inFile(
              nameForMessages,
              e instanceof SAXParseException place ? Math.max(0, place.getLineNumber()) : 0,
              TableMessages.get("xmlFiles.unreadable", e.getMessage()),
              TableMessages.get("xmlFiles.unreadable.remedy")));
    }
  }

  /** An element's child elements. */
  public static List<Element> children(Element parent) {
    List<Element> children = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element element) {
        children.add(element);
      }
    }
    return children;
  }

  /** An element's child elements of one name. */
  public static List<Element> children(Element parent, String name) {
    return children(parent).stream().filter(child -> child.getTagName().equals(name)).toList();
  }
}
