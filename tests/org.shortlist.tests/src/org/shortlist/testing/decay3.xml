<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="3.0" modelName="decay" instantiationToken="{decay}">
  <CoSimulation modelIdentifier="decay"/>
  <TypeDefinitions>
    <Float64Type name="Rate" unit="1/s" min="0" max="1.05"/>
    <EnumerationType name="Shape"><Item name="flat" value="1"/><Item name="steep" value="3"/></EnumerationType>
  </TypeDefinitions>
  <DefaultExperiment stopTime="1" stepSize="0.1"/>
  <ModelVariables>
    <Float64 name="k" valueReference="1" causality="parameter" variability="fixed" declaredType="Rate" start="1" description="Rate of decay"><Alias name="rate"/></Float64>
    <Float64 name="x0" valueReference="2" causality="parameter" variability="fixed" start="1"/>
    <Float64 name="u" valueReference="3" causality="input" start="0"/>
    <Float64 name="x" valueReference="4"/>
    <Float64 name="y" valueReference="5" causality="output"/>
    <Float64 name="stubborn" valueReference="6" causality="parameter" variability="fixed" start="5" min="5" max="5"/>
    <UInt8 name="fault" valueReference="7" causality="parameter" variability="fixed" start="0"/>
    <Boolean name="doubled" valueReference="8" causality="parameter" variability="fixed" start="false"/>
    <UInt32 name="draw" valueReference="9" causality="parameter" variability="fixed" start="0"/>
    <Enumeration name="shape" valueReference="10" causality="parameter" variability="fixed" declaredType="Shape" start="1"/>
    <String name="label" valueReference="11" causality="parameter" variability="fixed"><Start value=""/></String>
    <Float32 name="w" valueReference="12" causality="parameter" variability="fixed" start="1">
      <Dimension start="2"/><Dimension valueReference="4000000000"/>
    </Float32>
    <UInt64 name="columns" valueReference="4000000000" causality="structuralParameter" variability="fixed" start="2"/>
  </ModelVariables>
  <ModelStructure><Output valueReference="5"/></ModelStructure>
</fmiModelDescription>
