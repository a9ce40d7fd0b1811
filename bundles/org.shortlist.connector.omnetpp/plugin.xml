<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.shortlist.core.connectors">
    <connector id="omnetpp" name="OMNeT++"
        class="org.shortlist.connector.omnetpp.internal.OmnetppConnector"/>
  </extension>
</plugin>
