<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.shortlist.core.connectors">
    <connector id="batch" name="Batch exchange" class="org.shortlist.connector.batch.internal.BatchConnector"/>
  </extension>
</plugin>
