// SPDX-License-Identifier: EPL-2.0
package org.shortlist.draft.internal.trial;

import java.util.List;
import java.util.Map;
import org.shortlist.connector.command.internal.launch.CommandKeys;
import org.shortlist.draft.internal.format.InputFormat;
import org.shortlist.draft.internal.format.InputNumber;
import org.shortlist.draft.internal.format.JsonFormat;
import org.shortlist.draft.internal.format.NumberScan;
import org.shortlist.draft.internal.format.Place;
import org.shortlist.draft.internal.format.XmlFormat;

/** The JSON pointer or the XPath of a number in an output that is such a document. */
final class DocumentPaths {
  private final boolean xml;
  private final List<InputNumber> numbers;

  DocumentPaths(ModelOutput output) {
    InputFormat format = InputFormat.of(output.source(), output.text());
    xml = format instanceof XmlFormat;
    NumberScan scan = new NumberScan("", output.text());
    if (xml || format instanceof JsonFormat) {
      format.scan(scan);
    }
    numbers = scan.numbers();
  }

  /** Its numbers; none if it is no document. */
  List<InputNumber> numbers() {
    return numbers;
  }

  /** The keys that may read a number, the best first. */
  List<Map<String, Object>> keys(Place place) {
    if (xml) {
      return List.of(
          Map.of(CommandKeys.XPATH, xpath(place, true)),
          Map.of(CommandKeys.XPATH, xpath(place, false)));
    }
    Place list = place.parent();
    Map<String, Object> own = Map.of(CommandKeys.POINTER, pointer(place));
    // The last of a series stays the last when the series grows.
    return list != null && place.index() > 1 && place.index() == list.items()
        ? List.of(Map.of(CommandKeys.POINTER, pointer(list), CommandKeys.TAKE, "last"), own)
        : List.of(own);
  }

  private static String pointer(Place place) {
    Place parent = place.parent();
    if (parent == null) {
      return "";
    }
    String step =
        place.index() > 0
            ? Integer.toString(place.index() - 1)
            : place.word().replace("~", "~0").replace("/", "~1");
    return pointer(parent) + "/" + step;
  }

  private static String xpath(Place place, boolean byName) {
    Place parent = place.parent();
    if (parent == null) {
      return "";
    }
    if (place.index() == 0) {
      return xpath(parent, byName) + "/" + place.word();
    }
    if (parent.items() == 1) {
      return xpath(parent, byName);
    }
    String item =
        byName && !place.identity().isEmpty() && !place.identity().contains("'")
            ? place.identityKey() + "='" + place.identity() + "'"
            : place.index() == parent.items() ? "last()" : Integer.toString(place.index());
    return xpath(parent, byName) + "[" + item + "]";
  }
}
