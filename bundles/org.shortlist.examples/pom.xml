<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shortlist</groupId>
    <artifactId>shortlist-bundles</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.shortlist.examples</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>The example models, with a copy of examples/ for the example wizard</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <configuration>
          <additionalFileSets>
            <fileSet>
              <directory>${checkout}/examples</directory>
              <prefix>examples/</prefix>
              <excludes>
                <exclude>**/*.out/**</exclude>
                <exclude>**/__pycache__/**</exclude>
              </excludes>
            </fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
