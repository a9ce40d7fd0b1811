<?xml version="1.0" encoding="UTF-8"?>
<project default="all">
  <property name="root" location="${basedir}/../.."/>
  <property name="out" location="${root}/target/release"/>
  <property name="common" location="${basedir}/target/common"/>
  <property name="products" location="${root}/releng/tycho/workbench/target/products/org.shortlist.workbench"/>

  <target name="all" depends="common,site,command-line,workbenches,maven">
    <checksum algorithm="SHA-256" fileext=".sha256" format="MD5SUM">
      <fileset dir="${out}" includes="*.zip,*.tar.gz"/>
    </checksum>
  </target>

  <!-- What every archive carries. -->
  <target name="common">
    <delete dir="${out}"/>
    <delete dir="${common}"/>
    <mkdir dir="${out}"/>
    <copy todir="${common}">
      <fileset dir="${root}" includes="LICENSE,THIRD-PARTY.md"/>
      <fileset dir="${basedir}" includes="licences/*"/>
    </copy>
  </target>

  <target name="site">
    <zip destfile="${out}/shortlist-site-${version}.zip">
      <fileset dir="${root}/releng/tycho/site/target/repository"/>
      <fileset dir="${common}"/>
    </zip>
  </target>

  <target name="command-line">
    <property name="top" value="shortlist-${version}"/>
    <zip destfile="${out}/shortlist-cli-${version}.zip">
      <zipfileset prefix="${top}" dir="${root}" includes="shortlist" filemode="755"/>
      <zipfileset prefix="${top}" dir="${root}" includes="shortlist.cmd,README.md,docs/**,examples/**"
          excludes="**/*.out/**,**/__pycache__/**"/>
      <zipfileset prefix="${top}" dir="${common}"/>
      <zipfileset prefix="${top}/lib" dir="${root}/releng/plain/cli/target" includes="shortlist-cli-${version}.jar"/>
      <zipfileset prefix="${top}/lib" dir="${root}/releng/plain/cli/target/lib"/>
    </zip>
  </target>

  <macrodef name="posix-workbench">
    <attribute name="system"/>
    <attribute name="product"/>
    <attribute name="script"/>
    <sequential>
      <tar destfile="${out}/shortlist-workbench-${version}-@{system}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset prefix="shortlist-workbench" dir="${products}/@{product}"/>
        <tarfileset prefix="shortlist-workbench" dir="${common}"/>
        <tarfileset fullpath="shortlist-workbench/@{script}" file="${root}/releng/tycho/workbench/shortlist-workbench" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="workbenches">
    <posix-workbench system="linux-x86_64" product="linux/gtk/x86_64" script="shortlist-workbench"/>
    <!-- The Finder runs a script that ends in .command. -->
    <posix-workbench system="macos-aarch64" product="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse" script="shortlist-workbench.command"/>
    <posix-workbench system="macos-x86_64" product="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse" script="shortlist-workbench.command"/>
    <zip destfile="${out}/shortlist-workbench-${version}-windows-x86_64.zip">
      <zipfileset prefix="shortlist-workbench" dir="${products}/win32/win32/x86_64"/>
      <zipfileset prefix="shortlist-workbench" dir="${common}"/>
      <zipfileset prefix="shortlist-workbench" file="${root}/releng/tycho/workbench/shortlist-workbench.cmd"/>
    </zip>
  </target>

  <!-- Laid out as a Maven repository, which a project can name by a file: URL. -->
  <macrodef name="artifact">
    <attribute name="module"/>
    <sequential>
      <copy todir="${out}/maven/org/shortlist/shortlist-@{module}/${version}">
        <fileset dir="${root}/releng/plain/@{module}/target" includes="*-${version}*.jar,*-${version}.pom"/>
      </copy>
    </sequential>
  </macrodef>

  <target name="maven">
    <artifact module="engine"/>
    <artifact module="testkit"/>
    <checksum algorithm="SHA-1" fileext=".sha1">
      <fileset dir="${out}/maven"/>
    </checksum>
  </target>
</project>
