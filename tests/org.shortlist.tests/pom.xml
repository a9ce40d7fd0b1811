<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shortlist</groupId>
    <artifactId>shortlist-plain</artifactId>
    <version>1.1.0</version>
    <relativePath>../../releng/plain</relativePath>
  </parent>
  <artifactId>shortlist-tests</artifactId>
  <description>Tests of everything that needs no Eclipse</description>

  <dependencies>
    <dependency>
      <groupId>org.shortlist</groupId>
      <artifactId>shortlist-lab</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.shortlist</groupId>
      <artifactId>shortlist-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.2</version>
      <scope>test</scope>
    </dependency>
    <!-- An importer of FMUs that is not ours, to compare with. -->
    <dependency>
      <groupId>info.laht.fmi4j</groupId>
      <artifactId>fmi-import</artifactId>
      <version>0.38.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <surefire.failIfNoSpecifiedTests>true</surefire.failIfNoSpecifiedTests>
  </properties>

  <build>
    <testSourceDirectory>src</testSourceDirectory>
    <testResources>
      <testResource>
        <directory>resources</directory>
      </testResource>
      <testResource>
        <directory>src</directory>
        <excludes>
          <exclude>**/*.java</exclude>
        </excludes>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Tests start the command line as a process, on java.class.path. -->
          <useManifestOnlyJar>false</useManifestOnlyJar>
          <argLine>-XX:+UseSerialGC</argLine>
          <!-- As users run it. With assertions on, TomlJ throws one for a bad escape in a string. -->
          <enableAssertions>false</enableAssertions>
          <workingDirectory>${project.build.directory}</workingDirectory>
          <failIfNoTests>true</failIfNoTests>
          <forkedProcessTimeoutInSeconds>2400</forkedProcessTimeoutInSeconds>
          <redirectTestOutputToFile>true</redirectTestOutputToFile>
          <systemPropertyVariables>
            <shortlist.root>${project.basedir.parentFile.parent}</shortlist.root>
            <jqwik.database/>
            <jqwik.reporting.onlyFailures>true</jqwik.reporting.onlyFailures>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- For a checkout in Eclipse: the libraries, and a jar whose manifest names them all. -->
    <profile>
      <id>eclipse</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <delete dir="target/eclipse"/>
                    <copy todir="target/eclipse" flatten="true">
                      <restrict>
                        <path refid="maven.test.classpath"/>
                        <name name="*.jar"/>
                        <not><name regex="shortlist-[a-z]+-[0-9.]+jar$"/></not>
                      </restrict>
                    </copy>
                    <manifestclasspath property="jars" jarfile="target/eclipse/all.jar">
                      <classpath><fileset dir="target/eclipse"/></classpath>
                    </manifestclasspath>
                    <jar destfile="target/eclipse/all.jar">
                      <manifest><attribute name="Class-Path" value="${jars}"/></manifest>
                    </jar>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
