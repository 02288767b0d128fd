packages:
  - packages/*
  - apps/*
  - scripts
  - tests

# No install script is needed. esbuild's binary comes as a package, and Scarf's script is telemetry.
ignoredBuiltDependencies:
  - "@scarf/scarf"
  - esbuild
