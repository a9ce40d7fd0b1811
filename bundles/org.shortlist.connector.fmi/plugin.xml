<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.shortlist.core.connectors">
    <connector id="fmi" name="FMU"
        class="org.shortlist.connector.fmi.internal.FmiConnector"/>
  </extension>
</plugin>
