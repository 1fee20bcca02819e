<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.helpSupport">
    <config class="org.ttestudio.standalone.ManualHelp"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.ttestudio.standalone.Startup"/>
  </extension>

  <!-- Menu entries that lead to parts of Eclipse which are not there. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.ttestudio.standalone.absent" name="Absent Parts of Eclipse"/>
    <activityPatternBinding activityId="org.ttestudio.standalone.absent" pattern="org\.eclipse\.platform/org\.eclipse\.ui\.cheatsheets\..*"/>
  </extension>
</plugin>
