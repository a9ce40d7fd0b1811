<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.shortlist.core.connectors">
    <connector id="repast" name="Repast Simphony"
        class="org.shortlist.connector.repast.internal.RepastConnector"/>
  </extension>
</plugin>
