#!/bin/sh
# Makes target/example-printers.jar. A printer bundle needs no Java code.
set -eu
cd "$(dirname "$0")"
mkdir -p target
jar --create --file target/example-printers.jar --manifest MANIFEST.MF printers
echo "$PWD/target/example-printers.jar"
