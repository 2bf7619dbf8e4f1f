# [=title]
#
# Written by isoquake. Run it in this folder:  OpenSees [=prefix]run.tcl

source procedures.tcl
wipe

<#include modelTemplate>

# ---- Ground motion: [=record], in m/s2 before scaling
<@groundMotion/>

# ---- Recorders. An envelope file has three rows: least, greatest and peak absolute value.
# Node accelerations are relative to the ground until -timeSeries adds the ground's.
<@recorders/>

# ---- Time history, by Newmark's average acceleration
set dt [=run.timeStep()]
set steps [=run.steps()]
set collapseDrift [=run.settings.collapseDrift]

<@solver/>
<#list contacts>

# Steps are divided at these contacts: the kind, two nodes, the direction, the threshold and the number of parts.
set isoquake::settlingSteps [=settlingSteps]
<#items as contact>
isoquake::contact [=contact?join(" ")]
</#items>

</#list>
integrator Newmark 0.5 0.25
analysis Transient
set ending [isoquake::shake $steps $dt $storeys $collapseDrift]
<@afterwards/>

# Recorder files are complete only after wipe.
wipe
isoquake::tell {*}$ending
