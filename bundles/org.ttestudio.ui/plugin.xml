<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.ttestudio.ui.spec" name="TTE Spec" base-type="org.eclipse.core.runtime.text" file-extensions="tte" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.ttestudio.ui.spec" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.ttestudio.ui.spec" icon="icons/spec.png"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.ttestudio.ui.spec" class="org.ttestudio.ui.editor.Colouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.ttestudio.ui.spec" class="org.ttestudio.ui.editor.LiveErrors"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.ttestudio.ui.spec" class="org.ttestudio.ui.editor.LiveFixes"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.ttestudio.ui.spec" class="org.ttestudio.ui.editor.PlainTyping"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.ttestudio.ui.hover" contentType="org.ttestudio.ui.spec" class="org.ttestudio.ui.editor.Hover"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.ttestudio.ui.declarations" name="TTE Nodes" targetId="org.eclipse.ui.genericeditor.GenericEditor"
        class="org.ttestudio.ui.editor.DeclarationLinks"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.ttestudio.ui.editor.Outline$Factory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <!-- Its commands -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.ttestudio.ui.editing" name="Editing a TTE Spec" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
    <context id="org.ttestudio.ui.scheduleView" name="In the Schedule View" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.ttestudio.ui.inSpec">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false">
          <equals value="org.ttestudio.ui.editing"/>
        </iterate>
      </with>
    </definition>
    <definition id="org.ttestudio.ui.atWork">
      <or>
        <with variable="activeWorkbenchWindow.activePerspective">
          <equals value="org.ttestudio.ui.perspective"/>
        </with>
        <with variable="activeEditorInput">
          <adapt type="org.eclipse.core.resources.IFile">
            <test property="org.eclipse.core.resources.contentTypeId" value="org.ttestudio.ui.spec"/>
          </adapt>
        </with>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.ttestudio.ui.commands" name="TTE Studio"/>
    <command id="org.ttestudio.ui.format" name="Format" categoryId="org.ttestudio.ui.commands" defaultHandler="org.ttestudio.ui.editor.SourceCommands"/>
    <command id="org.ttestudio.ui.toggleComment" name="Toggle Comment" categoryId="org.ttestudio.ui.commands" defaultHandler="org.ttestudio.ui.editor.SourceCommands"/>
    <command id="org.ttestudio.ui.generate" name="Generate Device Configuration" categoryId="org.ttestudio.ui.commands" defaultHandler="org.ttestudio.ui.scheduling.ExtraCommands"/>
    <command id="org.ttestudio.ui.assessFailures" name="Assess Failures" categoryId="org.ttestudio.ui.commands" defaultHandler="org.ttestudio.ui.scheduling.ExtraCommands"/>
    <command id="org.ttestudio.ui.report" name="Write Report" categoryId="org.ttestudio.ui.commands" defaultHandler="org.ttestudio.ui.scheduling.ExtraCommands"/>
    <command id="org.ttestudio.ui.showPaths" name="Show Schedule-Paths" categoryId="org.ttestudio.ui.commands" defaultHandler="org.ttestudio.ui.diagrams.ShowPaths"/>
    <command id="org.ttestudio.ui.findReferences" name="Find References" categoryId="org.ttestudio.ui.commands" defaultHandler="org.ttestudio.ui.editor.FindReferences"/>
    <command id="org.ttestudio.ui.rename" name="Rename..." categoryId="org.ttestudio.ui.commands" defaultHandler="org.ttestudio.ui.editor.SourceCommands"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.ttestudio.ui.format" sequence="M1+M2+F" contextId="org.ttestudio.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.ttestudio.ui.toggleComment" sequence="M1+/" contextId="org.ttestudio.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.ttestudio.ui.toggleComment" sequence="M1+M2+C" contextId="org.ttestudio.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.ttestudio.ui.showPaths" sequence="F4" contextId="org.ttestudio.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.ttestudio.ui.showPaths" sequence="F4" contextId="org.ttestudio.ui.scheduleView" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.ttestudio.ui.findReferences" sequence="M1+M2+G" contextId="org.ttestudio.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.ttestudio.ui.rename" sequence="M2+M3+R" contextId="org.ttestudio.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?after=additions">
      <menu id="org.ttestudio.ui.menu" label="TTE Studio" icon="icons/spec.png">
        <visibleWhen>
          <reference definitionId="org.ttestudio.ui.inSpec"/>
        </visibleWhen>
        <command commandId="org.ttestudio.ui.format"/>
        <command commandId="org.ttestudio.ui.toggleComment"/>
        <command commandId="org.ttestudio.ui.rename"/>
        <command commandId="org.ttestudio.ui.findReferences"/>
        <separator name="outputs" visible="true"/>
        <command commandId="org.ttestudio.ui.showPaths"/>
        <command commandId="org.ttestudio.ui.report"/>
        <command commandId="org.ttestudio.ui.generate"/>
        <command commandId="org.ttestudio.ui.assessFailures"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.ttestudio.ui.mainMenu" label="TTE Studio" mnemonic="T">
        <visibleWhen>
          <reference definitionId="org.ttestudio.ui.atWork"/>
        </visibleWhen>
        <command commandId="org.ttestudio.ui.generate" mnemonic="G"/>
        <command commandId="org.ttestudio.ui.report" mnemonic="R"/>
        <command commandId="org.ttestudio.ui.assessFailures" mnemonic="F"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.ttestudio.ui.toolbar" label="TTE Studio">
        <command commandId="org.ttestudio.ui.generate" label="Generate" mode="FORCE_TEXT" tooltip="Generate Device Configuration">
          <visibleWhen>
            <reference definitionId="org.ttestudio.ui.atWork"/>
          </visibleWhen>
        </command>
        <command commandId="org.ttestudio.ui.report" label="Report" mode="FORCE_TEXT" tooltip="Write Report">
          <visibleWhen>
            <reference definitionId="org.ttestudio.ui.atWork"/>
          </visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <menu id="org.ttestudio.ui.fileMenu" label="TTE Studio" icon="icons/spec.png">
        <visibleWhen>
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.eclipse.core.resources.extension" value="tte"/>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
        <command commandId="org.ttestudio.ui.generate"/>
        <command commandId="org.ttestudio.ui.report"/>
        <command commandId="org.ttestudio.ui.assessFailures"/>
      </menu>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.ttestudio.ui.generate" icon="icons/generate.png"/>
    <image commandId="org.ttestudio.ui.report" icon="icons/report.png"/>
    <image commandId="org.ttestudio.ui.assessFailures" icon="icons/link.png"/>
  </extension>

  <!-- Scheduling on save -->
  <extension point="org.eclipse.ui.startup">
    <startup class="org.ttestudio.ui.setup.Startup"/>
  </extension>
  <extension id="builder" name="TTE Studio Builder" point="org.eclipse.core.resources.builders">
    <builder hasNature="true" callOnEmptyDelta="true">
      <run class="org.ttestudio.ui.scheduling.SpecBuilder"/>
    </builder>
  </extension>
  <extension id="nature" name="TTE Studio" point="org.eclipse.core.resources.natures">
    <runtime>
      <run class="org.ttestudio.ui.scheduling.SpecNature"/>
    </runtime>
    <builder id="org.ttestudio.ui.builder"/>
  </extension>
  <extension id="outOfDate" name="TTE Output" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <attribute name="label"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.decorators">
    <decorator id="org.ttestudio.ui.outOfDate" label="TTE Outputs That Are Out of Date" lightweight="true" state="true"
        class="org.ttestudio.ui.scheduling.OutOfDateLabels">
      <enablement>
        <objectClass name="org.eclipse.core.resources.IFolder"/>
      </enablement>
    </decorator>
  </extension>
  <extension id="problem" name="TTE Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.ttestudio.ui.problem" class="org.ttestudio.ui.scheduling.Markers"/>
    <markerResolutionGenerator markerType="org.ttestudio.ui.outOfDate" class="org.ttestudio.ui.scheduling.OutOfDateFixes"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.ttestudio.ui.views" name="TTE Studio"/>
    <view id="org.ttestudio.ui.schedule" name="Schedule" category="org.ttestudio.ui.views" icon="icons/schedule.png" class="org.ttestudio.ui.view.ScheduleView"/>
    <view id="org.ttestudio.ui.failures" name="Failures" category="org.ttestudio.ui.views" icon="icons/link.png" class="org.ttestudio.ui.view.FailuresView"/>
    <view id="org.ttestudio.ui.diagram" name="Diagram" category="org.ttestudio.ui.views" icon="icons/node.png" class="org.ttestudio.ui.view.DiagramView"/>
    <view id="org.ttestudio.ui.references" name="References" category="org.ttestudio.ui.views" icon="icons/flow.png" class="org.ttestudio.ui.view.ReferencesView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.ttestudio.ui.references" relative="org.eclipse.ui.views.ProblemView" relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>

  <!-- Getting started -->
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.ttestudio.ui.perspective" name="TTE Studio" icon="icons/spec.png" class="org.ttestudio.ui.setup.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.ttestudio.ui.wizards" name="TTE Studio"/>
    <wizard id="org.ttestudio.ui.newProject" name="TTE Project" category="org.ttestudio.ui.wizards" icon="icons/spec.png" project="true"
        finalPerspective="org.ttestudio.ui.perspective" class="org.ttestudio.ui.setup.NewProjectWizard">
      <description>Create a project with a small example network.</description>
    </wizard>
    <wizard id="org.ttestudio.ui.newSpec" name="TTE Spec" category="org.ttestudio.ui.wizards" icon="icons/spec.png" class="org.ttestudio.ui.setup.NewSpecWizard">
      <description>Create a .tte file for a network and its flows.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.ttestudio.ui.imports" name="TTE Studio"/>
    <wizard id="org.ttestudio.ui.import" name="Network from Tables or Other Tools' Files" category="org.ttestudio.ui.imports" icon="icons/spec.png" class="org.ttestudio.ui.setup.ImportWizard">
      <description>Make a .tte spec from other tools' files.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.propertyPages">
    <page id="org.ttestudio.ui.settings" name="TTE Studio" class="org.ttestudio.ui.setup.SettingsPage">
      <enabledWhen>
        <adapt type="org.eclipse.core.resources.IProject">
          <test property="org.eclipse.core.resources.open" value="true"/>
        </adapt>
      </enabledWhen>
    </page>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="TTE Studio" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="TTE Studio"/>
      <property name="aboutText" value="TTE Studio routes and schedules time-triggered Ethernet.&#10;&#10;Eclipse Public License 2.0"/>
      <property name="windowImages" value="icons/spec.png,icons/spec@2x.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
</plugin>
