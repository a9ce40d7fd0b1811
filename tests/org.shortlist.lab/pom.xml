<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shortlist</groupId>
    <artifactId>shortlist-plain</artifactId>
    <version>1.1.0</version>
    <relativePath>../../releng/plain</relativePath>
  </parent>
  <artifactId>shortlist-lab</artifactId>
  <description>Monte Carlo studies of the methods, and benchmarks. Not shipped.</description>

  <dependencies>
    <dependency>
      <groupId>org.shortlist</groupId>
      <artifactId>shortlist-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>src</sourceDirectory>
    <resources>
      <resource>
        <directory>src</directory>
        <excludes>
          <exclude>**/*.java</exclude>
        </excludes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <showWarnings>true</showWarnings>
          <failOnWarning>true</failOnWarning>
          <compilerArgs>
            <arg>-properties</arg>
            <arg>${checkout}/releng/eclipse/settings/org.eclipse.jdt.core.prefs</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
