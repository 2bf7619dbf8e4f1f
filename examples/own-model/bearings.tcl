# All the bearings together, as one bilinear spring.
uniaxialMaterial Steel01 1 [expr {$strength / 0.9}] 8.0e4 0.1
