<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.shortlist.omnetpp.feature" label="Shortlist for OMNeT++" version="1.1.0.qualifier" provider-name="Shortlist">
  <description>Screens simulations of OMNeT++ 6, by their parameters and scalars.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Shortlist is made available under the Eclipse Public License 2.0, at https://www.eclipse.org/legal/epl-2.0/.

The libraries that come with it keep their own licences: Apache 2.0, BSD 3-Clause, EPL 2.0 and, for JFreeChart, LGPL 2.1. THIRD-PARTY.md on the update site lists them.</license>

  <requires>
    <import feature="org.shortlist.feature" version="1.1.0" match="compatible"/>
  </requires>

  <plugin id="org.shortlist.connector.omnetpp" version="0.0.0"/>
</feature>
