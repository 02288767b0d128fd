packages:
  - packages/*
  - apps/*
  - scripts
  - tests

# No install script is needed. The binaries of buf and esbuild come as packages, and Scarf's script is telemetry.
ignoredBuiltDependencies:
  - "@bufbuild/buf"
  - "@scarf/scarf"
  - esbuild
  - protobufjs

# npm installs the root's devDependencies for everyone who installs from git. So these are listed in scripts/package.json,
# and linked into the root.
publicHoistPattern:
  - "@biomejs/biome"
  - "@changesets/cli"
  - fast-check
  - vitest

# A node_modules that npm has made, or pnpm with other settings, is replaced without a question.
confirmModulesPurge: false
