<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="connectors" name="%connectors" schema="schema/connectors.exsd"/>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.shortlist.core.study" name="%contentType"
        base-type="org.eclipse.core.runtime.text" file-extensions="study"
        default-charset="UTF-8" priority="normal"/>
  </extension>

  <extension point="org.eclipse.core.resources.markers" id="problem" name="%problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="file"/>
    <attribute name="line"/>
    <attribute name="key"/>
    <attribute name="factor"/>
    <persistent value="true"/>
  </extension>

  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.shortlist.core.screening" name="%launchType" modes="run"
        delegate="org.shortlist.core.internal.launch.ScreeningLaunchDelegate"/>
  </extension>

  <extension point="org.eclipse.core.runtime.applications" id="cli" name="%application">
    <application cardinality="singleton-global" thread="main" visible="true">
      <run class="org.shortlist.core.internal.CliApplication"/>
    </application>
  </extension>
</plugin>
