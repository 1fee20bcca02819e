<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:ttestudio:spec:1" class="org.ttestudio.model.spec.SpecPackage" genModel="model/spec.genmodel"/>
    <package uri="urn:ttestudio:schedule:1" class="org.ttestudio.model.schedule.SchedulePackage" genModel="model/spec.genmodel"/>
  </extension>
</plugin>
