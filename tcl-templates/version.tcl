# Shows that this interpreter is an OpenSees, and which one. It runs no analysis.
model basic -ndm 1 -ndf 1
puts stdout "@isoquake version [version]"
flush stdout
exit 0
