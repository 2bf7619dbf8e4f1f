# A user's own model, in kN, m and s: three storeys on an isolation layer.
# It builds the model and sets its damping; isoquake adds the records and the analysis.
wipe
model basic -ndm 1 -ndf 1

# Values given with pset are defaults, which the study's variables replace.
pset strength 900.0
pset floorMass 400.0

node 0 0.0
fix 0 1
foreach floor {1 2 3 4} {
    node $floor 0.0
    mass $floor $floorMass
}

source bearings.tcl
element zeroLength 1 0 1 -mat 1 -dir 1

uniaxialMaterial Elastic 2 6.0e5 3.5e3
foreach floor {2 3 4} {
    element zeroLength $floor [expr {$floor - 1}] $floor -mat 2 -dir 1
}
