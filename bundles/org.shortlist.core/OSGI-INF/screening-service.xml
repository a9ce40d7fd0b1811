<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0"
    name="org.shortlist.core.screeningService" immediate="true" deactivate="deactivate">
  <implementation class="org.shortlist.core.internal.JobScreeningService"/>
  <service>
    <provide interface="org.shortlist.study.ScreeningService"/>
  </service>
</scr:component>
