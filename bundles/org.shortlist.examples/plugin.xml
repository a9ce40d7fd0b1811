<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.shortlist.core.connectors">
    <connector id="supply-chain" name="Example: supply chain"
        class="org.shortlist.examples.internal.chain.SupplyChainConnector"/>
    <connector id="wafer-fab" name="Example: wafer fab"
        class="org.shortlist.examples.internal.fab.WaferFabConnector"/>
  </extension>
  <extension point="org.shortlist.ui.editor.examples">
    <examples folder="examples"/>
  </extension>
</plugin>
