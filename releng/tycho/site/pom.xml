<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shortlist</groupId>
    <artifactId>shortlist-tycho</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>shortlist-site</artifactId>
  <packaging>eclipse-repository</packaging>
  <description>The p2 update site, as a folder and a zip</description>

  <properties>
    <up>../../..</up>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <repositoryName>Shortlist</repositoryName>
          <finalName>shortlist-site</finalName>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
