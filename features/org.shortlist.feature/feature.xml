<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.shortlist.feature" label="Shortlist" version="1.1.0.qualifier" provider-name="Shortlist">
  <description>Finds the few inputs of a simulation model that matter, in few runs and with stated error rates. Includes the study editor, the result views, reports, help, and connectors for programs, spreadsheets and batch tools.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Shortlist is made available under the Eclipse Public License 2.0, at https://www.eclipse.org/legal/epl-2.0/.

The libraries that come with it keep their own licences: Apache 2.0, BSD 3-Clause, EPL 2.0 and, for JFreeChart, LGPL 2.1. THIRD-PARTY.md on the update site lists them.</license>

  <!-- No platform bundle or shared library is included: that would pin its version in the host. -->
  <plugin id="org.shortlist.engine" version="0.0.0"/>
  <plugin id="org.shortlist.table" version="0.0.0"/>
  <plugin id="org.shortlist.text" version="0.0.0"/>
  <plugin id="org.shortlist.study" version="0.0.0"/>
  <plugin id="org.shortlist.analysis" version="0.0.0"/>
  <plugin id="org.shortlist.report" version="0.0.0"/>
  <plugin id="org.shortlist.draft" version="0.0.0"/>
  <plugin id="org.shortlist.cli" version="0.0.0"/>
  <plugin id="org.shortlist.connector.batch" version="0.0.0"/>
  <plugin id="org.shortlist.connector.command" version="0.0.0"/>
  <plugin id="org.shortlist.connector.spreadsheet" version="0.0.0"/>
  <plugin id="org.shortlist.core" version="0.0.0"/>
  <plugin id="org.shortlist.ui" version="0.0.0"/>
  <plugin id="org.shortlist.ui.editor" version="0.0.0"/>
  <plugin id="org.shortlist.doc" version="0.0.0"/>
  <plugin id="org.shortlist.lib.batik" version="0.0.0"/>
  <plugin id="org.shortlist.lib.jfreechart" version="0.0.0"/>
  <plugin id="org.shortlist.lib.poi" version="0.0.0"/>
  <plugin id="org.shortlist.lib.tomlj" version="0.0.0"/>
</feature>
