<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.ttestudio.sirius.feature" label="TTE Studio Diagrams" version="0.1.0.qualifier" provider-name="TTE Studio">
  <description>Shows schedule-paths, the topology and link timetables as diagrams. Install Sirius Desktop 7.5 beside it.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.ttestudio.design" version="0.0.0"/>
</feature>
