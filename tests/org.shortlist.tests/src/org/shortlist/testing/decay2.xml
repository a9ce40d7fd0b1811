<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="decay" guid="{decay}">
  <CoSimulation modelIdentifier="decay"/>
  <TypeDefinitions>
    <SimpleType name="Rate"><Real unit="1/s" min="0" max="1.05"/></SimpleType>
    <SimpleType name="Shape"><Enumeration><Item name="flat" value="1"/><Item name="steep" value="3"/></Enumeration></SimpleType>
  </TypeDefinitions>
  <DefaultExperiment stopTime="1" stepSize="0.1"/>
  <ModelVariables>
    <ScalarVariable name="k" valueReference="1" causality="parameter" variability="fixed" description="Rate of decay"><Real declaredType="Rate" start="1"/></ScalarVariable>
    <ScalarVariable name="rate" valueReference="1" causality="parameter" variability="fixed"><Real start="1"/></ScalarVariable>
    <ScalarVariable name="x0" valueReference="2" causality="parameter" variability="fixed"><Real start="1"/></ScalarVariable>
    <ScalarVariable name="u" valueReference="3" causality="input"><Real start="0"/></ScalarVariable>
    <ScalarVariable name="x" valueReference="4"><Real/></ScalarVariable>
    <ScalarVariable name="y" valueReference="5" causality="output"><Real/></ScalarVariable>
    <ScalarVariable name="stubborn" valueReference="6" causality="parameter" variability="fixed"><Real start="5" min="5" max="5"/></ScalarVariable>
    <ScalarVariable name="fault" valueReference="7" causality="parameter" variability="fixed"><Integer start="0"/></ScalarVariable>
    <ScalarVariable name="doubled" valueReference="8" causality="parameter" variability="fixed"><Boolean start="false"/></ScalarVariable>
    <ScalarVariable name="draw" valueReference="9" causality="parameter" variability="fixed"><Integer start="0"/></ScalarVariable>
    <ScalarVariable name="shape" valueReference="10" causality="parameter" variability="fixed"><Enumeration declaredType="Shape" start="1"/></ScalarVariable>
    <ScalarVariable name="label" valueReference="11" causality="parameter" variability="fixed"><String start=""/></ScalarVariable>
  </ModelVariables>
  <ModelStructure><Outputs><Unknown index="6"/></Outputs></ModelStructure>
</fmiModelDescription>
