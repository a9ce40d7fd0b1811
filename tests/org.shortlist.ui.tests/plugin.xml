<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.shortlist.core.connectors">
    <connector id="linear" name="Linear test model"
        class="org.shortlist.ui.tests.support.LinearConnector"/>
  </extension>
</plugin>
