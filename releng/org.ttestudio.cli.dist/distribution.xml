<?xml version="1.0" encoding="UTF-8"?>
<!-- Merges the command's bundles into one unsigned jar, which Java can keep in a class-data archive, and packs it. -->
<project name="distribution" default="archives">
  <property name="bundles" location="target/repository/plugins"/>
  <property name="merged" location="target/merged"/>
  <property name="dist" location="target/tte-studio"/>

  <target name="jar">
    <!-- Unpacked first: Ant takes minutes to copy from archive to archive. -->
    <unzip dest="${merged}">
      <fileset dir="${bundles}" includes="*.jar"/>
      <patternset excludes="META-INF/*.SF,META-INF/*.RSA,META-INF/*.DSA,META-INF/*.EC,META-INF/MANIFEST.MF,**/module-info.class,plugin.properties,plugin.xml"/>
      <!-- The reader of workbooks brings an XML parser, which must not replace Java's own. -->
      <patternset excludes="META-INF/services/javax.xml.*"/>
    </unzip>
    <!-- Outside OSGi, EMF looks for every bundle's messages in this one file. -->
    <concat destfile="${merged}/plugin.properties" fixlastline="true" encoding="ISO-8859-1">
      <restrict>
        <name name="plugin.properties"/>
        <archives>
          <zips>
            <fileset dir="${bundles}" includes="org.eclipse.emf.*.jar"/>
          </zips>
        </archives>
      </restrict>
    </concat>
    <jar destfile="target/tte.jar" basedir="${merged}">
      <manifest>
        <attribute name="Main-Class" value="org.ttestudio.cli.Main"/>
        <attribute name="Implementation-Version" value="${version}"/>
      </manifest>
    </jar>
  </target>

  <target name="folder" depends="jar">
    <copy todir="${dist}">
      <fileset dir="bin"/>
      <fileset dir="${root}" includes="README.md,LICENSE,NOTICE.md,docs/**,examples/**"/>
    </copy>
    <copy file="warm-up.tte" todir="${dist}/lib"/>
    <chmod file="${dist}/tte" perm="755"/>
    <!-- Last, because the checkout's launcher takes the jar as the sign of a finished build. -->
    <move file="target/tte.jar" todir="${dist}/lib"/>
  </target>

  <target name="archives" depends="folder">
    <tar destfile="target/tte-studio-${version}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${dist}" prefix="tte-studio-${version}" excludes="tte"/>
      <tarfileset dir="${dist}" prefix="tte-studio-${version}" includes="tte" filemode="755"/>
    </tar>
    <zip destfile="target/tte-studio-${version}.zip">
      <zipfileset dir="${dist}" prefix="tte-studio-${version}" excludes="tte"/>
      <zipfileset dir="${dist}" prefix="tte-studio-${version}" includes="tte" filemode="755"/>
    </zip>
  </target>
</project>
