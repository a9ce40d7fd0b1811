<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="org.shortlist" label="Shortlist">
    <description>Factor screening for simulation models.</description>
  </category-def>
  <category-def name="org.shortlist.developers" label="Shortlist for Developers">
    <description>For those who write connectors or build on Shortlist.</description>
  </category-def>

  <feature id="org.shortlist.feature"><category name="org.shortlist"/></feature>
  <feature id="org.shortlist.examples.feature"><category name="org.shortlist"/></feature>
  <feature id="org.shortlist.testkit.feature"><category name="org.shortlist.developers"/></feature>
  <feature id="org.shortlist.feature.source"><category name="org.shortlist.developers"/></feature>
  <feature id="org.shortlist.examples.feature.source"><category name="org.shortlist.developers"/></feature>
  <feature id="org.shortlist.testkit.feature.source"><category name="org.shortlist.developers"/></feature>

  <!-- Shared libraries. p2 installs one only where the host has no version that fits. -->
  <iu id="com.google.gson"/>
  <iu id="org.antlr.antlr4-runtime"/>
  <iu id="org.apache.commons.commons-codec"/>
  <iu id="org.apache.commons.commons-csv"/>
  <iu id="org.apache.commons.commons-io"/>
  <iu id="org.apache.commons.math3"/>
  <iu id="picocli"/>

  <!-- For the test kit. -->
  <iu id="junit-jupiter-api"/>
  <iu id="junit-jupiter-engine"/>
  <iu id="junit-platform-commons"/>
  <iu id="junit-platform-engine"/>
  <iu id="junit-platform-launcher"/>
  <iu id="org.opentest4j"/>
</site>
