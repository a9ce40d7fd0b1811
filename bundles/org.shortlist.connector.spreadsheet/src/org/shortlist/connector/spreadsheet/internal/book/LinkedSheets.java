// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.spreadsheet.internal.book;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.model.ExternalLinksTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.shortlist.connector.spreadsheet.internal.functions.Conversions;

/** The cells of other workbooks, as an .xlsx file saves them beside its links. */
final class LinkedSheets {
  private LinkedSheets() {}

  /** A sheet, named as in formulas ({@code [1]Prices}), with its values by row and column. */
  record Linked(String name, Map<Integer, Map<Integer, ValueEval>> rows) {}

  /** The sheets of which any value is saved. */
  static List<Linked> of(Workbook workbook) throws IOException {
    List<Linked> sheets = new ArrayList<>();
    if (workbook instanceof XSSFWorkbook modern) {
      int number = 0;
      for (ExternalLinksTable link : modern.getExternalLinksTables()) {
        try (InputStream in = link.getPackagePart().getInputStream()) {
          sheets.addAll(read(XMLHelper.newXMLInputFactory().createXMLStreamReader(in), ++number));
        } catch (XMLStreamException e) {
          throw new IOException(e);
        }
      }
    }
    sheets.removeIf(sheet -> sheet.rows().isEmpty());
    return sheets;
  }

  private static List<Linked> read(XMLStreamReader xml, int number) throws XMLStreamException {
    List<Linked> sheets = new ArrayList<>();
    int sheet = 0;
    String address = "";
    String type = "";
    while (xml.hasNext()) {
      String element = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
      if (element.equals("sheetName")) {
        sheets.add(
            new Linked("[" + number + "]" + xml.getAttributeValue(null, "val"), new TreeMap<>()));
      } else if (element.equals("sheetData")) {
        sheet = Integer.parseInt(xml.getAttributeValue(null, "sheetId"));
      } else if (element.equals("cell")) {
        address = xml.getAttributeValue(null, "r");
        type = String.valueOf(xml.getAttributeValue(null, "t"));
      } else if (element.equals("v") && sheet < sheets.size()) {
        CellReference place = new CellReference(address);
        sheets
            .get(sheet)
            .rows()
            .computeIfAbsent(place.getRow(), row -> new TreeMap<>())
            .put((int) place.getCol(), value(type, xml.getElementText()));
      }
    }
    return sheets;
  }

  private static ValueEval value(String type, String text) {
    return switch (type) {
      case "str", "s" -> new StringEval(text);
      case "b" -> BoolEval.valueOf(text.equals("1"));
      case "e" -> Conversions.error(text);
      default -> text.isBlank() ? BlankEval.instance : Conversions.of(Double.parseDouble(text));
    };
  }
}
