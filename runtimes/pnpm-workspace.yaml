# This file keeps the folder out of the workspace above it.

# The scripts of these two only put in place a binary that has come as a package.
onlyBuiltDependencies:
  - bun
  - deno
ignoredBuiltDependencies:
  - esbuild
  - sharp
  - workerd
