<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="House" guid="{shortlist-example-house}" description="A heated house on two winter days">
  <CoSimulation modelIdentifier="house" canHandleVariableCommunicationStepSize="true" canNotUseMemoryManagementFunctions="true"/>
  <UnitDefinitions>
    <Unit name="1"/>
    <Unit name="1/h"/>
    <Unit name="K"/>
    <Unit name="MJ/K"/>
    <Unit name="W"/>
    <Unit name="W/(m2.K)"/>
    <Unit name="W/m2"/>
    <Unit name="degC"/>
    <Unit name="kW"/>
    <Unit name="kWh"/>
    <Unit name="m2"/>
    <Unit name="m3"/>
  </UnitDefinitions>
  <DefaultExperiment startTime="0" stopTime="172800" stepSize="600"/>
  <ModelVariables>
    <ScalarVariable name="wall.U" valueReference="0" causality="parameter" variability="fixed" description="Heat transfer of the walls"><Real start="0.6" unit="W/(m2.K)" min="0"/></ScalarVariable>
    <ScalarVariable name="wall.area" valueReference="1" causality="parameter" variability="fixed" description="Area of the walls"><Real start="160" unit="m2" min="0"/></ScalarVariable>
    <ScalarVariable name="roof.U" valueReference="2" causality="parameter" variability="fixed" description="Heat transfer of the roof"><Real start="0.25" unit="W/(m2.K)" min="0"/></ScalarVariable>
    <ScalarVariable name="roof.area" valueReference="3" causality="parameter" variability="fixed" description="Area of the roof"><Real start="80" unit="m2" min="0"/></ScalarVariable>
    <ScalarVariable name="floor.U" valueReference="4" causality="parameter" variability="fixed" description="Heat transfer of the floor"><Real start="0.3" unit="W/(m2.K)" min="0"/></ScalarVariable>
    <ScalarVariable name="floor.area" valueReference="5" causality="parameter" variability="fixed" description="Area of the floor"><Real start="80" unit="m2" min="0"/></ScalarVariable>
    <ScalarVariable name="window.U" valueReference="6" causality="parameter" variability="fixed" description="Heat transfer of the windows"><Real start="1.8" unit="W/(m2.K)" min="0"/></ScalarVariable>
    <ScalarVariable name="window.area" valueReference="7" causality="parameter" variability="fixed" description="Area of the windows"><Real start="22" unit="m2" min="0"/></ScalarVariable>
    <ScalarVariable name="door.U" valueReference="8" causality="parameter" variability="fixed" description="Heat transfer of the doors"><Real start="2" unit="W/(m2.K)" min="0"/></ScalarVariable>
    <ScalarVariable name="door.area" valueReference="9" causality="parameter" variability="fixed" description="Area of the doors"><Real start="4" unit="m2" min="0"/></ScalarVariable>
    <ScalarVariable name="air.changes" valueReference="10" causality="parameter" variability="fixed" description="Ventilation"><Real start="0.6" unit="1/h" min="0"/></ScalarVariable>
    <ScalarVariable name="air.volume" valueReference="11" causality="parameter" variability="fixed" description="Heated volume"><Real start="400" unit="m3" min="0"/></ScalarVariable>
    <ScalarVariable name="capacity" valueReference="12" causality="parameter" variability="fixed" description="Heat capacity of the house"><Real start="12" unit="MJ/K" min="0"/></ScalarVariable>
    <ScalarVariable name="window.solarShare" valueReference="13" causality="parameter" variability="fixed" description="Share of the sunlight that gets in"><Real start="0.25" unit="1" min="0" max="1"/></ScalarVariable>
    <ScalarVariable name="weather.sunPeak" valueReference="14" causality="parameter" variability="fixed" description="Sunlight at noon"><Real start="300" unit="W/m2" min="0"/></ScalarVariable>
    <ScalarVariable name="appliances" valueReference="15" causality="parameter" variability="fixed" description="Heat from people and appliances"><Real start="350" unit="W" min="0"/></ScalarVariable>
    <ScalarVariable name="weather.mean" valueReference="16" causality="parameter" variability="fixed" description="Mean temperature outside"><Real start="2" unit="degC"/></ScalarVariable>
    <ScalarVariable name="weather.swing" valueReference="17" causality="parameter" variability="fixed" description="Amplitude of the temperature outside"><Real start="4" unit="K" min="0"/></ScalarVariable>
    <ScalarVariable name="weather.ground" valueReference="18" causality="parameter" variability="fixed" description="Temperature of the ground"><Real start="9" unit="degC"/></ScalarVariable>
    <ScalarVariable name="thermostat.setPoint" valueReference="19" causality="parameter" variability="fixed" description="Temperature wanted by day"><Real start="20" unit="degC"/></ScalarVariable>
    <ScalarVariable name="thermostat.setback" valueReference="20" causality="parameter" variability="fixed" description="How much cooler the night may be"><Real start="3" unit="K" min="0"/></ScalarVariable>
    <ScalarVariable name="heater.power" valueReference="21" causality="parameter" variability="fixed" description="Greatest heating power"><Real start="12" unit="kW" min="0"/></ScalarVariable>
    <ScalarVariable name="thermostat.band" valueReference="22" causality="parameter" variability="fixed" description="Proportional band"><Real start="1" unit="K" min="0"/></ScalarVariable>
    <ScalarVariable name="heater.efficiency" valueReference="23" causality="parameter" variability="fixed" description="Heat for each unit of fuel"><Real start="0.85" unit="1" min="0" max="1"/></ScalarVariable>
    <ScalarVariable name="fuel" valueReference="24" causality="output" description="Fuel burnt so far"><Real unit="kWh"/></ScalarVariable>
    <ScalarVariable name="room" valueReference="25" causality="output" description="Temperature inside"><Real unit="degC"/></ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs><Unknown index="25"/><Unknown index="26"/></Outputs>
    <InitialUnknowns><Unknown index="25"/><Unknown index="26"/></InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
