// SPDX-License-Identifier: EPL-2.0
package org.shortlist.study;

import java.util.List;
import java.util.Optional;
import org.shortlist.engine.connector.Connector;

/** The connectors that are installed. Clients may implement it. */
public interface Connectors {
  /** The names that a study may give as its {@code connector}. */
  List<String> ids();

  /** The connector of a name; empty if there is none, or if it cannot be loaded. */
  Optional<Connector> find(String id);

  /** Just the given connectors. */
  static Connectors of(List<? extends Connector> connectors) {
    List<Connector> all = List.copyOf(connectors);
    return new Connectors() {
      @Override
      public List<String> ids() {
        return all.stream().map(Connector::id).sorted().toList();
      }

      @Override
      public Optional<Connector> find(String id) {
        return all.stream().filter(connector -> connector.id().equals(id)).findFirst();
      }
    };
  }
}
