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
  <bundle id="com.google.gson"/>
  <bundle id="org.antlr.antlr4-runtime"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="picocli"/>

  <!-- For the test kit. -->
  <bundle id="junit-jupiter-api"/>
  <bundle id="junit-jupiter-engine"/>
  <bundle id="junit-platform-commons"/>
  <bundle id="junit-platform-engine"/>
  <bundle id="junit-platform-launcher"/>
  <bundle id="org.opentest4j"/>
</site>
