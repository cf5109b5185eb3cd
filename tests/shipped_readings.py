"""Every shipped reading, and whether the default mapping has it on."""

import tei2lemon
from tei2lemon import _readings

CONTENTS = tei2lemon.load_mapping()._contents
SWITCHES = CONTENTS.conventions.readings
READINGS = {name: _readings.load(name, CONTENTS) for name in SWITCHES}
