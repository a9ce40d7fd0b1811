<?xml version="1.0" encoding="UTF-8"?>
<contexts>
  <context id="shortlist_view" title="Shortlist view">
    <description>Gives each factor's verdict and effect, and the limit on the effects of the rest. An effect is the change in the response when the factor goes from its low to its high level.</description>
    <topic label="The workbench" href="html/workbench.html"/>
    <topic label="Reading and validating a result" href="html/results.html"/>
    <topic label="Reports" href="html/reports.html"/>
  </context>
  <context id="bifurcation_view" title="Bifurcation view">
    <description>Shows the search as a tree. A group of factors is dropped when its summed effect is small, and split in two when it is not.</description>
    <topic label="The workbench" href="html/workbench.html"/>
    <topic label="Methods" href="html/methods.html"/>
  </context>
  <context id="runs_view" title="Runs view">
    <description>Lists each run of the model with its inputs, seed, outputs and time, and leads to the folder and log of a run that failed.</description>
    <topic label="The workbench" href="html/workbench.html"/>
    <topic label="The command connector" href="html/command-connector.html"/>
  </context>
  <context id="study_editor" title="Study editor">
    <description>Edits a study: the model, its responses and their thresholds, the method, and the factors with their levels.</description>
    <topic label="The study editor" href="html/editor.html"/>
    <topic label="Choosing levels and thresholds" href="html/levels-and-thresholds.html"/>
    <topic label="The study file" href="html/study-file.html"/>
  </context>
  <context id="new_study_wizard" title="New Study wizard">
    <description>Creates a study and its factor table. Choose how Shortlist runs your model, then import or paste its factors.</description>
    <topic label="A first study in the workbench" href="html/first-study-ide.html"/>
    <topic label="Choosing levels and thresholds" href="html/levels-and-thresholds.html"/>
  </context>
</contexts>
