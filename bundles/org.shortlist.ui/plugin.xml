<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="%productName" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Shortlist"/>
      <property name="aboutText" value="%aboutText"/>
      <property name="aboutImage" value="icons/shortlist128.png"/>
      <property name="windowImages"
          value="icons/shortlist.png,icons/shortlist32.png,icons/shortlist48.png,icons/shortlist128.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.shortlist.ui.perspective" name="%screening" icon="icons/bifurcation.png"
        class="org.shortlist.ui.internal.ScreeningPerspective">
      <description>%perspective.description</description>
    </perspective>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.shortlist.ui.views" name="%screening"/>
    <view id="org.shortlist.ui.shortlistView" name="%shortlistView" icon="icons/results.png"
        category="org.shortlist.ui.views" class="org.shortlist.ui.internal.views.ShortlistView">
      <description>%shortlistView.description</description>
    </view>
    <view id="org.shortlist.ui.bifurcationView" name="%bifurcationView" icon="icons/bifurcation.png"
        category="org.shortlist.ui.views" class="org.shortlist.ui.internal.views.BifurcationView">
      <description>%bifurcationView.description</description>
    </view>
    <view id="org.shortlist.ui.runsView" name="%runsView" icon="icons/runs.png"
        category="org.shortlist.ui.views" class="org.shortlist.ui.internal.views.RunsView">
      <description>%runsView.description</description>
    </view>
    <view id="org.shortlist.ui.pageView" name="%pageView" icon="icons/summary.png"
        class="org.shortlist.ui.internal.PageView" allowMultiple="true" restorable="false"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <perspectiveShortcut id="org.shortlist.ui.perspective"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.actionSets">
    <actionSet id="org.shortlist.ui.actionSet" label="%screening"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.shortlist.ui.commands" name="%screening"/>
    <command id="org.shortlist.ui.run" name="%run" description="%run.description"
        categoryId="org.shortlist.ui.commands"
        defaultHandler="org.shortlist.ui.internal.commands.StudyHandler:run"/>
    <command id="org.shortlist.ui.pause" name="%pause" description="%pause.description"
        categoryId="org.shortlist.ui.commands"
        defaultHandler="org.shortlist.ui.internal.commands.StudyHandler:pause"/>
    <command id="org.shortlist.ui.cancel" name="%cancel" description="%cancel.description"
        categoryId="org.shortlist.ui.commands"
        defaultHandler="org.shortlist.ui.internal.commands.StudyHandler:cancel"/>
    <command id="org.shortlist.ui.check" name="%check" description="%check.description"
        categoryId="org.shortlist.ui.commands"
        defaultHandler="org.shortlist.ui.internal.commands.StudyHandler:check"/>
    <command id="org.shortlist.ui.plan" name="%plan" description="%plan.description"
        categoryId="org.shortlist.ui.commands"
        defaultHandler="org.shortlist.ui.internal.commands.StudyHandler:plan"/>
    <command id="org.shortlist.ui.showResults" name="%showResults" description="%showResults.description"
        categoryId="org.shortlist.ui.commands"
        defaultHandler="org.shortlist.ui.internal.commands.StudyHandler:showResults"/>
    <command id="org.shortlist.ui.openResults" name="%openResults" description="%openResults.description"
        categoryId="org.shortlist.ui.commands"
        defaultHandler="org.shortlist.ui.internal.commands.StudyHandler:openResults"/>
    <command id="org.shortlist.ui.validate" name="%validate" description="%validate.description"
        categoryId="org.shortlist.ui.commands"
        defaultHandler="org.shortlist.ui.internal.commands.StudyHandler:validate"/>
    <command id="org.shortlist.ui.compare" name="%compare" description="%compare.description"
        categoryId="org.shortlist.ui.commands"
        defaultHandler="org.shortlist.ui.internal.commands.StudyHandler:compare"/>
    <command id="org.shortlist.ui.report" name="%report" description="%report.description"
        categoryId="org.shortlist.ui.commands"
        defaultHandler="org.shortlist.ui.internal.commands.StudyHandler:report"/>
    <command id="org.shortlist.ui.export" name="%export" description="%export.description"
        categoryId="org.shortlist.ui.commands"
        defaultHandler="org.shortlist.ui.internal.commands.StudyHandler:export"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.shortlist.ui.run" icon="icons/run.png"/>
    <image commandId="org.shortlist.ui.pause" icon="icons/pause.png"/>
    <image commandId="org.shortlist.ui.cancel" icon="icons/cancel.png"/>
    <image commandId="org.shortlist.ui.check" icon="icons/check.png"/>
    <image commandId="org.shortlist.ui.plan" icon="icons/plan.png"/>
    <image commandId="org.shortlist.ui.showResults" icon="icons/results.png"/>
    <image commandId="org.shortlist.ui.openResults" icon="icons/import.png"/>
    <image commandId="org.shortlist.ui.validate" icon="icons/validate.png"/>
    <image commandId="org.shortlist.ui.compare" icon="icons/compare.png"/>
    <image commandId="org.shortlist.ui.report" icon="icons/report.png"/>
    <image commandId="org.shortlist.ui.export" icon="icons/export.png"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.shortlist.ui.context" name="%keyContext" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <!-- On GTK, SWT sends no help event for F1. -->
    <key sequence="F1" platform="gtk" commandId="org.eclipse.ui.help.dynamicHelp"
        contextId="org.shortlist.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.shortlist.ui.studies">
      <iterate ifEmpty="false">
        <adapt type="org.eclipse.core.resources.IResource">
          <test property="org.eclipse.core.resources.extension" value="study"/>
        </adapt>
      </iterate>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.shortlist.ui.menu" label="%screening" mnemonic="%screening.mnemonic">
        <visibleWhen>
          <with variable="activeContexts">
            <iterate operator="or" ifEmpty="false">
              <equals value="org.shortlist.ui.actionSet"/>
            </iterate>
          </with>
        </visibleWhen>
        <command commandId="org.shortlist.ui.run" mnemonic="%run.mnemonic"/>
        <command commandId="org.shortlist.ui.pause" mnemonic="%pause.mnemonic"/>
        <command commandId="org.shortlist.ui.cancel" mnemonic="%cancel.mnemonic"/>
        <separator name="org.shortlist.ui.prepare" visible="true"/>
        <command commandId="org.shortlist.ui.check" mnemonic="%check.mnemonic"/>
        <command commandId="org.shortlist.ui.plan" mnemonic="%plan.mnemonic"/>
        <separator name="org.shortlist.ui.show" visible="true"/>
        <command commandId="org.shortlist.ui.showResults" mnemonic="%showResults.mnemonic"/>
        <command commandId="org.shortlist.ui.openResults" mnemonic="%openResults.mnemonic"/>
        <separator name="org.shortlist.ui.conclude" visible="true"/>
        <command commandId="org.shortlist.ui.validate" mnemonic="%validate.mnemonic"/>
        <command commandId="org.shortlist.ui.compare" mnemonic="%compare.mnemonic"/>
        <command commandId="org.shortlist.ui.report" mnemonic="%report.mnemonic"/>
        <command commandId="org.shortlist.ui.export" mnemonic="%export.mnemonic"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <menu id="org.shortlist.ui.popup" label="%screening" icon="icons/bifurcation.png">
        <visibleWhen>
          <with variable="activeMenuSelection">
            <reference definitionId="org.shortlist.ui.studies"/>
          </with>
        </visibleWhen>
        <command commandId="org.shortlist.ui.run" mnemonic="%run.mnemonic"/>
        <separator name="org.shortlist.ui.prepare" visible="true"/>
        <command commandId="org.shortlist.ui.check" mnemonic="%check.mnemonic"/>
        <command commandId="org.shortlist.ui.plan" mnemonic="%plan.mnemonic"/>
        <separator name="org.shortlist.ui.show" visible="true"/>
        <command commandId="org.shortlist.ui.showResults" mnemonic="%showResults.mnemonic"/>
        <separator name="org.shortlist.ui.conclude" visible="true"/>
        <command commandId="org.shortlist.ui.validate" mnemonic="%validate.mnemonic"/>
        <command commandId="org.shortlist.ui.compare" mnemonic="%compare.mnemonic"/>
        <command commandId="org.shortlist.ui.report" mnemonic="%report.mnemonic"/>
        <command commandId="org.shortlist.ui.export" mnemonic="%export.mnemonic"/>
      </menu>
      <command commandId="org.shortlist.ui.openResults" label="%openResults.popup">
        <visibleWhen>
          <with variable="activeMenuSelection">
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.eclipse.core.resources.name" value="result.json"/>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Run As is offered only for what has this adapter, and not every host declares it for files.
       The adapter is never created, so it has no factory class. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IFile" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>

  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.shortlist.ui.launchShortcut" label="%screening" icon="icons/study.png"
        modes="run" class="org.shortlist.ui.internal.launch.StudyShortcut">
      <description mode="run" description="%run.description"/>
      <configurationType id="org.shortlist.core.screening"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <reference definitionId="org.shortlist.ui.studies"/>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>

  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.shortlist.ui.tabGroup" type="org.shortlist.core.screening"
        description="%run.description" class="org.shortlist.ui.internal.launch.ScreeningTabGroup"
        helpContextId="org.shortlist.doc.launch_tab"/>
  </extension>

  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.shortlist.ui.launchImage"
        configTypeID="org.shortlist.core.screening" icon="icons/study.png"/>
  </extension>

  <extension point="org.eclipse.debug.core.statusHandlers">
    <statusHandler id="org.shortlist.ui.launchNews" plugin="org.shortlist.core" code="100"
        class="org.shortlist.ui.internal.launch.LaunchNews"/>
  </extension>
</plugin>
