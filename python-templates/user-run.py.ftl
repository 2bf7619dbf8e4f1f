# [=title]
#
# Written by isoquake. Run it in this folder:  python [=prefix]run.py
# The user's script runs in its own copy of its folder, and in its own units.

import isoquake_building
import isoquake_script

isoquake_[=(job == "program")?then("script", "building")].[=job]([=plan])
