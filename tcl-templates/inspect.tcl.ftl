# A trial of the model: builds it, applies gravity, and writes down its state and its modes.

source procedures.tcl
wipe

<#include modelTemplate>

set numbers {}
<@inspection/>
isoquake::writeLine [=prefix]trial.out $numbers
wipe
isoquake::tell finished
