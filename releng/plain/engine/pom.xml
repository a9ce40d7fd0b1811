<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shortlist</groupId>
    <artifactId>shortlist-plain</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>shortlist-engine</artifactId>
  <name>Shortlist Engine</name>
  <description>Factor screening by sequential bifurcation: the methods, their results and the connector interface</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>

  <properties>
    <internal>false</internal>
  </properties>

  <build>
    <sourceDirectory>../../../bundles/org.shortlist.engine/src</sourceDirectory>
    <resources>
      <resource>
        <directory>../../../bundles/org.shortlist.engine/src</directory>
        <excludes>
          <exclude>**/*.java</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>../../..</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>org.shortlist.engine</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
