#!/bin/sh
# Cuts the two fonts beside this file from Noto Sans Math 3.000, whose licence is OFL.txt.
# Needs `pip install fonttools brotli`. Usage: subset.sh FONT_FILE
set -eu

# subset NAME CHARACTERS
subset() {
  pyftsubset "$source" --unicodes="$2" --layout-features=ccmp --no-hinting --name-IDs='*' \
    --flavor=woff2 --output-file="$(dirname "$0")/$1.woff2"
}

source=$1
italics=1D434-1D467,210E
# Enough for the tour: digits, a few signs, and the letters of "max" and "min".
subset small "20,28,29,2B-39,3D,61,69,6D,6E,78,2208,2211,2212,2264,2265,1D6FE,$italics"

latin=20-7E,A0,A8,AC,AF,B0,B1,B7,D7,F7,131,237
accents=2C6,2C7,2D8,2D9,2DC,300-308,30C,332,338,20D6,20D7,203E,23B4,23B5,23DC-23DF
greek=391-3A9,3B1-3C9,3D1,3D5,3F5,1D6E2-1D71B
# Bold, script and double-struck letters. The system's fonts stand in for Fraktur and the like.
# Without FE00, calligraphic letters take the script forms: their own are too like the italics.
alphabets=1D400-1D433,1D49C-1D4B5,1D538-1D550,1D55C,1D7CE-1D7D9,2102-2135
signs=2016,2020,2026,2032-2034,2190-2195,21A6,21D0,21D2,21D4,2200-222B,2234-2237,223C,2243,2245,2248,2254,225C
signs=$signs,2260-226B,2270,2271,227A-227D,2282-228B,228E-2299,22A2-22A5,22C0-22C6,22EE,22EF,22F1,2308-230B,25A1,25B3
signs=$signs,27E8,27E9,27F5-27FC,29F5,2A7D,2A7E,2AAF,2AB0
subset large "$latin,$accents,$greek,$italics,$alphabets,$signs"
