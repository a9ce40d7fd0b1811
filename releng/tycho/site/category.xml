<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="org.shortlist" label="Shortlist">
    <description>Factor screening for simulation models.</description>
  </category-def>
  <category-def name="org.shortlist.developers" label="Shortlist for Developers">
    <description>For those who write connectors or build on Shortlist.</description>
  </category-def>
  <category-def name="org.shortlist.libraries" label="Shortlist's Libraries (installed as needed)">
    <description>You need not choose these: the features install those that your Eclipse lacks.</description>
  </category-def>

  <feature id="org.shortlist.feature"><category name="org.shortlist"/></feature>
  <feature id="org.shortlist.examples.feature"><category name="org.shortlist"/></feature>
  <feature id="org.shortlist.fmi.feature"><category name="org.shortlist"/></feature>
  <feature id="org.shortlist.repast.feature"><category name="org.shortlist"/></feature>
  <feature id="org.shortlist.omnetpp.feature"><category name="org.shortlist"/></feature>
  <feature id="org.shortlist.testkit.feature"><category name="org.shortlist.developers"/></feature>
  <feature id="org.shortlist.feature.source"><category name="org.shortlist.developers"/></feature>
  <feature id="org.shortlist.examples.feature.source"><category name="org.shortlist.developers"/></feature>
  <feature id="org.shortlist.fmi.feature.source"><category name="org.shortlist.developers"/></feature>
  <feature id="org.shortlist.repast.feature.source"><category name="org.shortlist.developers"/></feature>
  <feature id="org.shortlist.omnetpp.feature.source"><category name="org.shortlist.developers"/></feature>
  <feature id="org.shortlist.testkit.feature.source"><category name="org.shortlist.developers"/></feature>

  <!-- Shared libraries. p2 installs one only where the host has no version that fits. -->
  <bundle id="com.google.gson"><category name="org.shortlist.libraries"/></bundle>
  <bundle id="com.sun.jna"><category name="org.shortlist.libraries"/></bundle>
  <bundle id="org.antlr.antlr4-runtime"><category name="org.shortlist.libraries"/></bundle>
  <bundle id="org.apache.commons.commons-codec"><category name="org.shortlist.libraries"/></bundle>
  <bundle id="org.apache.commons.commons-csv"><category name="org.shortlist.libraries"/></bundle>
  <bundle id="org.apache.commons.commons-io"><category name="org.shortlist.libraries"/></bundle>
  <bundle id="org.apache.commons.math3"><category name="org.shortlist.libraries"/></bundle>
  <bundle id="org.shortlist.lib.poi.shared"><category name="org.shortlist.libraries"/></bundle>
  <bundle id="picocli"><category name="org.shortlist.libraries"/></bundle>

  <!-- For the test kit. -->
  <bundle id="junit-jupiter-api"><category name="org.shortlist.libraries"/></bundle>
  <bundle id="junit-jupiter-engine"><category name="org.shortlist.libraries"/></bundle>
  <bundle id="junit-platform-commons"><category name="org.shortlist.libraries"/></bundle>
  <bundle id="junit-platform-engine"><category name="org.shortlist.libraries"/></bundle>
  <bundle id="junit-platform-launcher"><category name="org.shortlist.libraries"/></bundle>
  <bundle id="org.opentest4j"><category name="org.shortlist.libraries"/></bundle>
</site>
