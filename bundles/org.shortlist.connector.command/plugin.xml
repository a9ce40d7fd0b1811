<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.shortlist.core.connectors">
    <connector id="command" name="Command"
        class="org.shortlist.connector.command.internal.CommandConnector"/>
  </extension>
</plugin>
