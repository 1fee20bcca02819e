<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.ttestudio.feature" label="TTE Studio" version="0.1.0.qualifier" provider-name="TTE Studio">
  <description>Routes and schedules time-triggered Ethernet networks described in .tte files.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.ttestudio.model" version="0.0.0"/>
  <plugin id="org.ttestudio.dsl" version="0.0.0"/>
  <plugin id="org.ttestudio.engine" version="0.0.0"/>
  <plugin id="org.ttestudio.io" version="0.0.0"/>
  <plugin id="org.ttestudio.importing" version="0.0.0"/>
  <plugin id="org.ttestudio.devices" version="0.0.0"/>
  <plugin id="org.ttestudio.replay" version="0.0.0"/>
  <plugin id="org.ttestudio.core" version="0.0.0"/>
  <plugin id="org.ttestudio.dsl.ide" version="0.0.0"/>
  <plugin id="org.ttestudio.diagram" version="0.0.0"/>
  <plugin id="org.ttestudio.ui" version="0.0.0"/>
  <plugin id="org.ttestudio.help" version="0.0.0"/>
</feature>
