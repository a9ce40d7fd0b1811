<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shortlist</groupId>
    <artifactId>shortlist-tycho</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.shortlist.host.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <description>The Eclipse platform, for the bare host, the workbench and its tests</description>

  <properties>
    <up>../../..</up>
    <eclipse.target>shortlist.target</eclipse.target>
  </properties>
</project>
