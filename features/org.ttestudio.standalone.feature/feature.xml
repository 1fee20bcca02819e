<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.ttestudio.standalone.feature" label="TTE Studio Stand-alone IDE" version="0.1.0.qualifier" provider-name="TTE Studio">
  <description>The help window and Install New Software, which a full Eclipse has of its own.</description>
  <plugin id="org.ttestudio.standalone" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.progress" version="0.0.0"/>
  <plugin id="org.eclipse.ecf" version="0.0.0"/>
  <plugin id="org.eclipse.ecf.filetransfer" version="0.0.0"/>
  <plugin id="org.eclipse.ecf.identity" version="0.0.0"/>
  <plugin id="org.eclipse.ecf.provider.filetransfer" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.concurrent" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.frameworkadmin" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.frameworkadmin.equinox" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.director" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.directorywatcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.extensionlocation" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.garbagecollector" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.operations" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.publisher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.publisher.eclipse" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.touchpoint.eclipse" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.touchpoint.natives" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.transport.ecf" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.ui" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.ui.sdk" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.updatesite" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.security.ui" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator.manipulator" version="0.0.0"/>
  <plugin id="org.eclipse.osgi.compatibility.state" version="0.0.0"/>
  <plugin id="org.sat4j.core" version="0.0.0"/>
  <plugin id="org.sat4j.pb" version="0.0.0"/>
</feature>
