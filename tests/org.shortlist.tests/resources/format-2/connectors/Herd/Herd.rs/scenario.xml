<Scenario>
  <repast.simphony.action.data_set context="Herd" file="each.xml"/>
  <repast.simphony.action.file_sink context="Herd" file="animals.xml"/>
  <repast.simphony.action.file_sink context="Herd" file="counts.xml"/>
</Scenario>