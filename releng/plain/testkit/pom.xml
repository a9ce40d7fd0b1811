<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shortlist</groupId>
    <artifactId>shortlist-plain</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>shortlist-testkit</artifactId>
  <name>Shortlist Connector Test Kit</name>
  <description>JUnit tests that every Shortlist connector must pass</description>

  <dependencies>
    <dependency>
      <groupId>org.shortlist</groupId>
      <artifactId>shortlist-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
  </dependencies>

  <properties>
    <internal>false</internal>
  </properties>

  <build>
    <sourceDirectory>../../../bundles/org.shortlist.connector.testkit/src</sourceDirectory>
    <resources>
      <resource>
        <directory>../../../bundles/org.shortlist.connector.testkit/src</directory>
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
              <Automatic-Module-Name>org.shortlist.connector.testkit</Automatic-Module-Name>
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
