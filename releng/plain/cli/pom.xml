<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shortlist</groupId>
    <artifactId>shortlist-plain</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>shortlist-cli</artifactId>
  <description>The command line: every bundle that needs no Eclipse in one jar, with its libraries in target/lib</description>

  <properties>
    <up>../../..</up>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.shortlist</groupId>
      <artifactId>shortlist-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>ca.umontreal.iro.simul</groupId>
      <artifactId>ssj</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>commons-io</groupId>
      <artifactId>commons-io</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-svggen</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>target/sources</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>merge-bundles</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="bundles" location="${checkout}/bundles"/>
                <property name="services" value="META-INF/services/org.shortlist.engine.connector.Connector"/>
                <sync todir="target/sources">
                  <multirootfileset>
                    <basedir file="${bundles}/org.shortlist.table/src"/>
                    <basedir file="${bundles}/org.shortlist.text/src"/>
                    <basedir file="${bundles}/org.shortlist.study/src"/>
                    <basedir file="${bundles}/org.shortlist.analysis/src"/>
                    <basedir file="${bundles}/org.shortlist.report/src"/>
                    <basedir file="${bundles}/org.shortlist.draft/src"/>
                    <basedir file="${bundles}/org.shortlist.cli/src"/>
                    <basedir file="${bundles}/org.shortlist.connector.batch/src"/>
                    <basedir file="${bundles}/org.shortlist.connector.command/src"/>
                    <basedir file="${bundles}/org.shortlist.connector.fmi/src"/>
                    <basedir file="${bundles}/org.shortlist.connector.repast/src"/>
                    <basedir file="${bundles}/org.shortlist.connector.omnetpp/src"/>
                    <basedir file="${bundles}/org.shortlist.connector.spreadsheet/src"/>
                    <basedir file="${bundles}/org.shortlist.examples/src"/>
                  </multirootfileset>
                </sync>
                <copy todir="target/classes">
                  <fileset dir="target/sources" excludes="**/*.java"/>
                  <fileset dir="${bundles}/org.shortlist.lib.poi" includes="log4j2.*"/>
                </copy>
                <concat destfile="target/classes/${services}" fixlastline="true">
                  <sort>
                    <fileset dir="${bundles}" includes="*/${services}"/>
                  </sort>
                </concat>
              </target>
            </configuration>
          </execution>
          <!-- The dependency plugin would do this too, but add to the first use's downloads. -->
          <execution>
            <id>copy-libraries</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="target/lib"/>
                <copy todir="target/lib" flatten="true">
                  <restrict>
                    <path refid="maven.runtime.classpath"/>
                    <name name="*.jar"/>
                  </restrict>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
