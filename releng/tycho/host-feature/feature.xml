<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.shortlist.host.feature" label="Eclipse Platform for Shortlist" version="1.1.0.qualifier" provider-name="Shortlist">
  <description>The Eclipse platform under the stand-alone workbench and the tests. It is not on the update site.</description>

  <!-- Generated from releng/tycho/shortlist.target. -->
  <includes id="org.shortlist.host.platform" version="0.0.0"/>
  <includes id="org.shortlist.host.help" version="0.0.0"/>

  <plugin id="org.eclipse.e4.ui.swt.gtk" ws="gtk" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" os="linux" ws="gtk" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
</feature>
