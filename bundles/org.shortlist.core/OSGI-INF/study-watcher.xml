<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0"
    name="org.shortlist.core.studyWatcher" activate="activate" deactivate="deactivate">
  <implementation class="org.shortlist.core.internal.StudyWatcher"/>
  <!-- IResourceChangeEvent.POST_CHANGE -->
  <property name="event.mask" type="Integer" value="1"/>
  <service>
    <provide interface="org.eclipse.core.resources.IResourceChangeListener"/>
  </service>
</scr:component>
