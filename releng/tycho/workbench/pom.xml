<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shortlist</groupId>
    <artifactId>shortlist-tycho</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>shortlist-workbench</artifactId>
  <packaging>eclipse-repository</packaging>
  <description>The stand-alone workbench</description>

  <properties>
    <up>../../..</up>
    <eclipse.target>shortlist.target</eclipse.target>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <skipArchive>true</skipArchive>
          <xzCompress>false</xzCompress>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>materialize-products</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
