<?xml version="1.0" encoding="UTF-8"?>
<contexts>
  <context id="shortlist_view" title="Shortlist view">
    <description>Gives each factor's verdict and effect, and the limit on the effects of the rest. An effect is the change in the response when the factor goes from its low to its high level.</description>
    <topic label="The Shortlist view" href="html/workbench.html#shortlist-view"/>
    <topic label="Reading and validating a result" href="html/results.html"/>
    <topic label="Reports" href="html/reports.html"/>
  </context>
  <context id="bifurcation_view" title="Bifurcation view">
    <description>Shows the search, run by run. Factors turn grey when they are cleared, and orange when they are found to matter.</description>
    <topic label="The Bifurcation view" href="html/workbench.html#bifurcation-view"/>
    <topic label="Methods" href="html/methods.html"/>
  </context>
  <context id="runs_view" title="Runs view">
    <description>Lists each run of the model with its inputs, seed, outputs and time, and leads to the folder and log of a run that failed.</description>
    <topic label="The Runs view" href="html/workbench.html#runs-view"/>
    <topic label="The journal" href="html/journal.html"/>
    <topic label="The command connector" href="html/command-connector.html"/>
  </context>
  <context id="model_page" title="Model page">
    <description>Says which model is screened, and how Shortlist runs it. Test Model shows what it answers.</description>
    <topic label="The editor's pages" href="html/editor.html#pages"/>
    <topic label="Programs and scripts" href="html/command-connector.html"/>
    <topic label="Excel workbooks" href="html/spreadsheet-connector.html"/>
    <topic label="Batch exchange" href="html/batch-connector.html"/>
  </context>
  <context id="responses_page" title="Responses page">
    <description>Names the outputs that matter, and how large a change in each must be to count.</description>
    <topic label="Choosing thresholds" href="html/levels-and-thresholds.html#thresholds"/>
    <topic label="The editor's pages" href="html/editor.html#pages"/>
  </context>
  <context id="factors_page" title="Factors page">
    <description>Lists the inputs to screen, each with a low and a high level, and the direction in which it moves the response.</description>
    <topic label="Editing the factor table" href="html/editor.html#the-factor-table"/>
    <topic label="Choosing levels" href="html/levels-and-thresholds.html#levels"/>
    <topic label="The table's columns" href="html/study-file.html#the-factor-table"/>
  </context>
  <context id="method_page" title="Method page">
    <description>Chooses how to search, with which error rates, and when to pause. Automatic suits most models.</description>
    <topic label="Which method to choose" href="html/methods.html#which-to-choose"/>
    <topic label="The methods' options" href="html/methods.html#options"/>
    <topic label="The editor's pages" href="html/editor.html#pages"/>
  </context>
  <context id="source_page" title="Source page">
    <description>Shows the text of the study, which the other pages edit.</description>
    <topic label="The study file" href="html/study-file.html"/>
    <topic label="The study editor" href="html/editor.html"/>
  </context>
  <context id="new_study_wizard" title="New Study wizard">
    <description>Creates a study and its factor table. Choose how Shortlist runs your model, then import or paste its factors.</description>
    <topic label="The wizards" href="html/editor.html#the-wizards"/>
    <topic label="A first study in the workbench" href="html/first-study-ide.html"/>
    <topic label="Choosing levels and thresholds" href="html/levels-and-thresholds.html"/>
  </context>
  <context id="example_wizard" title="Example Study wizard">
    <description>Copies a working study, with its model, into a new project.</description>
    <topic label="The examples" href="html/examples.html"/>
    <topic label="A first study in the workbench" href="html/first-study-ide.html"/>
  </context>
  <context id="launch_tab" title="Screening launch configuration">
    <description>Runs a study with an output folder, a seed and a number of workers of its own.</description>
    <topic label="Run, pause and resume" href="html/workbench.html#run-pause-and-resume"/>
    <topic label="The journal" href="html/journal.html"/>
  </context>
</contexts>
