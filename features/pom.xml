<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shortlist</groupId>
    <artifactId>shortlist-tycho</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../releng/tycho</relativePath>
  </parent>
  <artifactId>shortlist-features</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.shortlist.feature</module>
    <module>org.shortlist.examples.feature</module>
    <module>org.shortlist.fmi.feature</module>
    <module>org.shortlist.repast.feature</module>
    <module>org.shortlist.omnetpp.feature</module>
    <module>org.shortlist.testkit.feature</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-source-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>feature-source</goal>
            </goals>
            <configuration>
              <labelSuffix xml:space="preserve"> Sources</labelSuffix>
              <!-- These have no sources here. -->
              <excludes>
                <plugin id="org.shortlist.doc"/>
                <plugin id="org.shortlist.lib.batik"/>
                <plugin id="org.shortlist.lib.jfreechart"/>
                <plugin id="org.shortlist.lib.poi"/>
                <plugin id="org.shortlist.lib.ssj"/>
                <plugin id="org.shortlist.lib.tomlj"/>
              </excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <!-- Again after feature-source, so that the site finds the source features. -->
          <execution>
            <id>with-sources</id>
            <phase>package</phase>
            <goals>
              <goal>p2-metadata</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
