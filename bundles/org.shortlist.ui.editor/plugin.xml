<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="examples" name="%examples" schema="schema/examples.exsd"/>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.shortlist.ui.editor.study" name="%editor" default="true"
        icon="platform:/plugin/org.shortlist.ui/icons/study.png"
        class="org.shortlist.ui.editor.internal.page.StudyEditor"
        contributorClass="org.shortlist.ui.editor.internal.page.EditMenuContributor">
      <contentTypeBinding contentTypeId="org.shortlist.core.study"/>
    </editor>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.shortlist.core.problem"
        class="org.shortlist.ui.editor.internal.page.FormatQuickFix">
      <attribute name="key" value="format"/>
    </markerResolutionGenerator>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.shortlist.ui.editor.wizards" name="%category"/>
    <wizard id="org.shortlist.ui.editor.newStudy" name="%newStudy"
        category="org.shortlist.ui.editor.wizards"
        icon="platform:/plugin/org.shortlist.ui/icons/new_study.png"
        class="org.shortlist.ui.editor.internal.wizard.NewStudyWizard">
      <description>%newStudy.description</description>
    </wizard>
    <wizard id="org.shortlist.ui.editor.example" name="%example"
        category="org.shortlist.ui.editor.wizards"
        icon="platform:/plugin/org.shortlist.ui/icons/example.png"
        class="org.shortlist.ui.editor.internal.wizard.ExampleWizard">
      <description>%example.description</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.shortlist.ui.editor.factorTable" name="%factorTable"
        description="%factorTable.description" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.shortlist.ui.editor.factors" name="%factorTable"/>
    <command id="org.shortlist.ui.editor.addFactor" name="%addFactor"
        categoryId="org.shortlist.ui.editor.factors"/>
    <command id="org.shortlist.ui.editor.editCell" name="%editCell"
        categoryId="org.shortlist.ui.editor.factors"/>
    <command id="org.shortlist.ui.editor.moveUp" name="%moveUp"
        categoryId="org.shortlist.ui.editor.factors"/>
    <command id="org.shortlist.ui.editor.moveDown" name="%moveDown"
        categoryId="org.shortlist.ui.editor.factors"/>
    <command id="org.shortlist.ui.editor.screenModel" name="%screenModel"
        description="%screenModel.description" categoryId="org.shortlist.ui.commands"
        defaultHandler="org.shortlist.ui.editor.internal.wizard.ScreenModelHandler"/>
    <command id="org.shortlist.ui.editor.makeFactor" name="%makeFactor"
        description="%makeFactor.description" categoryId="org.shortlist.ui.commands"
        defaultHandler="org.shortlist.ui.editor.internal.wizard.MakeFactorHandler"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.shortlist.ui.editor.screenModel"
          icon="platform:/plugin/org.shortlist.ui/icons/new_study.png">
        <visibleWhen>
          <with variable="activeMenuSelection">
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IResource">
                <instanceof value="org.eclipse.core.resources.IFile"/>
                <not>
                  <or>
                    <test property="org.eclipse.core.resources.extension" value="study"/>
                    <test property="org.eclipse.core.resources.extension" value="tmpl"/>
                    <test property="org.eclipse.core.resources.name" value="result.json"/>
                  </or>
                </not>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
      <command commandId="org.shortlist.ui.editor.makeFactor">
        <visibleWhen>
          <and>
            <with variable="activeMenuSelection">
              <instanceof value="org.eclipse.jface.text.ITextSelection"/>
            </with>
            <with variable="activeEditorInput">
              <adapt type="org.eclipse.core.resources.IFile">
                <not>
                  <test property="org.eclipse.core.resources.extension" value="study"/>
                </not>
              </adapt>
            </with>
            <with variable="activePart">
              <instanceof value="org.eclipse.ui.IEditorPart"/>
            </with>
          </and>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.shortlist.ui.editor.addFactor" sequence="M1+CR"
        contextId="org.shortlist.ui.editor.factorTable"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.shortlist.ui.editor.editCell" sequence="F2"
        contextId="org.shortlist.ui.editor.factorTable"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.shortlist.ui.editor.moveUp" sequence="M3+ARROW_UP"
        contextId="org.shortlist.ui.editor.factorTable"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.shortlist.ui.editor.moveDown" sequence="M3+ARROW_DOWN"
        contextId="org.shortlist.ui.editor.factorTable"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
