<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.shortlist.core.connectors">
    <connector id="spreadsheet" name="Excel workbook" class="org.shortlist.connector.spreadsheet.internal.SpreadsheetConnector"/>
  </extension>
</plugin>
