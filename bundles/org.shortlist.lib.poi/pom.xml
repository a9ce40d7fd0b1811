<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shortlist</groupId>
    <artifactId>shortlist-bundles</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.shortlist.lib.poi</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>POI's jars as one bundle: they are not bundles, and they load each other's classes and resources by name</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>lib</outputDirectory>
              <stripVersion>true</stripVersion>
              <includeScope>runtime</includeScope>
              <!-- These are bundles of their own. -->
              <excludeArtifactIds>commons-codec,commons-io,commons-math3</excludeArtifactIds>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
