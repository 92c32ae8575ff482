#!/bin/bash
set -eu

mkdir -p "$PREFIX"
cp -R bin lib libexec share "$PREFIX"
