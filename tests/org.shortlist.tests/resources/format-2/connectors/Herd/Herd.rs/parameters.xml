<parameters>
  <parameter name="randomSeed" type="int" defaultValue="__NULL__"/>
  <parameter name="herd" displayName="Animals at first" type="int" defaultValue="40"/>
  <parameter name="growth" type="java.lang.Double" defaultValue="2"/>
  <parameter name="survival" type="double" defaultValue="0.95"/>
  <parameter name="endAt" type="double" defaultValue="3.0"/>
  <parameter name="fenced" type="boolean" defaultValue="true"/>
  <parameter name="breed" type="java.lang.String" defaultValue="a, &quot;b&quot;" values="'Black Angus' Jersey"/>
</parameters>